/* The canvas's view and keys. wave-drag.c has the pointer. */
#include "common/canvas.h"
#include "common/widgets.h"
#include "epaper/wave-canvas-private.h"
#include "epaper/wording.h"
#include "wave/clip-text.h"

G_DEFINE_FINAL_TYPE(EdWaveCanvas, ed_wave_canvas, GTK_TYPE_DRAWING_AREA)

bool ed_wave_canvas_place(EdWaveCanvas *self)
{
    const LfWaveform *waveform = self->document ? ed_document_waveform(self->document) : NULL;
    if (!waveform)
        return false;
    const LfEditSite site = ed_document_site(self->document);
    const LfEpaper *epaper = ed_document_model(self->document);
    self->selection = (LfWavePlace){site.lut, (int)site.state, (int)site.phase};
    self->chart.waveform = waveform;
    self->chart.overlay = self->overlay_name ? lf_epaper_find_waveform(epaper, self->overlay_name) : NULL;
    self->chart.selection = &self->selection;
    lf_wave_chart_place(&self->chart, ed_canvas_area(GTK_WIDGET(self)));
    return true;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                 G_GNUC_UNUSED void *data)
{
    EdWaveCanvas *self = ED_WAVE_CANVAS(area);
    if (ed_wave_canvas_place(self))
        lf_wave_chart_draw(&self->chart, cr, ed_theme());
}

static void keep_selection_in_view(EdWaveCanvas *self)
{
    const LfRect plot = self->chart.plot, phase = lf_wave_chart_bounds(&self->chart, self->selection);
    if (phase.height > 0 && (phase.x + phase.width <= plot.x || phase.x >= plot.x + plot.width))
        lf_wave_chart_pan(&self->chart, phase.x - plot.x - plot.width / 4);
}

static void refresh(GtkWidget *widget)
{
    EdWaveCanvas *self = ED_WAVE_CANVAS(widget);
    gtk_widget_queue_draw(widget);
    if (self->drag.kind != ED_DRAG_NONE || !ed_wave_canvas_place(self))
        return;
    if (!g_str_equal(self->shown_name, self->chart.waveform->name))
        self->chart.span_frames = 0;
    else if (self->chart.span_frames > 0)
        keep_selection_in_view(self);
    g_strlcpy(self->shown_name, self->chart.waveform->name, sizeof self->shown_name);
    g_autofree char *description = ed_word_site(self->chart.waveform, ed_document_site(self->document));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
}

/* Items: "kw.1.2" is the middle of state 1's second phase. Add ".end" for its edge, ".state" for the strip above it,
 * or a level such as ".vdl" for that height; ".+3" is three frames past the edge. */
static bool locate(GtkWidget *widget, const char *item, double *x, double *y)
{
    EdWaveCanvas *self = ED_WAVE_CANVAS(widget);
    const LfWaveChart *chart = &self->chart;
    g_auto(GStrv) parts = g_strsplit(item, ".", 4);
    LfWavePlace place = {0};
    if (g_strv_length(parts) < 3 || !ed_wave_canvas_place(self) ||
        !lf_lut_find(chart->waveform->mode, parts[0], &place.lut))
        return false;
    place.state = (int)g_ascii_strtoll(parts[1], NULL, 10) - 1;
    place.phase = (int)g_ascii_strtoll(parts[2], NULL, 10) - 1;
    const LfRect phase = lf_wave_chart_bounds(chart, place);
    const LfLane *lane = lf_wave_chart_lane(chart, place.lut);
    const char *detail = parts[3] ? parts[3] : "";
    if (phase.height <= 0)
        return false;
    *x = phase.x + phase.width / 2;
    LfLevel level = chart->waveform->luts[place.lut].states[place.state].phases[MAX(place.phase, 0)].level;
    if (g_str_equal(detail, "end") || detail[0] == '+' || detail[0] == '-')
        *x = lf_wave_chart_x(chart, lf_wave_chart_frame(chart, phase.x + phase.width) + g_ascii_strtod(detail, NULL));
    for (LfLevel named = 0; named < LF_LEVEL_COUNT; named++)
        level = g_str_equal(detail, lf_level_names(place.lut)[named]) ? named : level;
    *y = g_str_equal(detail, "state")
             ? lane->states.y + lane->states.height / 2
             : lf_wave_chart_y(chart, lane, lf_waveform_level_v(chart->waveform, place.lut, level));
    return true;
}

