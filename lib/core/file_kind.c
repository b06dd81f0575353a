#include "core/file_kind.h"

#define MARK(bytes)                                                                                \
    {                                                                                              \
        bytes, sizeof(bytes) - 1                                                                   \
    }

static const char spreadsheet[] = "save its sheet as CSV in UTF-8, or unpack it";
static const char unpack[] = "unpack it";
static const char outline_font[] = "draw it at 5x8 dots, and save that as BDF or PNG";
static const char picture[] = "png2cgram reads art, and scan a table of characters";
static const char save_as_png[] = "save it as PNG";

/* No mark is a word that a message might begin with. */
static const struct {
    lf_span mark;
    const char *kind;
    const char *way_out;
} kinds[] = {
    {MARK("PK\3\4"), "a ZIP archive, as .xlsx, .ods and .docx files are", spreadsheet},
    {MARK("PK\5\6"), "an empty ZIP archive", spreadsheet},
    {MARK("\xD0\xCF\x11\xE0"), "an Office file, such as .xls", "save its sheet as CSV in UTF-8"},
    {MARK("{\\rtf1"), "rich text (RTF)", "save it as plain text"},
    {MARK("%PDF-"), "a PDF", "copy its text out, or for scan make a PNG of a page with pdftoppm"},
    {MARK("\xDE\x12\x04\x95"), "a compiled gettext catalogue",
     "give its .po, which msgunfmt gets back"},
    {MARK("\x95\x04\x12\xDE"), "a compiled gettext catalogue",
     "give its .po, which msgunfmt gets back"},
    {MARK("\x3C\xB8\x64\x18"), "a compiled Qt catalogue", "make a .po of it with lconvert"},
    {MARK("SQLite format 3\0"), "an SQLite database", "export its table as CSV"},
    {MARK("\x1F\x8B\x08"), "compressed with gzip", unpack},
    {MARK("\xFD"
          "7zXZ"),
     "compressed with xz", unpack},
    {MARK("\x28\xB5\x2F\xFD"), "compressed with zstd", unpack},
    {MARK("7z\xBC\xAF"), "a 7-Zip archive", unpack},
    {MARK("Rar!\x1A"), "a RAR archive", unpack},
    {MARK("\x7F"
          "ELF"),
     "a compiled program (ELF)", "give its sources"},
    {MARK("MZ\x90\0"), "a Windows program or font",
     "give the program's sources, or the font as BDF"},
    {MARK("\0\1\0\0\0"), "a TrueType font", outline_font},
    {MARK("OTTO\0"), "an OpenType font", outline_font},
    {MARK("ttcf\0"), "a collection of TrueType fonts", outline_font},
    {MARK("wOFF\0"), "a web font", outline_font},
    {MARK("wOF2\0"), "a web font", outline_font},
    {MARK("\1fcp"), "a PCF font", "make a BDF of it with pcf2bdf"},
    {MARK("\x72\xB5\x4A\x86"), "a PSF font", "make a BDF of it with psf2bdf or monobit"},
    {MARK("\x89PNG"), "a PNG picture", picture},
    {MARK("\xFF\xD8\xFF"), "a JPEG picture", picture},
    {MARK("II*\0"), "a TIFF picture", save_as_png},
    {MARK("MM\0*"), "a TIFF picture", save_as_png},
    {MARK("8BPS\0"), "a Photoshop picture", save_as_png},
    {MARK("gimp xcf "), "a GIMP picture", save_as_png},
};

lf_status lf_refuse_foreign_kind(lf_context *ctx, const char *file, lf_span start)
{
    for (size_t i = 0; i < LF_COUNT(kinds); i++) {
        const lf_span mark = kinds[i].mark;
        if (start.length >= mark.length && memcmp(start.data, mark.data, mark.length) == 0)
            return lf_bad_input(ctx, LF_IN_FILE(file), "this is %s; %s", kinds[i].kind,
                                kinds[i].way_out);
    }
    return LCDFONT_OK;
}
