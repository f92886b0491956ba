/* Small edits to a waveform's states and phases. On failure the waveform is as it was. */
#pragma once

#include "wave/waveform.h"

/* Where an edit applies. States and phases count from 0. */
typedef struct {
    LfLutId lut;
    unsigned state, phase;
    /* In every LUT that a range stores, so that they stay in step. The border LUT is always edited alone. */
    bool all_luts;
} LfEditSite;

bool lf_edit_reaches(const LfWaveform *waveform, LfEditSite site, LfLutId lut);
/* The nearest site that has frames, in a LUT that the waveform has; or that LUT's start, if it is empty. */
LfEditSite lf_edit_nearest_site(const LfWaveform *waveform, LfEditSite site);
/* The next phase that plays, later or earlier; `site` itself if there is none. */
LfEditSite lf_edit_next_phase(const LfWaveform *waveform, LfEditSite site, bool later);
/* The phase of the next LUT that plays when this one begins; `site` itself if there is no further LUT. */
LfEditSite lf_edit_next_lut(const LfWaveform *waveform, LfEditSite site, bool forward);

/* Gives a phase that plays `frames`, or the nearest count that leaves each phase concerned 1 to LF_MAX_FRAMES long, and
 * returns that count. In other LUTs, the phase that plays just before this one ends takes the same change in time. */
unsigned lf_edit_frames(LfWaveform *waveform, LfEditSite site, int frames);
/* Kept within 1 to LF_MAX_REPEAT. Other LUTs change by as many repeats. */
void lf_edit_repeat(LfWaveform *waveform, LfEditSite site, int repeat);
/* The next level in volts, above or below; `level` itself if there is none. Never a floating VCOM. */
LfLevel lf_edit_next_level(const LfWaveform *waveform, LfLutId lut, LfLevel level, bool above);

/* In one LUT. A state that gets its first frames plays once, and one that loses its last goes. */
void lf_edit_set_phase(LfWaveform *waveform, LfEditSite site, LfPhase phase);
/* Halves a phase, in one LUT. Returns the index of the second half, or -1. */
int lf_edit_split_phase(LfWaveform *waveform, LfEditSite site, GError **error);
/* A state that loses its last phase goes too, since it would end the LUT. */
void lf_edit_remove_phase(LfWaveform *waveform, LfEditSite site);

void lf_edit_waive(LfWaveform *waveform, const char *rule, bool waived);

/* States apart from a waveform, as on a clipboard. */
typedef struct {
    unsigned counts[LF_LUT_COUNT];
    LfLut luts[LF_LUT_COUNT];
} LfClip;

/* A pause of a few frames, for each LUT that the site reaches. */
LfClip lf_clip_new_pause(const LfWaveform *waveform, LfEditSite site);
LfClip lf_clip_copy(const LfWaveform *waveform, LfEditSite site);
/* Inserts before the site's state, or at the end of a shorter LUT. A clip of one LUT goes into each LUT that the site
 * reaches; a clip of several goes into those same LUTs. */
bool lf_edit_insert(LfWaveform *waveform, LfEditSite site, const LfClip *clip, GError **error);
void lf_edit_remove_state(LfWaveform *waveform, LfEditSite site);
/* False if the site's LUT has no state `to`. */
bool lf_edit_move_state(LfWaveform *waveform, LfEditSite site, unsigned to);
