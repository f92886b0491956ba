#include "epaper/byte-map.h"

#include <math.h>

#include "otp/image.h"

#define ROW_HEIGHT 20.0
#define LEGEND_HEIGHT 30.0
#define HEADER_HEIGHT 18.0
#define ADDRESS_WIDTH 54.0
#define LEAST_CELL_WIDTH 22.0
#define OVERVIEW_WIDTH 96.0
#define OVERVIEW_COLUMNS 32
#define MARGIN 12.0

typedef enum {
    GROUP_BANK,
    GROUP_BOUNDARY,
    GROUP_DEFAULTS,
    GROUP_HEADER,
    GROUP_LUT,
    GROUP_NEXT_LUT,
    GROUP_OTHER,
    GROUP_UNUSED
} Group;

static const struct {
    const char *name; /* NULL if the legend has no need of it */
    LfHue hue;
} groups[GROUP_UNUSED] = {
    [GROUP_BANK] = {"check code and versions", LF_HUE_VERMILION},
    [GROUP_BOUNDARY] = {"boundaries", LF_HUE_ORANGE},
    [GROUP_DEFAULTS] = {"defaults", LF_HUE_PURPLE},
    [GROUP_HEADER] = {"range settings", LF_HUE_GREEN},
    [GROUP_LUT] = {NULL, LF_HUE_BLUE},
    [GROUP_NEXT_LUT] = {"LUTs, in turn", LF_HUE_SKY},
    [GROUP_OTHER] = {"user and reserved", 0},
};

static Group group_of(const LfOwner *owner, const LfEpaper *epaper)
{
    if (!epaper->banks[owner->bank].programmed)
        return GROUP_UNUSED;
    switch (owner->part) {
    case LF_PART_BANK_SETTING:
        return GROUP_BANK;
    case LF_PART_BOUNDARY:
        return GROUP_BOUNDARY;
    case LF_PART_DEFAULTS:
        return GROUP_DEFAULTS;
    case LF_PART_RANGE_HEADER:
        return GROUP_HEADER;
    case LF_PART_STATE:
        /* KWR mode skips ww, which would put two LUTs of one colour side by side. */
        return (owner->lut + (owner->lut == LF_LUT_VCOM && owner->waveform && owner->waveform->mode == LF_MODE_KWR)) % 2
                   ? GROUP_NEXT_LUT
                   : GROUP_LUT;
    case LF_PART_USER:
    case LF_PART_RESERVED:
        return GROUP_OTHER;
    case LF_PART_RANGE_TAIL:
    case LF_PART_BLANK_RANGE:
    case LF_PART_UNASSIGNED:
        break;
    }
    return GROUP_UNUSED;
}

void ed_byte_map_clear(EdByteMap *map)
{
    g_clear_pointer(&map->image, g_bytes_unref);
    g_clear_pointer(&map->looks, g_free);
}

void ed_byte_map_update(EdByteMap *map, const LfEpaper *epaper, const LfWaveform *waveform, LfLutId lut, unsigned state)
{
    ed_byte_map_clear(map);
    map->image = lf_epaper_encode(epaper);
    map->size = g_bytes_get_size(map->image);
    map->looks = g_new(EdByteLook, map->size);
    for (size_t address = 0; address < map->size;) {
        const LfOwner owner = lf_owner_at(epaper, address);
        const bool in_waveform = waveform && owner.waveform == waveform && owner.part != LF_PART_BOUNDARY;
        const bool in_state = in_waveform && owner.part == LF_PART_STATE && owner.lut == lut && owner.state == state;
        for (const size_t first = address; address < MAX(owner.address + owner.size, first + 1); address++)
            map->looks[address] =
                (EdByteLook){(uint8_t)group_of(&owner, epaper), address == first, (uint8_t)(in_waveform + in_state)};
    }
}

void ed_byte_map_place(EdByteMap *map, LfRect area)
{
    const double top = area.y + LEGEND_HEIGHT + HEADER_HEIGHT,
                 height = fmax(area.height - LEGEND_HEIGHT - HEADER_HEIGHT, 1);
    const double width = fmax(area.width - ADDRESS_WIDTH - OVERVIEW_WIDTH - 2 * MARGIN, 16);
    map->area = area;
    map->columns = width >= 32 * LEAST_CELL_WIDTH ? 32 : 16;
    map->rows =
        (LfRect){area.x + ADDRESS_WIDTH, top, floor(width / (double)map->columns) * (double)map->columns, height};
    map->overview = (LfRect){area.x + area.width - OVERVIEW_WIDTH - MARGIN, top, OVERVIEW_WIDTH, fmax(height - 6, 1)};
}

double ed_byte_map_row_count(const EdByteMap *map)
{
    return ceil((double)map->size / (double)map->columns);
}

double ed_byte_map_rows_in_view(const EdByteMap *map)
{
    return map->rows.height / ROW_HEIGHT;
}

LfRect ed_byte_map_cell(const EdByteMap *map, size_t address)
{
    const size_t row = address / map->columns, column = address % map->columns;
    const double width = map->rows.width / (double)map->columns;
    return (LfRect){map->rows.x + (double)column * width,
                    map->rows.y + round(((double)row - map->first_row) * ROW_HEIGHT), width, ROW_HEIGHT};
}

