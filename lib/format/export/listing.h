/* A waveform being written out as source code: what the e-paper formats share. */
#pragma once

#include "chip/commands.h"
#include "format/export/code.h"
#include "format/kind.h"
#include "wave/registers.h"

/* clang-format off */
#define LF_LISTING_OPTIONS                                                       \
    {"waveform", 0, "NAME", "the waveform, if there are several"},               \
    {"at", 0, "TEMP", "the waveform that the chip selects at this temperature"}
/* clang-format on */
extern const LfOptionSpec lf_listing_options[];

typedef struct {
    const LfWaveform *waveform;
    GArray *writes;     /* of LfWrite */
    char *name;         /* the waveform's, as part of an identifier */
    char *upper_name;   /* the same in capitals */
    const char *remark; /* what starts a comment: "//" or "#" */
    GString *out;
    LfFindings *notes;
} LfListing;

/* Picks the waveform, and starts `out` with a comment that describes it. */
LfListing *lf_listing_new(const LfEpaper *epaper, const LfOptions *options, const char *remark, GString *out,
                          LfFindings *notes, GError **error);
void lf_listing_free(LfListing *listing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfListing, lf_listing_free)

/* NULL past the last. */
const LfWrite *lf_listing_write(const LfListing *listing, size_t index);
/* NULL if the waveform does not send the command. */
const LfWrite *lf_listing_find(const LfListing *listing, uint8_t command);
/* LF_LUT_COUNT if the write holds settings. */
LfLutId lf_listing_lut(const LfListing *listing, const LfWrite *write);

void lf_listing_print(const LfListing *listing, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* A wrapped paragraph that continues the opening comment. */
void lf_listing_explain(const LfListing *listing, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Ends a line with a comment such as "PWR: vgh 20 V, vdh 15.0 V" or "LUTKW: black to white". */
void lf_listing_label(const LfListing *listing, const LfWrite *write);

/* Appends bytes as the language spells them; lf_code_append_bytes() is one. */
typedef void (*LfSpellBytes)(GString *out, const uint8_t *bytes, size_t size);
/* A line for each state of the LUT, with what it does in words. */
void lf_listing_states(const LfListing *listing, const LfWrite *write, const char *indent, LfSpellBytes spell);
/* A C array of the LUT; `declaration` is all that stands before the equals sign. */
void lf_listing_array(const LfListing *listing, const LfWrite *write, const char *declaration, ...) G_GNUC_PRINTF(3, 4);
/* Lets a file that puts arrays in an Arduino's flash compile elsewhere too. */
void lf_listing_define_progmem(const LfListing *listing);

/* Warns of the settings that the waveform gives and the format has no place for. */
void lf_listing_report_losses(const LfListing *listing, const char *format_name,
                              bool (*carries)(const LfListing *listing, const LfSetting *setting));
/* Says that `holder` has the reset value of each setting that the waveform leaves out. */
void lf_listing_report_reset_values(const LfListing *listing, const char *holder);
