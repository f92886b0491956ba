/* Drawings of a project, as SVG, PNG or PDF files.
 *
 * The format comes from the option "to", or else from the path's extension, and the file is written atomically. The
 * option "theme" is "light" or "dark". The other options are the flags of `lutforge plot` and `lutforge preview`; one
 * that belongs to another kind of chip is refused.
 */
#ifndef LUTFORGE_DRAW_H
#define LUTFORGE_DRAW_H

#include <lutforge/project.h>

G_BEGIN_DECLS

/* Waveforms and the temperature map, a gamma curve, a glyph sheet or a VLCD chart. Returns the figures that go with
 * the drawing, as text that may be empty; free it with g_free(). */
LF_API char *lf_project_plot(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                             GError **error);
/* An estimate of what the display would show. Returns the same. */
LF_API char *lf_project_preview(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                                GError **error);

G_END_DECLS

#endif
