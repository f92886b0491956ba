#include "draw/font-chart.h"

#include <math.h>

#include "draw/kind.h"

#define NIBBLE_VALUES 16
#define HEADER 20.0
/* A cell this wide has room for the glyph's character beside it. */
#define LABELLED_WIDTH 48.0
#define SCREEN_MARGIN_DOTS 3
#define SCREEN_PIXELS_PER_DOT 8

static const LfColour backlight = {0.62, 0.76, 0.24}, crystal = {0.06, 0.12, 0.05};

/* Dots of five pixels or more have a gap between them, as on the glass. */
static void draw_dots(cairo_t *cr, const LfGlyph *glyph, unsigned width, LfRect cell, LfColour ink, double clear_alpha)
{
    const double pitch = cell.width / width, size = pitch >= 5 ? pitch - 1 : pitch;
    const unsigned rows = (unsigned)round(cell.height / pitch);
    for (int dark = 0; dark <= 1; dark++) {
        for (unsigned row = 0; row < rows; row++) {
            for (unsigned column = 0; column < width; column++) {
                if (lf_glyph_dot(glyph, width, column, row) == dark)
                    cairo_rectangle(cr, cell.x + column * pitch, cell.y + row * pitch, size, size);
            }
        }
        lf_draw_colour(cr, ink, dark ? 1 : clear_alpha);
        cairo_fill(cr);
    }
}

/* The largest grid of whole-pixel dots that fits, in the middle of the room. */
static LfRect fit_grid(LfRect room, unsigned columns, unsigned rows)
{
    const double pitch = fmax(1, floor(fmin(room.width / columns, room.height / rows)));
    return (LfRect){floor(room.x + (room.width - pitch * columns) / 2),
                    floor(room.y + (room.height - pitch * rows) / 2), pitch * columns, pitch * rows};
}

LfRect lf_font_chart_cell(LfRect room, unsigned code)
{
    const double width = floor((room.width - HEADER - 1) / NIBBLE_VALUES);
    const double height = floor((room.height - HEADER - 1) / NIBBLE_VALUES);
    const unsigned column = code / NIBBLE_VALUES, row = code % NIBBLE_VALUES;
    return (LfRect){room.x + HEADER + column * width, room.y + HEADER + row * height, width, height};
}

int lf_font_chart_code_at(LfRect room, double x, double y)
{
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (lf_rect_contains(lf_font_chart_cell(room, code), x, y))
            return (int)code;
    }
    return -1;
}

static LfColour slot_colour(LfSlot slot, const LfTheme *theme)
{
    switch (slot) {
    case LF_SLOT_SHORT:
        return theme->background;
    case LF_SLOT_TALL:
        return theme->hues[LF_HUE_SKY];
    case LF_SLOT_CGRAM:
        return theme->hues[LF_HUE_GREEN];
    default:
        return theme->faint_text;
    }
}

static void draw_slot(cairo_t *cr, LfSlot slot, LfRect cell, const LfTheme *theme)
{
    lf_draw_box(cr, cell, slot_colour(slot, theme), 0.16);
    lf_draw_outline(cr, (LfRect){cell.x, cell.y, cell.width + 1, cell.height + 1}, theme->grid);
}

static void draw_cgram_number(cairo_t *cr, const LfFont *font, unsigned code, LfRect cell, const LfTheme *theme)
{
    const LfLettering lettering = {.colour = theme->faint_text, .size = LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE};
    const double x = cell.x + cell.width / 2, y = cell.y + cell.height / 2;
    const bool roomy = cell.width >= LABELLED_WIDTH && cell.height >= 3 * LF_TEXT_SMALL;
    if (roomy)
        lf_draw_text(cr, x, y - 6, &lettering, "CG RAM");
    lf_draw_textf(cr, x, roomy ? y + 6 : y, &lettering, "(%u)", code % font->chip->short_cell.cgram_patterns + 1);
}

static bool fits_slot(const LfFont *font, unsigned code)
{
    return font->glyphs[code].height <= lf_font_slot_rows(font, code);
}

