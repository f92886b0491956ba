/* A file that cannot be read: the error, the lines around it, and ways to go on. */
#pragma once

#include "common/page.h"

#define ED_TYPE_ERROR_PAGE (ed_error_page_get_type())
G_DECLARE_FINAL_TYPE(EdErrorPage, ed_error_page, ED, ERROR_PAGE, AdwBin)

void ed_error_page_set(EdErrorPage *self, const char *path, const LfOptions *options, const GError *error);
/* Of the file. */
const char *ed_error_page_name(EdErrorPage *self);
