/* Sets put together from arrays that nothing is seen to send. */
#include <string.h>

#include "format/source/driver/driver.h"
#include "format/writes/names.h"

#define ENOUGH_LUTS 3

/* Waveshare's "voltage frame". */
enum { FRAME_PLL, FRAME_VDH, FRAME_VDL, FRAME_VDHR, FRAME_VDCS, FRAME_SOURCES, FRAME_VGH };

typedef struct {
    LfScope scope;
    const char *stem;
    const LfLoosePart *parts[LF_LUT_COUNT];
    size_t count;
} Group;

static void add_to_group(LfDriver *driver, GArray *groups, const LfLoosePart *part)
{
    g_autofree char *text = lf_name_stem(part->name);
    const char *stem = lf_driver_format(driver, "%s", text);
    Group *group = NULL;
    for (guint i = 0; i < groups->len && !group; i++) {
        Group *known = &g_array_index(groups, Group, i);
        if (known->stem == stem && known->scope.file == part->scope.file && known->scope.owner == part->scope.owner &&
            !known->parts[part->lut])
            group = known;
    }
    if (!group) {
        g_array_append_vals(groups, &(Group){.scope = part->scope, .stem = stem}, 1);
        group = &g_array_index(groups, Group, groups->len - 1);
    }
    group->parts[part->lut] = part;
    group->count++;
}

/* The frame whose name ends as the group's does, or the only one for the only group. */
static const LfLoosePart *find_frame(const GArray *parts, const Group *group, bool is_only_group)
{
    const LfLoosePart *only = NULL;
    size_t count = 0;
    for (guint i = 0; i < parts->len; i++) {
        const LfLoosePart *part = &g_array_index(parts, LfLoosePart, i);
        if (part->lut != LF_LUT_COUNT || part->scope.file != group->scope.file)
            continue;
        g_autofree char *stem = lf_name_stem(part->name);
        if (*group->stem && g_str_has_suffix(stem, group->stem))
            return part;
        only = part;
        count++;
    }
    return count == 1 && is_only_group ? only : NULL;
}

static void add_frame(LfSends *bus, const LfLoosePart *frame)
{
    static const struct {
        LfCommand command;
        size_t count, indices[5];
    } writes[] = {
        {LF_COMMAND_PWR, 5, {FRAME_SOURCES, FRAME_VGH, FRAME_VDH, FRAME_VDL, FRAME_VDHR}},
        {LF_COMMAND_VDCS, 1, {FRAME_VDCS}},
        {LF_COMMAND_PLL, 1, {FRAME_PLL}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(writes); i++) {
        lf_sends_add(bus, LF_EVENT_COMMAND, lf_number(writes[i].command), frame->at);
        for (size_t j = 0; j < writes[i].count; j++)
            lf_sends_add(bus, LF_EVENT_DATA, lf_item(frame->data, writes[i].indices[j]), frame->at);
    }
}

static void add_part(LfDriver *driver, const LfLoosePart *part)
{
    LfSends *bus = &driver->machine->bus;
    if (part->has_command) {
        lf_driver_add_row(driver, part->data, part->at);
        return;
    }
    lf_sends_add(bus, LF_EVENT_COMMAND, lf_number(lf_epaper_chip(driver->chip)->first_lut_command + part->lut),
                 part->at);
    if (part->data.kind != LF_VALUE_LIST) {
        lf_sends_add(bus, LF_EVENT_DATA, part->data, part->at);
        return;
    }
    /* Under its own name, though it may be a second name for another array. */
    LfList *renamed = lf_machine_allocate(driver->machine, sizeof *renamed);
    *renamed = *part->data.list;
    renamed->name = part->name;
    renamed->origin = part->at;
    renamed->is_lasting = true;
    lf_sends_add_items(bus, (LfValue){.kind = LF_VALUE_LIST, .number = part->data.number, .list = renamed}, SIZE_MAX,
                       part->at);
}

static void add_group(LfDriver *driver, const Group *group, const LfLoosePart *frame)
{
    if (frame)
        add_frame(&driver->machine->bus, frame);
    bool is_by_name = false;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (group->parts[lut]) {
            add_part(driver, group->parts[lut]);
            is_by_name |= !group->parts[lut]->has_command;
        }
    }
    LfLutSet *set = lf_driver_add_sets(
        driver, lf_name_is_telling(group->stem) ? group->stem : group->scope.file->stem,
        is_by_name ? "no call is seen to send its arrays, so they are bound to registers by their names" : NULL);
    if (set && frame)
        lf_set_add_remark(
            driver, set,
            lf_driver_format(
                driver, "%s is taken to be Waveshare's voltage frame: PLL, VDH, VDL, VDHR, VDCS and two bytes of PWR",
                frame->name));
    if (set)
        lf_driver_borrow_settings(driver, set, group->scope);
}

static const LfLoosePart *lone_commanded_part(const Group *group)
{
    for (LfLutId lut = 0; lut < LF_LUT_COUNT && group->count == 1; lut++)
        if (group->parts[lut] && group->parts[lut]->has_command)
            return group->parts[lut];
    return NULL;
}

/* Arrays with their commands inside need no telling names: those that follow each other in register order are a set. */
static void join_neighbours(GArray *groups)
{
    Group *open = NULL;
    for (guint i = 0; i < groups->len; i++) {
        Group *group = &g_array_index(groups, Group, i);
        const LfLoosePart *part = lone_commanded_part(group);
        if (part && open && part->scope.file == open->scope.file && part->lut != LF_LUT_VCOM &&
            !open->parts[part->lut]) {
            open->parts[part->lut] = part;
            open->count++;
            open->stem = "";
            *group = (Group){0};
        } else {
            open = part && part->lut == LF_LUT_VCOM ? group : NULL;
        }
    }
}

void lf_driver_join_parts(LfDriver *driver, const GArray *parts)
{
    g_autoptr(GArray) groups = g_array_new(false, false, sizeof(Group));
    for (guint i = 0; i < parts->len; i++)
        if (g_array_index(parts, LfLoosePart, i).lut != LF_LUT_COUNT)
            add_to_group(driver, groups, &g_array_index(parts, LfLoosePart, i));
    join_neighbours(groups);
    for (guint i = 0; i < groups->len; i++) {
        const Group *group = &g_array_index(groups, Group, i);
        if (group->count >= ENOUGH_LUTS)
            add_group(driver, group, find_frame(parts, group, groups->len == 1));
        for (LfLutId lut = 0; lut < LF_LUT_COUNT && group->count < ENOUGH_LUTS; lut++)
            if (group->parts[lut])
                g_ptr_array_add(driver->loose_arrays, (char *)group->parts[lut]->name);
    }
}