static void draw_code(cairo_t *cr, const LfFont *font, unsigned code, LfRect cell, const LfTheme *theme)
{
    const LfFontChip *chip = font->chip;
    const LfGlyph *glyph = &font->glyphs[code];
    draw_slot(cr, font->rom->slots[code], cell, theme);
    if (glyph->height == 0 && code < chip->cgram_codes) {
        draw_cgram_number(cr, font, code, cell, theme);
        return;
    }
    const bool labelled = cell.width >= LABELLED_WIDTH;
    const LfRect room = {cell.x + 2, cell.y + 1, cell.width - (labelled ? 16 : 3), cell.height - 1};
    /* Every cell has the tall one's scale, unless its glyph is taller still. */
    const unsigned rows = lf_font_cell_rows(font, code);
    const LfRect scale = fit_grid(room, chip->width, MAX(rows, chip->tall_cell.rows));
    const double height = scale.width / chip->width * rows;
    const LfRect dots = {scale.x, floor(room.y + (room.height - height) / 2), scale.width, height};
    if (glyph->height > 0) {
        draw_dots(cr, glyph, chip->width, dots, fits_slot(font, code) ? theme->text : theme->danger, 0.07);
    } else if (font->rom->slots[code] == LF_SLOT_FIXED) {
        const LfGlyph fixed = lf_font_shown_glyph(font, code);
        draw_dots(cr, &fixed, chip->width, dots, theme->grid, 0);
    }
    char character[8] = {0};
    g_unichar_to_utf8(lf_font_character(font, code), character);
    const LfLettering lettering = {.colour = theme->faint_text, .size = LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE};
    if (labelled)
        lf_draw_text(cr, cell.x + cell.width - 9, cell.y + 10, &lettering, character);
}

static void draw_selection(cairo_t *cr, LfRect cell, const LfTheme *theme)
{
    lf_draw_colour(cr, theme->selection, 1);
    cairo_set_line_width(cr, 3);
    cairo_rectangle(cr, cell.x + 0.5, cell.y + 0.5, cell.width, cell.height);
    cairo_stroke(cr);
}

void lf_draw_font_chart(cairo_t *cr, const LfFont *font, LfRect room, int selected, const LfTheme *theme)
{
    const LfLettering lettering = {.colour = theme->faint_text, .size = LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE};
    for (unsigned nibble = 0; nibble < NIBBLE_VALUES; nibble++) {
        const LfRect cell = lf_font_chart_cell(room, nibble * NIBBLE_VALUES + nibble);
        lf_draw_textf(cr, cell.x + cell.width / 2, room.y + HEADER / 2, &lettering, "%X_", nibble);
        lf_draw_textf(cr, room.x + HEADER / 2 - 1, cell.y + cell.height / 2, &lettering, "_%X", nibble);
    }
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        draw_code(cr, font, code, lf_font_chart_cell(room, code), theme);
    if (selected >= 0)
        draw_selection(cr, lf_font_chart_cell(room, (unsigned)selected), theme);
}

static LfRect dot_grid(const LfFont *font, unsigned code, LfRect room)
{
    const double margin = 2; /* for the cursor's outline */
    const LfRect inner = {room.x + margin, room.y + margin, room.width - 2 * margin, room.height - 2 * margin};
    return fit_grid(inner, font->chip->width, lf_font_cell_rows(font, code));
}

LfRect lf_dot_grid_cell(const LfFont *font, unsigned code, LfRect room, LfDot dot)
{
    const LfRect grid = dot_grid(font, code, room);
    const double pitch = grid.width / font->chip->width;
    return (LfRect){grid.x + dot.column * pitch, grid.y + dot.row * pitch, pitch, pitch};
}

bool lf_dot_grid_dot_at(const LfFont *font, unsigned code, LfRect room, double x, double y, LfDot *dot)
{
    const LfRect grid = dot_grid(font, code, room);
    const double pitch = grid.width / font->chip->width;
    if (!lf_rect_contains(grid, x, y))
        return false;
    *dot = (LfDot){(unsigned)((x - grid.x) / pitch), (unsigned)((y - grid.y) / pitch)};
    return true;
}

void lf_draw_dot_grid(cairo_t *cr, const LfFont *font, unsigned code, LfRect room, const LfDot *cursor,
                      const LfTheme *theme)
{
    const LfFontChip *chip = font->chip;
    const unsigned slot_rows = lf_font_slot_rows(font, code);
    for (LfDot dot = {0, 0}; dot.row < lf_font_cell_rows(font, code); dot.row++) {
        const bool cursor_row = slot_rows == chip->short_cell.rows && dot.row + 1 == slot_rows;
        const LfColour ink = dot.row < slot_rows ? theme->text : theme->danger;
        for (dot.column = 0; dot.column < chip->width; dot.column++) {
            const LfRect cell = lf_dot_grid_cell(font, code, room, dot);
            const bool dark = lf_glyph_dot(&font->glyphs[code], chip->width, dot.column, dot.row);
            lf_draw_box(cr, (LfRect){cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2},
                        cursor_row && !dark ? theme->hues[LF_HUE_ORANGE] : ink,
                        dark         ? 1
                        : cursor_row ? 0.25
                                     : 0.1);
        }
    }
    if (cursor) {
        const LfRect cell = lf_dot_grid_cell(font, code, room, *cursor);
        draw_selection(cr, (LfRect){cell.x, cell.y, cell.width - 1, cell.height - 1}, theme);
    }
}

/* Characters stand one dot apart. A tall line has the cursor's row under it. */
static LfDot screen_size(const LfFontChip *chip, const LfFontCell *cell, unsigned *rows)
{
    *rows = cell->rows + (cell == &chip->tall_cell);
    return (LfDot){chip->columns * (chip->width + 1) - 1 + 2 * SCREEN_MARGIN_DOTS,
                   cell->lines * (*rows + 1) - 1 + 2 * SCREEN_MARGIN_DOTS};
}

