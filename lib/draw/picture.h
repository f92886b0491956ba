/* Pictures on a cairo surface. */
#pragma once

#include "base/picture.h"
#include "draw/canvas.h"

cairo_surface_t *lf_picture_to_surface(const LfPicture *picture);
/* As large as fits, in the middle of `room`. Returns where it lies. */
LfRect lf_draw_picture(cairo_t *cr, const LfPicture *picture, LfRect room);
