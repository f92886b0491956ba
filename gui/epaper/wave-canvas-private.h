/* What wave-canvas.c and wave-drag.c share. */
#pragma once

#include "draw/wave-chart.h"
#include "epaper/wave-canvas.h"

typedef enum {
    ED_DRAG_NONE,
    ED_DRAG_UNDECIDED, /* in a phase: up or down changes its level, and sideways pans */
    ED_DRAG_EDGE,
    ED_DRAG_LEVEL,
    ED_DRAG_STATE,
    ED_DRAG_PAN,
} EdDragKind;

typedef struct {
    EdDragKind kind;
    LfWaveHit hit;
    LfEditSite site;
    LfWaveform start; /* each step edits this anew, so that going back restores every LUT */
    LfWaveChart view; /* as the drag found it */
    double x, y;
    int value; /* the frames, level or state of the last step */
} EdDrag;

struct _EdWaveCanvas {
    GtkDrawingArea parent;

    EdDocument *document;
    LfWaveChart chart;
    LfWavePlace selection;
    char shown_name[LF_MAX_NAME_SIZE];
    char *overlay_name;
    bool all_luts;
    double pointer_x;
    EdDrag drag;
};

/* Points the chart at the document's current waveform, and places it. False if there is none. */
bool ed_wave_canvas_place(EdWaveCanvas *self);
void ed_wave_canvas_add_gestures(EdWaveCanvas *self);