void lf_draw_font_screen(cairo_t *cr, const LfFont *font, const LfScreen *screen, LfRect room)
{
    const LfFontChip *chip = font->chip;
    unsigned rows = 0;
    const LfDot size = screen_size(chip, screen->cell, &rows);
    const LfRect glass = fit_grid(room, size.column, size.row);
    const double pitch = glass.width / size.column;
    lf_draw_box(cr, glass, backlight, 1);
    for (unsigned line = 0; line < screen->cell->lines; line++) {
        for (unsigned column = 0; column < chip->columns; column++) {
            const LfGlyph glyph = lf_font_shown_glyph(font, screen->codes[line][column]);
            const LfRect cell = {glass.x + (SCREEN_MARGIN_DOTS + column * (chip->width + 1)) * pitch,
                                 glass.y + (SCREEN_MARGIN_DOTS + line * (rows + 1)) * pitch, chip->width * pitch,
                                 rows * pitch};
            draw_dots(cr, &glyph, chip->width, cell, crystal, 0.08);
        }
    }
}

static void draw_legend(cairo_t *cr, const LfFont *font, double x, double y, const LfTheme *theme)
{
    const LfLettering lettering = {.colour = theme->text};
    for (LfSlot slot = LF_SLOT_SHORT; slot <= LF_SLOT_FIXED; slot++) {
        bool present = false;
        for (unsigned code = 0; code < LF_FONT_CODES; code++)
            present |= font->rom->slots[code] == slot;
        if (!present)
            continue;
        draw_slot(cr, slot, (LfRect){floor(x), y - 7, 14, 14}, theme);
        x += 40 + lf_draw_text(cr, x + 20, y, &lettering, lf_slot_name(font->chip, slot).text);
    }
    bool all_fit = true;
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        all_fit &= fits_slot(font, code);
    if (all_fit)
        return;
    lf_draw_box(cr, (LfRect){floor(x), y - 7, 15, 15}, theme->danger, 1);
    lf_draw_text(cr, x + 20, y, &lettering, "does not fit its slot");
}

static cairo_surface_t *plot(const void *model, const LfOptions *options, G_GNUC_UNUSED GString *report,
                             G_GNUC_UNUSED LfFindings *notes, G_GNUC_UNUSED GError **error)
{
    const LfFont *font = model;
    const LfTheme *theme = lf_theme_choose(options);
    const LfRect chart = {16, 60, HEADER + 1 + NIBBLE_VALUES * 50, HEADER + 1 + NIBBLE_VALUES * 48};
    cairo_surface_t *page = lf_page_new(chart.x + chart.width + 24, chart.y + chart.height + 48, theme);
    g_autoptr(cairo_t) cr = cairo_create(page);
    g_autofree char *name = g_ascii_strup(font->chip_name, -1);
    lf_draw_textf(cr, chart.x + HEADER, 24, &(LfLettering){.colour = theme->text, .size = LF_TEXT_TITLE, .bold = true},
                  "%s, %u-character CG ROM", name, font->rom->size);
    lf_draw_text(cr, chart.x + HEADER, 45, &(LfLettering){.colour = theme->faint_text},
                 "Higher 4 bits of the code across, lower 4 bits down");
    lf_draw_font_chart(cr, font, chart, -1, theme);
    draw_legend(cr, font, chart.x + HEADER, chart.y + chart.height + 24, theme);
    return page;
}

static cairo_surface_t *preview(const void *model, const LfOptions *options, G_GNUC_UNUSED GString *report,
                                LfFindings *notes, GError **error)
{
    const LfFont *font = model;
    g_autofree const char **lines = lf_options_get_all(options, "text");
    g_autofree char *text = *lines ? g_strjoinv("\n", (char **)lines) : NULL;
    LfScreen screen;
    if (!lf_screen_lay_out(&screen, font, text, notes, error))
        return NULL;
    unsigned rows = 0;
    const LfDot size = screen_size(font->chip, screen.cell, &rows);
    const LfRect room = {0, 0, size.column * SCREEN_PIXELS_PER_DOT, size.row * SCREEN_PIXELS_PER_DOT};
    cairo_surface_t *page = lf_page_new(room.width, room.height, lf_theme_choose(options));
    g_autoptr(cairo_t) cr = cairo_create(page);
    lf_draw_font_screen(cr, font, &screen, room);
    return page;
}

static const LfOptionSpec plot_options[] = {{0}};
static const LfOptionSpec preview_options[] = {
    {"text", 0, "TEXT", "the message on a character LCD; \\n or another --text starts a line, and \\xNN is a code"},
    {0},
};

const LfDrawing lf_font_plot = {plot_options, plot};
const LfDrawing lf_font_preview = {preview_options, preview};
