/* An entry for a programmer's address, with a list of those that seem to be attached. */
#pragma once

#include <adwaita.h>

#define ED_TYPE_PROGRAMMER_PICKER (ed_programmer_picker_get_type())
G_DECLARE_FINAL_TYPE(EdProgrammerPicker, ed_programmer_picker, ED, PROGRAMMER_PICKER, AdwBin)

/* Empty if none is chosen. */
char *ed_programmer_picker_get(EdProgrammerPicker *self);
/* Opens the list. */
void ed_programmer_picker_offer(EdProgrammerPicker *self);
