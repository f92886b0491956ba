/* Between the harness and the probe, over a socket pair that keeps message boundaries: a request is "verb argument",
 * and its answer is "+text", or "-" if the target is not there. */
#pragma once

#define PROBE_SOCKET_VARIABLE "GUI_PROBE_SOCKET"
#define PROBE_MAX_MESSAGE 65536
#define SCREEN_WIDTH 1280
#define SCREEN_HEIGHT 720
/* Of the window of drag-source.c, in the corner of the screen. */
#define DRAG_SOURCE_SIZE 100
