// Drives the printer in rt.h with random prints, and after every byte on the bus checks all the
// glass against what was printed. alphabet.txt is as for random_rows.c.
extern "C" {
#include "controller.h"
}

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <random>
#include <set>
#include <string>
#include <vector>

// As much of Arduino's as the printer uses.
#define Print_h
class Print
{
  public:
    virtual ~Print() = default;
    virtual size_t write(uint8_t value) = 0;
    void setWriteError()
    {
        has_error = true;
    }
    bool has_error = false;
};

#include "rt.h"

namespace
{
using bytes = std::vector<uint8_t>;

struct piece {
    bytes text;
    char kind;
    bytes cells;
};

module glass;
// The drawing that each cell should show; empty for a cell from the ROM.
bytes drawn[RT_ROW_COUNT][RT_COLUMN_COUNT];
unsigned loads;

void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "%s\n", what);
        exit(EXIT_FAILURE);
    }
}

bytes shown_at(unsigned column, unsigned row)
{
    bytes dots;
    for (unsigned y = 0; y < 8; y++)
        dots.push_back(module_dots(&glass, column, row, y));
    return dots;
}

struct driver {
    void clear()
    {
        controller_command(glass.controllers, 0x01);
    }
    void setCursor(uint8_t column, uint8_t row)
    {
        controller_command(glass.controllers,
                           uint8_t(0x80 + row % 2 * 0x40 + row / 2 * 20 + column));
    }
    void write(uint8_t value)
    {
        controller_data(glass.controllers, value);
    }
    void createChar(uint8_t slot, const uint8_t *rows)
    {
        require(RT_SLOTS >> slot & 1, "a reserved slot was written");
        for (const uint8_t value : glass.controllers->ddram)
            require(value >= 16 || value % 8 != slot, "a slot was reloaded while a cell showed it");
        controller_command(glass.controllers, uint8_t(0x40 + 8 * slot));
        std::for_each(rows, rows + 8, [this](uint8_t row) { write(row); });
        loads++;
    }
};

bytes from_hex(const std::string &hex)
{
    bytes result;
    for (size_t i = 0; i < hex.size(); i += 2)
        result.push_back(uint8_t(std::stoul(hex.substr(i, 2), nullptr, 16)));
    return result;
}

bytes rom_glyph(uint8_t value)
{
    return {glass.rom[value], glass.rom[value] + 8};
}

size_t drawings_on_the_glass()
{
    std::set<bytes> distinct = {bytes()};
    for (const auto &row : drawn)
        distinct.insert(std::begin(row), std::end(row));
    return distinct.size() - 1;
}

// Gives whether the piece came out whole and exact.
bool check(const piece &printed, unsigned &column, unsigned row)
{
    bool is_exact = printed.kind != 'X';
    const size_t count = printed.kind == 'D' ? 1 : printed.cells.size();
    for (size_t n = 0; n < count; n++, column++) {
        if (column == RT_COLUMN_COUNT)
            return false;
        const bytes shown = shown_at(column, row);
        const bool is_drawing =
            printed.kind == 'D' && std::equal(shown.begin(), shown.end(), printed.cells.begin());
        drawn[row][column] = is_drawing ? shown : bytes();
        require(is_drawing || shown == rom_glyph(printed.cells[printed.kind == 'D' ? 8 : n]),
                "a cell shows neither its character nor its fallback");
        if (printed.kind == 'D' && !is_drawing) {
            require(drawings_on_the_glass() == size_t(__builtin_popcount(RT_SLOTS)),
                    "it fell back with a slot to spare");
            is_exact = false;
        }
    }
    return is_exact;
}
} // namespace

int main() // NOLINT(bugprone-exception-escape)
{
    std::vector<piece> pieces;
    std::ifstream alphabet("alphabet.txt");
    for (std::string text, cells; alphabet >> text >> cells;)
        if (cells[0] != 'X' || text == "e4b8ad" || text == "f09f9880" || text == "eda080")
            pieces.push_back({from_hex(text), cells[0], from_hex(cells.substr(1))});
    module_power_up(&glass, "rom.bin", RT_COLUMN_COUNT, RT_ROW_COUNT);
    module_start(&glass, true, false);
    driver lcd;
    rt_printer<driver> text(lcd);
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same run each time
    for (unsigned step = 0; step < 20000; step++) {
        if (random() % 20 == 0) {
            text.clear();
            for (auto &row : drawn)
                std::fill(std::begin(row), std::end(row), bytes());
        }
        unsigned column = unsigned(random() % RT_COLUMN_COUNT);
        const unsigned row = unsigned(random() % RT_ROW_COUNT);
        text.setCursor(uint8_t(column), uint8_t(row));
        for (auto count = random() % 8; count > 0; count--) {
            const piece &chosen = pieces[random() % pieces.size()];
            text.has_error = false;
            for (const uint8_t value : chosen.text)
                text.write(value);
            require(check(chosen, column, row) != text.has_error, "the write error is wrong");
        }
    }
    printf("%u glyphs loaded\n", loads);
}
