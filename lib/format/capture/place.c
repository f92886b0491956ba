#include "format/capture/place.h"

#include <inttypes.h>

#include "base/quantity.h"

char *lf_places_describe(const LfPlaces *places, uint64_t position)
{
    if (!places->counts_samples)
        return g_strdup_printf("%s:%" PRIu64, places->path, position);
    if (places->sample_hz >= 1)
        return g_strdup_printf("%s at %s s", places->path, lf_fixed((double)position / places->sample_hz, 6).text);
    return g_strdup_printf("%s at sample %" PRIu64, places->path, position);
}
