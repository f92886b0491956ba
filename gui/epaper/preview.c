#include "epaper/preview.h"

#include <math.h>

#include "common/canvas.h"
#include "common/widgets.h"
#include "draw/picture.h"
#include "model/wave-options.h"
#include "wave/estimate.h"
#include "wave/timeline.h"

#define PICTURE_WIDTH 240
#define PICTURE_HEIGHT 136

struct _EdPreview {
    GtkBox parent;

    GtkDrawingArea *picture;
    GtkButton *play_button;
    GtkAdjustment *position; /* from 0 to 1, so that the end stays the end while the waveform changes */
    GtkLabel *time;
    GtkDropDown *old_pattern, *new_pattern;
    GtkSpinButton *swing;

    EdDocument *document;
    LfPicture *old, *new;
    LfInks inks;
    guint ticker;
    gint64 last_tick;
};

G_DEFINE_FINAL_TYPE(EdPreview, ed_preview, GTK_TYPE_BOX)

static uint32_t shown_frame(EdPreview *self, const LfWaveform *waveform)
{
    return (uint32_t)llround(gtk_adjustment_get_value(self->position) * lf_waveform_frames(waveform));
}

static void forget_pictures(EdPreview *self)
{
    g_clear_pointer(&self->old, lf_picture_free);
    g_clear_pointer(&self->new, lf_picture_free);
}

static LfPicture *pattern_of(GtkDropDown *list, LfInks inks)
{
    return lf_picture_new_pattern(lf_pattern_names[gtk_drop_down_get_selected(list)], PICTURE_WIDTH, PICTURE_HEIGHT,
                                  inks);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *data)
{
    EdPreview *self = data;
    const LfWaveform *selected = ed_document_waveform(self->document);
    if (!selected)
        return;
    const LfWaveform waveform = lf_epaper_waveform_in_use(ed_document_model(self->document), selected);
    const LfInks inks = lf_estimate_inks(&waveform);
    if (!self->old || inks != self->inks) {
        forget_pictures(self);
        self->inks = inks;
        self->old = pattern_of(self->old_pattern, inks);
        self->new = pattern_of(self->new_pattern, inks);
    }
    g_autoptr(LfPicture) picture = lf_estimate_picture(&waveform, self->old, self->new, shown_frame(self, &waveform),
                                                       gtk_spin_button_get_value(self->swing) / 1000);
    lf_draw_outline(cr, lf_draw_picture(cr, picture, ed_canvas_area(GTK_WIDGET(area))), ed_theme()->faint_text);
}

static void refresh(GtkWidget *widget)
{
    EdPreview *self = ED_PREVIEW(widget);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    if (!waveform)
        return;
    const uint32_t frame = shown_frame(self, waveform), frames = MAX(lf_waveform_frames(waveform), 1);
    g_autofree char *time = g_strdup_printf("%s s", lf_fixed(frame / lf_waveform_rate_hz(waveform), 2).text);
    ed_label_set(self->time, time);
    if (!ed_document_is_previewing(self->document))
        gtk_adjustment_set_step_increment(self->position, 1.0 / frames);
    gtk_widget_queue_draw(GTK_WIDGET(self->picture));
    g_signal_emit_by_name(self, "scrubbed", gtk_adjustment_get_value(self->position) < 1 ? frame : -1.0);
}

static void on_pictures_changed(EdPreview *self)
{
    forget_pictures(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static void stop(EdPreview *self)
{
    if (self->ticker)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->ticker);
    self->ticker = 0;
    gtk_button_set_icon_name(self->play_button, "media-playback-start-symbolic");
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, G_GNUC_UNUSED void *data)
{
    EdPreview *self = ED_PREVIEW(widget);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double duration_s = waveform ? lf_waveform_duration_s(waveform) : 0;
    const double passed_s = self->last_tick ? (double)(now - self->last_tick) / G_USEC_PER_SEC : 0;
    const double position = duration_s > 0 ? gtk_adjustment_get_value(self->position) + passed_s / duration_s : 1;
    self->last_tick = now;
    gtk_adjustment_set_value(self->position, position);
    if (position >= 1)
        stop(self);
    return G_SOURCE_CONTINUE;
}

void ed_preview_toggle_play(EdPreview *self)
{
    if (self->ticker) {
        stop(self);
        return;
    }
    if (gtk_adjustment_get_value(self->position) >= 1)
        gtk_adjustment_set_value(self->position, 0);
    self->last_tick = 0;
    self->ticker = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    gtk_button_set_icon_name(self->play_button, "media-playback-pause-symbolic");
}

static gboolean on_scrub(EdPreview *self)
{
    stop(self);
    return FALSE;
}

static void fill_patterns(GtkDropDown *list, const char *first)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(lf_pattern_names);
    gtk_drop_down_set_model(list, G_LIST_MODEL(names));
    for (guint i = 0; lf_pattern_names[i]; i++)
        if (g_str_equal(lf_pattern_names[i], first))
            gtk_drop_down_set_selected(list, i);
}

void ed_preview_set_document(EdPreview *self, EdDocument *document)
{
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
    g_signal_connect_object(self->position, "value-changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
}

static void ed_preview_finalize(GObject *object)
{
    EdPreview *self = ED_PREVIEW(object);
    forget_pictures(self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(ed_preview_parent_class)->finalize(object);
}

static void ed_preview_class_init(EdPreviewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_preview_finalize;
    g_signal_new("scrubbed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_DOUBLE);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/preview.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdPreview, picture);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, play_button);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, position);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, time);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, old_pattern);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, new_pattern);
    gtk_widget_class_bind_template_child(widget_class, EdPreview, swing);
    gtk_widget_class_bind_template_callback(widget_class, ed_preview_toggle_play);
    gtk_widget_class_bind_template_callback(widget_class, on_pictures_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_scrub);
}

static void ed_preview_init(EdPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_adjustment_set_value(self->position, 1);
    fill_patterns(self->old_pattern, "checker");
    fill_patterns(self->new_pattern, "card");
    gtk_spin_button_set_value(self->swing, LF_DEFAULT_SWING_S * 1000);
    gtk_drawing_area_set_draw_func(self->picture, draw, self, NULL);
    ed_canvas_follow_style(GTK_WIDGET(self->picture));
}
