#include "otp/spread.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    LfSpreadCurve curve, again;
    if (!text || !lf_spread_curve_parse(&curve, text, NULL))
        return 0;
    g_autofree char *written = lf_spread_curve_format(&curve);
    bool reads_back = lf_spread_curve_parse(&again, written, NULL) && again.count == curve.count;
    g_assert(reads_back);
    return 0;
}
