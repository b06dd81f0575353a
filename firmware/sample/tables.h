/* A small table of each kind that the generator writes. */
#pragma once

#include "common/read.h"

#if defined(__GNUC__)
#define SAMPLE_TABLE static __attribute__((unused)) const
#else
#define SAMPLE_TABLE static const
#endif

SAMPLE_TABLE uint8_t name_bell[THE_HEIGHT] NAME_FLASH = {4, 14, 14, 14, 31, 0, 4};

SAMPLE_TABLE uint8_t name_drawings[][THE_HEIGHT] NAME_FLASH = {{4, 14, 14, 31}};
SAMPLE_TABLE uint8_t name_banks[8] NAME_FLASH = {1};

SAMPLE_TABLE char name_text_0[] NAME_FLASH = "\010 %3d";
SAMPLE_TABLE char *const name_texts[] NAME_FLASH = {name_text_0};
SAMPLE_TABLE uint8_t name_first_pages[] NAME_FLASH = {0, 1};
SAMPLE_TABLE uint8_t name_page_banks[] NAME_FLASH = {0, 0};
SAMPLE_TABLE uint8_t name_formats[] NAME_FLASH = {1};

SAMPLE_TABLE uint8_t name_codes[] NAME_FLASH = {8};
SAMPLE_TABLE uint8_t name_starts[] NAME_FLASH = {0, 1};
SAMPLE_TABLE uint8_t name_widths[] NAME_FLASH = {1};

SAMPLE_TABLE uint8_t name_steps[] NAME_FLASH = {0xFF, 0, 0, 1, 8, 0xFF};
SAMPLE_TABLE uint8_t name_delays[] NAME_FLASH = {100};
SAMPLE_TABLE uint8_t name_frame_banks[] NAME_FLASH = {0};

SAMPLE_TABLE uint8_t name_table[] NAME_FLASH = {0x00, 0xB0, 2, 0x10, 0xDF, 0xFF, 0xFF};

SAMPLE_TABLE uint8_t name_shapes[][2 + (THE_HEIGHT + 7) / 8 * 5] NAME_FLASH = {
    {'?', 0}, {'#', 0}, {'O', 2, 0x3D, 0x42, 0x42, 0x42, 0x3D}};
SAMPLE_TABLE uint8_t name_block_0[] NAME_FLASH = "Tank \033k";
SAMPLE_TABLE uint8_t *const name_blocks[][2] NAME_FLASH = {{name_block_0, name_block_0}};
SAMPLE_TABLE uint8_t name_fields[] NAME_FLASH = {8};
SAMPLE_TABLE uint8_t name_placeholders[][5] NAME_FLASH = {{0, 'd', 0, 3, 1}};
