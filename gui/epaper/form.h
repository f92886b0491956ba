/* A GtkListBox of EdSettingRow. */
#pragma once

#include "chip/layout.h"
#include "common/setting-row.h"

typedef void (*EdPicked)(GtkWidget *owner, int code, EdSettingRow *row);

EdSettingRow *ed_form_add(GtkListBox *form, const LfSetting *setting, EdPicked picked, GtkWidget *owner);
/* An optional row for each field that has a meaning, in the description's order. */
void ed_form_add_layout(GtkListBox *form, const LfLayout *layout, EdPicked picked, GtkWidget *owner);
/* From 0; NULL past the last. */
EdSettingRow *ed_form_row(GtkListBox *form, int index);
void ed_form_show(GtkListBox *form, const LfCodes *codes);
/* By the setting's key or raw key. False if there is no such row on show. */
bool ed_form_focus(GtkListBox *form, const char *key);
/* "Change vcom_dc". */
char *ed_form_step_label(EdSettingRow *row);
