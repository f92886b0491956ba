/* The e-paper pages, and the sidebar that they share. */
#pragma once

#include "common/page.h"

GtkWidget *ed_epaper_sidebar_new(EdDocument *document);
GtkWidget *ed_waveform_page_new(EdDocument *document);
GtkWidget *ed_bank_page_new(EdDocument *document);
GtkWidget *ed_bytes_page_new(EdDocument *document);
