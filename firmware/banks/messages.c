/* Finds and shows messages. */
#include "banks/messages.h"
#include "sample/tables.h"

#include "common/copy.h"
#include "common/numbers.h"
#include "common/reach.h"

static LCDFONT_INLINE const char *own_text(size_t language, size_t id)
{
    const char *text;
#if WITH_REACH_CHECK
    OWN_COUNT(name_texts, THE_TEXT_BYTES + sizeof name_texts);
#endif
    own_read((void *)&text, (const void *)&name_texts[language * NAME_MESSAGE_COUNT + id],
        sizeof text);
    return text;
}

API char *name_copy(char *buffer, size_t language, size_t id)
{
    const char *text = own_text(language, id);
    for (char *to = buffer; (*to = (char)NAME_READ_BYTE(text)) != 0; to++)
        text++;
    return buffer;
}

API const char *name_text(size_t language, size_t id)
{
    const char *text = own_text(language, id);
#if defined(OWN_ESP8266)
    /* Here a plain string is expected, so each message that is asked for gets a copy in RAM. */
    static struct copy {
        struct copy *next;
        const char *text;
    } * copies;
    for (struct copy *copy = copies; copy; copy = copy->next)
        if (copy->text == text)
            return (const char *)(copy + 1);
    size_t length = 0;
    while (NAME_READ_BYTE(text + length))
        length++;
    struct copy *made = (struct copy *)__builtin_malloc(sizeof *made + length + 1);
    if (made) {
        made->next = copies;
        made->text = text;
        copies = made;
        text = name_copy((char *)(made + 1), language, id);
    }
#endif
    return text;
}

API size_t name_page_count(size_t language, size_t id)
{
    const size_t message = language * NAME_MESSAGE_COUNT + id;
    const size_t count =
        OWN_AT(name_first_pages, message + 1) - OWN_AT(name_first_pages, message);
#if WITH_TWO_CONTROLLERS
    return count / 2;
#else
    return count;
#endif
}

API size_t name_bank(size_t language, size_t id, size_t page AND_CONTROLLER_PARAMETER)
{
    const size_t first = OWN_AT(name_first_pages, language * NAME_MESSAGE_COUNT + id);
#if WITH_REACH_CHECK
    OWN_COUNT(name_page_banks, sizeof name_page_banks + sizeof name_first_pages);
#endif
#if WITH_TWO_CONTROLLERS
    return OWN_AT(name_page_banks, first + 2 * page + controller);
#else
    return OWN_AT(name_page_banks, first + page);
#endif
}

#if WITH_CELLS
#include "banks/cells.h"

static LCDFONT_INLINE uint8_t own_byte(const char *text, uint8_t in_flash)
{
    return in_flash ? NAME_READ_BYTE(text) : *(const uint8_t *)text;
}

static LCDFONT_INLINE void own_put_page(const own_port *port, const char *text,
    uint8_t in_flash, uint8_t is_format, size_t page, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    uint8_t value;
    for (; page > 0 && (value = own_byte(text, in_flash)) != 0; text++)
        page -= value == '\f';
    for (unsigned x = 0; (value = own_byte(text, in_flash)) != 0 && value != '\f'; text++) {
        if (value == '\n') {
            x = 0;
            row++;
            continue;
        }
        if (value == '%' && is_format && own_byte(text + 1, in_flash) == '%')
            text++;
        own_put_cell(port, value, column + x, row, x > 0 AND_CONTROLLER);
        x++;
    }
}

#if WITH_FORMATS
API uint8_t own_is_format(size_t id)
{
    return NAME_READ_BYTE(&name_formats[id / 8]) >> id % 8 & 1;
}

API void own_print(const own_port *port, const char *text, size_t page, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    own_put_page(port, text, 0, 0, page, column, row AND_CONTROLLER);
}
#endif

API void own_show(const own_port *port, size_t id, size_t page, unsigned column, unsigned row,
    size_t language AND_CONTROLLER_PARAMETER)
{
    if (page >= name_page_count(language, id))
        return;
    const char *text = own_text(language, id);
    own_load(port, name_bank(language, id, page AND_CONTROLLER));
#if WITH_FORMATS
    own_put_page(port, text, 1, own_is_format(id), page, column, row AND_CONTROLLER);
#else
    own_put_page(port, text, 1, 0, page, column, row AND_CONTROLLER);
#endif
}

#if WITH_DISPLAY
API void name_show(void (*command)(uint8_t), void (*send)(uint8_t), size_t id, size_t page,
    unsigned column, unsigned row, size_t language AND_CONTROLLER_PARAMETER)
{
    const own_port port = {0, command, send, 0};
    own_show(&port, id, page, column, row, language AND_CONTROLLER);
}

API void name_print(void (*command)(uint8_t), void (*send)(uint8_t), const char *text,
    size_t page, unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {0, command, send, 0};
    own_put_page(&port, text, 0, 0, page, column, row AND_CONTROLLER);
}
#endif

#if WITH_DRIVER
API void name_show_via(const lcdfont_driver *driver, size_t id, size_t page, unsigned column,
    unsigned row, size_t language AND_CONTROLLER_PARAMETER)
{
    const own_port port = {1, 0, 0, driver};
    own_show(&port, id, page, column, row, language AND_CONTROLLER);
}

API void name_print_via(const lcdfont_driver *driver, const char *text, size_t page,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {1, 0, 0, driver};
    own_put_page(&port, text, 0, 0, page, column, row AND_CONTROLLER);
}
#endif
#endif
