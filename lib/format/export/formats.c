#include "format/export/formats.h"

const LfExporter *const lf_epaper_exporters[] = {
    &lf_export_c,
    &lf_export_gxepd2,
    &lf_export_waveshare,
    &lf_export_waveshare_blob,
    &lf_export_python,
    &lf_export_bb_epaper,
    &lf_export_adafruit,
    &lf_export_circuitpython,
    &lf_export_zephyr,
    &lf_export_esphome,
    NULL,
};
