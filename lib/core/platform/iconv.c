/* Charsets on every system but Windows. */
#include "core/platform.h"

#include <errno.h>
#include <iconv.h>

lf_os_converter *lf_os_open_converter(const char *charset)
{
    /* A suffix such as //IGNORE would have iconv drop characters in silence. */
    if (charset[0] == '\0' || strchr(charset, '/'))
        return NULL;
    iconv_t converter = iconv_open("UTF-8", charset);
    return (intptr_t)converter == -1 ? NULL : (lf_os_converter *)converter;
}

int lf_os_convert(lf_os_converter *converter, lf_span *bytes, char **out, size_t room)
{
    char *in = bytes ? (char *)bytes->data : NULL; /* iconv takes no const, and writes none here */
    const size_t result =
        iconv((iconv_t)converter, bytes ? &in : NULL, bytes ? &bytes->length : NULL, out, &room);
    if (bytes)
        bytes->data = in;
    return result == (size_t)-1 ? errno : 0;
}

void lf_os_close_converter(lf_os_converter *converter)
{
    iconv_close((iconv_t)converter);
}
