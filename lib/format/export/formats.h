/* The e-paper export formats, each in a file of its name. */
#pragma once

#include "format/kind.h"

extern const LfExporter lf_export_c;
extern const LfExporter lf_export_gxepd2;
extern const LfExporter lf_export_waveshare;
extern const LfExporter lf_export_waveshare_blob;
extern const LfExporter lf_export_python;
extern const LfExporter lf_export_bb_epaper;
extern const LfExporter lf_export_adafruit;
extern const LfExporter lf_export_circuitpython;
extern const LfExporter lf_export_zephyr;
extern const LfExporter lf_export_esphome;
