/* Reading an e-paper project: banks, temperature ranges and waveforms.
 *
 * The project owns everything here. The pointers last until it is changed or freed.
 */
#ifndef LUTFORGE_EPAPER_H
#define LUTFORGE_EPAPER_H

#include <lutforge/project.h>

G_BEGIN_DECLS

typedef struct LfBank LfBank;
typedef struct LfRange LfRange;
typedef struct LfWaveform LfWaveform;

/* Bank 0 or 1. NULL if it is blank, or the chip is not an e-paper chip. */
LF_API const LfBank *lf_project_bank(const LfProject *project, unsigned index);
/* The bank that the chip uses. NULL if neither check code is valid. */
LF_API const LfBank *lf_project_active_bank(const LfProject *project);
/* NULL if there is none of that name. */
LF_API const LfWaveform *lf_project_waveform(const LfProject *project, const char *name);

/* The range that the chip selects at this temperature. NULL if that range is unprogrammed. */
LF_API const LfRange *lf_bank_select_range(const LfBank *bank, int celsius);
LF_API unsigned lf_range_index(const LfRange *range);
LF_API const LfWaveform *lf_range_waveform(const LfRange *range);

LF_API const char *lf_waveform_name(const LfWaveform *waveform);
/* The length of the longest LUT, the border's aside. A frame rate that is left out counts as the reset value. */
LF_API uint32_t lf_waveform_frames(const LfWaveform *waveform);
LF_API double lf_waveform_duration_s(const LfWaveform *waveform);

G_END_DECLS

#endif
