/* Stands in for each cairo function that lib/draw/ calls, so that the linker leaves cairo out. A function without a row
 * here still works, but links cairo in again, which a test reports. The compiler checks each row against cairo.h. */
#include "cairo-loader.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <dlfcn.h>

#include "base/error.h"

static void *library;

bool cli_load_cairo(GError **error)
{
    library = dlopen("libcairo.so.2", RTLD_NOW);
    return library || lf_fail(error, LF_ERROR_OUTPUT, NULL, "cannot draw: %s; install cairo", dlerror());
}

// NOLINTBEGIN(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)
#define FORWARD(R, name, parameters, arguments)                                                                        \
    R name parameters                                                                                                  \
    {                                                                                                                  \
        static __typeof__(name) *function;                                                                             \
        if (!function)                                                                                                 \
            function = dlsym(library, #name);                                                                          \
        return function arguments;                                                                                     \
    }
#define FORWARD_0(R, name) FORWARD(R, name, (void), ())
#define FORWARD_1(R, name, A) FORWARD(R, name, (A a), (a))
#define FORWARD_2(R, name, A, B) FORWARD(R, name, (A a, B b), (a, b))
#define FORWARD_3(R, name, A, B, C) FORWARD(R, name, (A a, B b, C c), (a, b, c))
#define FORWARD_4(R, name, A, B, C, D) FORWARD(R, name, (A a, B b, C c, D d), (a, b, c, d))
#define FORWARD_5(R, name, A, B, C, D, E) FORWARD(R, name, (A a, B b, C c, D d, E e), (a, b, c, d, e))
#define FORWARD_6(R, name, A, B, C, D, E, F) FORWARD(R, name, (A a, B b, C c, D d, E e, F f), (a, b, c, d, e, f))

FORWARD_6(void, cairo_arc, cairo_t *, double, double, double, double, double)
FORWARD_1(void, cairo_clip, cairo_t *)
FORWARD_1(cairo_t *, cairo_create, cairo_surface_t *)
FORWARD_1(void, cairo_destroy, cairo_t *)
FORWARD_1(void, cairo_fill, cairo_t *)
FORWARD_0(cairo_font_options_t *, cairo_font_options_create)
FORWARD_1(void, cairo_font_options_destroy, cairo_font_options_t *)
FORWARD_2(void, cairo_font_options_set_antialias, cairo_font_options_t *, cairo_antialias_t)
FORWARD_2(void, cairo_font_options_set_hint_metrics, cairo_font_options_t *, cairo_hint_metrics_t)
FORWARD_2(void, cairo_font_options_set_hint_style, cairo_font_options_t *, cairo_hint_style_t)
FORWARD_1(cairo_scaled_font_t *, cairo_get_scaled_font, cairo_t *)
FORWARD_1(cairo_pattern_t *, cairo_get_source, cairo_t *)
FORWARD_1(void, cairo_glyph_free, cairo_glyph_t *)
FORWARD_3(cairo_surface_t *, cairo_image_surface_create, cairo_format_t, int, int)
FORWARD_1(unsigned char *, cairo_image_surface_get_data, cairo_surface_t *)
FORWARD_1(int, cairo_image_surface_get_height, cairo_surface_t *)
FORWARD_1(int, cairo_image_surface_get_stride, cairo_surface_t *)
FORWARD_1(int, cairo_image_surface_get_width, cairo_surface_t *)
FORWARD_3(void, cairo_line_to, cairo_t *, double, double)
FORWARD_3(void, cairo_move_to, cairo_t *, double, double)
FORWARD_1(void, cairo_new_path, cairo_t *)
FORWARD_1(void, cairo_paint, cairo_t *)
FORWARD_2(void, cairo_pattern_set_extend, cairo_pattern_t *, cairo_extend_t)
FORWARD_2(void, cairo_pattern_set_filter, cairo_pattern_t *, cairo_filter_t)
FORWARD_4(cairo_surface_t *, cairo_pdf_surface_create_for_stream, cairo_write_func_t, void *, double, double)
FORWARD_2(cairo_surface_t *, cairo_recording_surface_create, cairo_content_t, const cairo_rectangle_t *)
FORWARD_2(cairo_bool_t, cairo_recording_surface_get_extents, cairo_surface_t *, cairo_rectangle_t *)
FORWARD_5(void, cairo_rectangle, cairo_t *, double, double, double, double)
FORWARD_3(void, cairo_rel_line_to, cairo_t *, double, double)
FORWARD_1(void, cairo_restore, cairo_t *)
FORWARD_2(void, cairo_rotate, cairo_t *, double)
FORWARD_1(void, cairo_save, cairo_t *)
FORWARD_3(void, cairo_scale, cairo_t *, double, double)
FORWARD(cairo_status_t, cairo_scaled_font_text_to_glyphs,
        (cairo_scaled_font_t * a, double b, double c, const char *d, int e, cairo_glyph_t **f, int *g,
         cairo_text_cluster_t **h, int *i, cairo_text_cluster_flags_t *j),
        (a, b, c, d, e, f, g, h, i, j))
FORWARD_4(void, cairo_select_font_face, cairo_t *, const char *, cairo_font_slant_t, cairo_font_weight_t)
FORWARD_4(void, cairo_set_dash, cairo_t *, const double *, int, double)
FORWARD_2(void, cairo_set_font_options, cairo_t *, const cairo_font_options_t *)
FORWARD_2(void, cairo_set_font_size, cairo_t *, double)
FORWARD_2(void, cairo_set_line_join, cairo_t *, cairo_line_join_t)
FORWARD_2(void, cairo_set_line_width, cairo_t *, double)
FORWARD_5(void, cairo_set_source_rgba, cairo_t *, double, double, double, double)
FORWARD_4(void, cairo_set_source_surface, cairo_t *, cairo_surface_t *, double, double)
FORWARD_2(void, cairo_show_text, cairo_t *, const char *)
FORWARD_1(cairo_status_t, cairo_status, cairo_t *)
FORWARD_1(const char *, cairo_status_to_string, cairo_status_t)
FORWARD_1(void, cairo_stroke, cairo_t *)
FORWARD_1(void, cairo_surface_destroy, cairo_surface_t *)
FORWARD_1(void, cairo_surface_finish, cairo_surface_t *)
FORWARD_1(cairo_surface_type_t, cairo_surface_get_type, cairo_surface_t *)
FORWARD_1(void, cairo_surface_mark_dirty, cairo_surface_t *)
FORWARD_1(cairo_status_t, cairo_surface_status, cairo_surface_t *)
FORWARD_3(cairo_status_t, cairo_surface_write_to_png_stream, cairo_surface_t *, cairo_write_func_t, void *)
FORWARD_4(cairo_surface_t *, cairo_svg_surface_create_for_stream, cairo_write_func_t, void *, double, double)
FORWARD_2(void, cairo_svg_surface_set_document_unit, cairo_surface_t *, cairo_svg_unit_t)
FORWARD_3(void, cairo_text_extents, cairo_t *, const char *, cairo_text_extents_t *)
FORWARD_3(void, cairo_translate, cairo_t *, double, double)
// NOLINTEND(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)