bool ed_byte_map_hit(const EdByteMap *map, double x, double y, size_t *address)
{
    const LfRect rows = map->rows, overview = map->overview;
    if (lf_rect_contains(rows, x, y))
        *address = (size_t)(map->first_row + (y - rows.y) / ROW_HEIGHT) * map->columns +
                   (size_t)((x - rows.x) / rows.width * (double)map->columns);
    else if (lf_rect_contains(overview, x, y))
        *address =
            (size_t)((y - overview.y) / overview.height * (double)map->size / OVERVIEW_COLUMNS) * OVERVIEW_COLUMNS +
            (size_t)((x - overview.x) / overview.width * OVERVIEW_COLUMNS);
    else
        return false;
    return *address < map->size;
}

static LfColour group_colour(Group group, const LfTheme *theme)
{
    return group >= GROUP_OTHER ? theme->faint_text : theme->hues[groups[group].hue];
}

static double look_alpha(EdByteLook look)
{
    return look.group == GROUP_UNUSED ? 0.06 : look.emphasis || look.group < GROUP_HEADER ? 0.42 : 0.17;
}

static void draw_legend(const EdByteMap *map, cairo_t *cr, const LfTheme *theme)
{
    double x = map->rows.x, y = map->area.y + LEGEND_HEIGHT / 2 + 2;
    for (Group group = 0; group < GROUP_UNUSED; group++) {
        lf_draw_box(cr, (LfRect){x, y - 6, 12, 12}, group_colour(group, theme), 0.5);
        x += 12;
        if (groups[group].name)
            x = round(
                x + 22 +
                lf_draw_text(cr, x + 5, y, &(LfLettering){.colour = theme->text, .size = 11}, groups[group].name));
    }
    const LfLettering heading = {theme->faint_text, LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE};
    for (size_t column = 0; column < map->columns; column++) {
        const LfRect cell = ed_byte_map_cell(map, column);
        lf_draw_textf(cr, cell.x + cell.width / 2, map->rows.y - HEADER_HEIGHT / 2, &heading, "%02zx", column);
    }
}

static void draw_rows(const EdByteMap *map, cairo_t *cr, const LfTheme *theme)
{
    const uint8_t *bytes = g_bytes_get_data(map->image, NULL);
    const size_t end = MIN((size_t)ceil(map->first_row + ed_byte_map_rows_in_view(map)) * map->columns, map->size);
    cairo_save(cr);
    lf_draw_clip(cr, (LfRect){map->area.x, map->rows.y, ADDRESS_WIDTH + map->rows.width, map->rows.height});
    for (size_t address = (size_t)map->first_row * map->columns; address < end; address++) {
        const EdByteLook look = map->looks[address];
        const LfRect cell = ed_byte_map_cell(map, address);
        const double gap = look.starts_field ? 2 : 0, middle = cell.y + cell.height / 2;
        const bool chosen = look.emphasis > 1;
        const bool idle =
            bytes[address] == (look.group == GROUP_LUT || look.group == GROUP_NEXT_LUT ? 0 : LF_BLANK_BYTE);
        lf_draw_box(cr, (LfRect){cell.x + gap, cell.y + 1, cell.width - gap, cell.height - 2},
                    chosen ? theme->text : group_colour(look.group, theme), chosen ? 0.85 : look_alpha(look));
        const LfColour ink = chosen ? theme->background : idle ? theme->faint_text : theme->text;
        lf_draw_textf(cr, cell.x + cell.width / 2 + 1, middle, &(LfLettering){ink, 11, .align = LF_ALIGN_CENTRE},
                      "%02x", bytes[address]);
        if (address % map->columns == 0)
            lf_draw_textf(cr, cell.x - 8, middle, &(LfLettering){theme->faint_text, 11, .align = LF_ALIGN_RIGHT},
                          "%04zx", address);
    }
    const LfRect cursor = ed_byte_map_cell(map, map->cursor);
    lf_draw_outline(cr, cursor, theme->danger);
    lf_draw_outline(cr, (LfRect){cursor.x + 1, cursor.y + 1, cursor.width - 2, cursor.height - 2}, theme->danger);
    cairo_restore(cr);
}

static void draw_overview(const EdByteMap *map, cairo_t *cr, const LfTheme *theme)
{
    const LfRect room = map->overview;
    const double width = room.width / OVERVIEW_COLUMNS, height = room.height * OVERVIEW_COLUMNS / (double)map->size;
    /* One box for each run of like bytes in a row. */
    for (size_t address = 0, end; address < map->size; address = end) {
        const EdByteLook look = map->looks[address];
        for (end = address + 1; end % OVERVIEW_COLUMNS && end < map->size && map->looks[end].group == look.group &&
                                look_alpha(map->looks[end]) == look_alpha(look);)
            end++;
        const size_t row = address / OVERVIEW_COLUMNS;
        const double top = round((double)row * height);
        lf_draw_box(cr,
                    (LfRect){room.x + (double)(address % OVERVIEW_COLUMNS) * width, room.y + top,
                             (double)(end - address) * width, round((double)(row + 1) * height) - top},
                    group_colour(look.group, theme), 2 * look_alpha(look));
    }
    const double scale = room.height / ed_byte_map_row_count(map);
    lf_draw_outline(cr,
                    (LfRect){room.x - 2, room.y + round(map->first_row * scale), room.width + 4,
                             round(fmin(ed_byte_map_rows_in_view(map) * scale, room.height))},
                    theme->text);
    lf_draw_text(cr, room.x + room.width / 2, room.y - HEADER_HEIGHT / 2,
                 &(LfLettering){theme->faint_text, LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE}, "both banks");
}

void ed_byte_map_draw(const EdByteMap *map, cairo_t *cr, const LfTheme *theme)
{
    draw_legend(map, cr, theme);
    draw_rows(map, cr, theme);
    draw_overview(map, cr, theme);
}