void ed_wave_canvas_set_document(EdWaveCanvas *self, EdDocument *document)
{
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
}

void ed_wave_canvas_set_all_luts(EdWaveCanvas *self, bool all_luts)
{
    self->all_luts = all_luts;
}

void ed_wave_canvas_set_overlay(EdWaveCanvas *self, const char *name)
{
    g_free(self->overlay_name);
    self->overlay_name = g_strdup(name);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void ed_wave_canvas_set_playhead(EdWaveCanvas *self, double frame)
{
    self->chart.has_cursor = frame >= 0;
    self->chart.cursor_frame = frame;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void ed_wave_canvas_zoom(EdWaveCanvas *self, double factor)
{
    LfWaveChart *chart = &self->chart;
    if (factor > 0 && ed_wave_canvas_place(self)) {
        const LfRect phase = lf_wave_chart_bounds(chart, self->selection);
        lf_wave_chart_zoom(chart, factor,
                           CLAMP(phase.x + phase.width / 2, chart->plot.x, chart->plot.x + chart->plot.width));
    } else {
        chart->span_frames = 0;
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void ed_wave_canvas_pan(EdWaveCanvas *self, double widths)
{
    if (self->chart.span_frames > 0 && ed_wave_canvas_place(self))
        lf_wave_chart_pan(&self->chart, widths * self->chart.plot.width);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void ed_wave_canvas_finalize(GObject *object)
{
    EdWaveCanvas *self = ED_WAVE_CANVAS(object);
    g_clear_object(&self->document);
    g_free(self->overlay_name);
    G_OBJECT_CLASS(ed_wave_canvas_parent_class)->finalize(object);
}

static void ed_wave_canvas_class_init(EdWaveCanvasClass *klass)
{
    static const EdBinding bindings[] = {
        {"Left", "wave.select-phase(-1)"},
        {"Right", "wave.select-phase(1)"},
        {"Up", "wave.select-lut(-1)"},
        {"Down", "wave.select-lut(1)"},
        {"<Shift>Left", "wave.frames(-1)"},
        {"<Shift>Right", "wave.frames(1)"},
        {"<Control><Shift>Left", "wave.frames-other-way(-1)"},
        {"<Control><Shift>Right", "wave.frames-other-way(1)"},
        {"<Shift>Up", "wave.step-level(1)"},
        {"<Shift>Down", "wave.step-level(-1)"},
        {"s", "wave.split-phase"},
        {"BackSpace", "wave.remove-phase"},
        {"Insert", "wave.add-state"},
        {"Delete", "wave.remove-state"},
        {"<Alt>Left", "wave.move-state(-1)"},
        {"<Alt>Right", "wave.move-state(1)"},
        {"<Alt>Down", "wave.repeat(-1)"},
        {"<Alt>Up", "wave.repeat(1)"},
        {"<Control>x", "wave.cut"},
        {"<Control>c", "wave.copy"},
        {"<Control>v", "wave.paste"},
        {"<Control>d", "wave.duplicate-state"},
        {"a", "wave.all-luts"},
        {"Return|KP_Enter", "view.type"},
        {"space", "view.play"},
        {"plus|equal|KP_Add", "view.zoom(1)"},
        {"minus|KP_Subtract", "view.zoom(-1)"},
        {"0|KP_0", "view.zoom(0)"},
        {"Page_Up", "view.pan(-1)"},
        {"Page_Down", "view.pan(1)"},
        {0},
    };
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_wave_canvas_finalize;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    ed_add_bindings(widget_class, bindings);
}

static void ed_wave_canvas_init(EdWaveCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    ed_canvas_follow_style(widget);
    ed_canvas_set_locator(widget, locate);
    ed_wave_canvas_add_gestures(self);
}
