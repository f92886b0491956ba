#include "draw/heading.h"

void lf_draw_heading(cairo_t *cr, const LfTheme *theme, const char *name, const char *subject, const char *remark)
{
    lf_draw_textf(cr, LF_PAGE_MARGIN, 20, &(LfLettering){theme->text, LF_TEXT_TITLE, .bold = true}, "%s: %s", name,
                  subject);
    lf_draw_text(cr, LF_PAGE_MARGIN, 41, &(LfLettering){.colour = theme->faint_text}, remark);
}
