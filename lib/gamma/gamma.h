/* The gamma set-up of a source driver: its references, and what is known of the panel behind it. */
#pragma once

#include "chip/gamma-chip.h"
#include "gamma/curve.h"
#include "gamma/target.h"
#include "project/kind.h"

#define LF_GAMMA_MAX_REFERENCES (2 * LF_GAMMA_MAX_TAPS)
#define LF_MICROVOLTS_IN_VOLT 1e6
#define LF_MICROVOLTS_IN_MILLIVOLT 1000

typedef enum { LF_POSITIVE, LF_NEGATIVE } LfPolarity;
#define LF_POLARITIES 2

/* A voltage that a project may leave out. */
typedef struct {
    bool given;
    int32_t uv;
} LfOptionalVolts;

typedef struct {
    const LfChip *chip;
    int32_t avdd_uv;
    int32_t references_uv[LF_GAMMA_MAX_REFERENCES]; /* V0 first */
    LfOptionalVolts vcom;
    LfOptionalVolts vcom_swing; /* peak to peak, where VCOM alternates against the polarity */
    LfTarget target;
    LfCurve *curve;      /* or NULL */
    char *curve_file;    /* as the project writes it; NULL if the points are inline */
    char *curve_columns; /* or NULL */
} LfGamma;

/* With evenly spaced references. An `avdd_v` of 0 takes the chip's typical supply. */
LfGamma *lf_gamma_new(const LfChip *chip, double avdd_v);
LfGamma *lf_gamma_copy(const LfGamma *gamma);
void lf_gamma_free(LfGamma *gamma);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfGamma, lf_gamma_free)

LfGamma *lf_gamma_load(LfLoader *loader, const LfChip *chip, const LfNode *root);
void lf_gamma_write(const LfGamma *gamma, GString *out);
/* Keeps the path of the curve's file true for a project that moves. */
void lf_gamma_relocate(LfGamma *gamma, const char *from_path, const char *to_path);

/* For forms: the value of "avdd", "vcom", "vcom_swing", "target" or a reference's key. Empty if it is left out. */
LfNumber lf_gamma_get_text(const LfGamma *gamma, const char *key);
/* Empty text leaves an optional key out. With `mirrored`, a reference's partner moves the opposite way. */
bool lf_gamma_set_text(LfGamma *gamma, const char *key, const char *text, bool mirrored, GError **error);

/* Takes a reference to the curve, which the project will hold inline. */
void lf_gamma_set_curve(LfGamma *gamma, LfCurve *curve);
/* Fails, saying how to add one, if there is no curve. `purpose` completes "... needs the panel's LC curve". */
bool lf_gamma_need_curve(const LfGamma *gamma, const char *purpose, GError **error);

int32_t lf_microvolts(double volts);
double lf_volts(int32_t microvolts);
/* "4.700 V", with more decimals only if it has them. */
LfNumber lf_microvolts_format(int32_t microvolts);

size_t lf_gamma_tap_count(const LfGamma *gamma);
size_t lf_gamma_reference_count(const LfGamma *gamma);
/* The n of the reference Vn that drives a tap, and the reverse. */
size_t lf_gamma_reference(const LfGamma *gamma, LfPolarity polarity, size_t tap);
size_t lf_gamma_tap_of(const LfGamma *gamma, size_t reference);
LfPolarity lf_gamma_polarity_of(const LfGamma *gamma, size_t reference);
int lf_gamma_code_of(const LfGamma *gamma, size_t reference);
/* The reference of the same tap in the other polarity. */
size_t lf_gamma_partner(const LfGamma *gamma, size_t reference);
/* "v3". */
LfNumber lf_gamma_key(size_t reference);
bool lf_gamma_find_reference(const LfGamma *gamma, const char *key, size_t *reference);

/* The limits of every reference. */
int32_t lf_gamma_floor_uv(const LfGamma *gamma);
int32_t lf_gamma_ceiling_uv(const LfGamma *gamma);
/* Whether the reference is below the one before it in its polarity, or is the first there. */
bool lf_gamma_is_in_order(const LfGamma *gamma, size_t reference);
bool lf_gamma_is_within_rails(const LfGamma *gamma, size_t reference);
/* Whether every reference is both. */
bool lf_gamma_is_legal(const LfGamma *gamma);

/* Moves a reference as near to `volts`, in whole millivolts, as its neighbours and the rails allow. With `mirrored`,
 * its partner moves the opposite way, so that the pair keeps its centre. */
void lf_gamma_move(LfGamma *gamma, size_t reference, double volts, bool mirrored);
