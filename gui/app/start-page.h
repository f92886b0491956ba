/* What a window without a document offers: the chips, the samples and recent files. */
#pragma once

#include "common/page.h"

#define ED_TYPE_START_PAGE (ed_start_page_get_type())
G_DECLARE_FINAL_TYPE(EdStartPage, ed_start_page, ED, START_PAGE, AdwBin)
