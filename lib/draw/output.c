#include "draw/output.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#include "base/error.h"
#include "base/file.h"

#define POINTS_PER_PIXEL 0.75
#define MAX_SIDE_TO_DOUBLE 8000

static const char *const format_names[] = {[LF_PAGE_SVG] = "svg", [LF_PAGE_PNG] = "png", [LF_PAGE_PDF] = "pdf", NULL};

bool lf_page_format_choose(const char *path, const LfOptions *options, LfPageFormat *format, GError **error)
{
    int chosen = -1;
    if (!lf_options_choice(options, "to", format_names, &chosen, error))
        return false;
    const char *dot = strrchr(path, '.');
    for (int i = 0; chosen < 0 && dot && format_names[i]; i++)
        if (g_ascii_strcasecmp(dot + 1, format_names[i]) == 0)
            chosen = i;
    if (chosen < 0)
        return lf_fail(error, LF_ERROR_INPUT, g_str_equal(path, "-") ? NULL : path,
                       "the output's name does not give a format; end it in .svg, .png or .pdf, or give --to");
    *format = (LfPageFormat)chosen;
    return true;
}

static cairo_status_t append_bytes(void *closure, const unsigned char *data, unsigned length)
{
    g_byte_array_append(closure, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static bool is_image(cairo_surface_t *page)
{
    return cairo_surface_get_type(page) == CAIRO_SURFACE_TYPE_IMAGE;
}

static cairo_rectangle_t page_extents(cairo_surface_t *page)
{
    cairo_rectangle_t extents = {0};
    if (is_image(page))
        return (cairo_rectangle_t){0, 0, cairo_image_surface_get_width(page), cairo_image_surface_get_height(page)};
    cairo_recording_surface_get_extents(page, &extents);
    return extents;
}

static cairo_status_t replay(cairo_surface_t *page, cairo_surface_t *target, double scale)
{
    g_autoptr(cairo_t) cr = cairo_create(target);
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, page, 0, 0);
    if (is_image(page))
        cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    return cairo_status(cr);
}

static cairo_status_t encode_png(cairo_surface_t *page, GByteArray *out)
{
    if (is_image(page))
        return cairo_surface_write_to_png_stream(page, append_bytes, out);
    cairo_rectangle_t size = page_extents(page);
    double scale = MAX(size.width, size.height) <= MAX_SIDE_TO_DOUBLE ? 2 : 1;
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(size.width * scale), (int)(size.height * scale));
    cairo_status_t status = replay(page, image, scale);
    return status != CAIRO_STATUS_SUCCESS ? status : cairo_surface_write_to_png_stream(image, append_bytes, out);
}

static cairo_status_t encode_vectors(cairo_surface_t *page, LfPageFormat format, GByteArray *out)
{
    cairo_rectangle_t size = page_extents(page);
    double scale = format == LF_PAGE_PDF ? POINTS_PER_PIXEL : 1;
    g_autoptr(cairo_surface_t) target = NULL;
    if (format == LF_PAGE_PDF) {
        target = cairo_pdf_surface_create_for_stream(append_bytes, out, size.width * scale, size.height * scale);
    } else {
        target = cairo_svg_surface_create_for_stream(append_bytes, out, size.width, size.height);
        cairo_svg_surface_set_document_unit(target, CAIRO_SVG_UNIT_PX);
    }
    cairo_status_t status = replay(page, target, scale);
    cairo_surface_finish(target);
    return status != CAIRO_STATUS_SUCCESS ? status : cairo_surface_status(target);
}

bool lf_page_write(cairo_surface_t *page, LfPageFormat format, const char *path, GError **error)
{
    g_autoptr(GByteArray) out = g_byte_array_new();
    cairo_status_t status = format == LF_PAGE_PNG ? encode_png(page, out) : encode_vectors(page, format, out);
    if (status != CAIRO_STATUS_SUCCESS)
        return lf_fail(error, LF_ERROR_OUTPUT, path, "cannot draw this as %s: %s; try another format",
                       format_names[format], cairo_status_to_string(status));
    return lf_file_write(path, out->data, out->len, error);
}
