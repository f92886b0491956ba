/* The pages of each kind of chip. */
#pragma once

#include "common/page.h"

typedef struct {
    LfKind kind;
    bool with_sidebar;
    const char *name, *title, *icon;
    const char *folder; /* whose shortcuts.ui is the page's; NULL if it has none of its own */
    GtkWidget *(*create)(EdDocument *document);
} EdPageType;

/* From 0; NULL past the last. */
const EdPageType *ed_page_type(LfKind kind, size_t index);
/* NULL for a kind without one. */
GtkWidget *ed_sidebar_new(EdDocument *document);
