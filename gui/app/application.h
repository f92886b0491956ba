#pragma once

#include <adwaita.h>

#define ED_TYPE_APPLICATION (ed_application_get_type())
G_DECLARE_FINAL_TYPE(EdApplication, ed_application, ED, APPLICATION, AdwApplication)

EdApplication *ed_application_new(void);
