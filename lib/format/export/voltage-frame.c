#include "format/export/voltage-frame.h"

#include <string.h>

static const struct {
    uint8_t command;
    size_t index;
    const char *label;
} elements[] = {
    {LF_COMMAND_PLL, 0, "frame rate"},  {LF_COMMAND_PWR, 2, "VDH"},      {LF_COMMAND_PWR, 3, "VDL"},
    {LF_COMMAND_PWR, 4, "VDHR"},        {LF_COMMAND_VDCS, 0, "VCOM DC"}, {LF_COMMAND_PWR, 0, "power sources"},
    {LF_COMMAND_PWR, 1, "VGH and VGL"},
};

const char *lf_waveshare_lut_name(LfLutId lut)
{
    static const char *const names[LF_LUT_COUNT] = {"LUT_VCOM_7IN5_V2", "LUT_WW_7IN5_V2", "LUT_BW_7IN5_V2",
                                                    "LUT_WB_7IN5_V2",   "LUT_BB_7IN5_V2", "LUT_BD_7IN5_V2"};
    return names[lut];
}

/* The driver always sends the whole frame, so what the waveform leaves out gets its reset value. */
static uint8_t register_byte(const LfWaveform *waveform, uint8_t command, size_t index)
{
    const LfRegister *target = lf_epaper_chip_register(lf_epaper_chip(waveform->chip), command);
    uint8_t data[LF_MAX_REGISTER_SIZE] = {0};
    if (target) {
        memcpy(data, target->fixed, sizeof data);
        lf_layout_encode(&target->layout, &waveform->codes, data);
    }
    return data[index];
}

void lf_voltage_frame_append(const LfListing *listing)
{
    for (size_t i = 0; i < G_N_ELEMENTS(elements); i++)
        lf_listing_print(listing, "    0x%02X,  %s %s\n",
                         register_byte(listing->waveform, elements[i].command, elements[i].index), listing->remark,
                         elements[i].label);
}

bool lf_voltage_frame_name_byte(const LfListing *listing, uint8_t command, size_t index)
{
    for (size_t i = 0; i < G_N_ELEMENTS(elements); i++) {
        if (elements[i].command == command && elements[i].index == index) {
            lf_listing_print(listing, LF_VOLTAGE_FRAME_NAME "[%zu]", i);
            return true;
        }
    }
    return false;
}
