/* The file formats of captures. Each lists its channels, starts the decoder and feeds it. */
#pragma once

#include "format/capture/lines.h"
#include "format/capture/spi.h"

/* `head` is the start of the text. */
bool lf_vcd_detect(const char *head);
bool lf_vcd_read(LfLines *lines, LfSpi *spi, GError **error);

bool lf_logic_csv_detect(const char *head);
bool lf_logic_csv_read(LfLines *lines, LfSpi *spi, GError **error);

/* Any zip archive, so that another analyser's is refused by name. */
bool lf_session_detect(const uint8_t *head, size_t size);
bool lf_session_read(FILE *file, LfSpi *spi, GError **error);
