/* A list row for one LfSetting. It offers only what the chip can store.
 *
 * Signal: picked (int code), when the user chooses a code or LF_UNSET. The row's widget name is the setting's, and
 * its control's is "value".
 */
#pragma once

#include <adwaita.h>

#include "chip/setting.h"

#define ED_TYPE_SETTING_ROW (ed_setting_row_get_type())
G_DECLARE_FINAL_TYPE(EdSettingRow, ed_setting_row, ED, SETTING_ROW, AdwActionRow)

GtkWidget *ed_setting_row_new(const LfSetting *setting);
const LfSetting *ed_setting_row_setting(EdSettingRow *self);
/* Emits nothing. LF_UNSET shows the reset value, dimmed; a code outside the table is shown as such. */
void ed_setting_row_set_code(EdSettingRow *self, int32_t code);
/* Whether the user may go back to LF_UNSET. */
void ed_setting_row_set_optional(EdSettingRow *self, bool optional);
void ed_setting_row_focus(EdSettingRow *self);
