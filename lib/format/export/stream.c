#include "format/export/stream.h"

#include <string.h>

#define HEAD_SIZE 2

void lf_listing_stream(const LfListing *listing, LfStreamOrder order, LfSpellBytes spell)
{
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        uint8_t row[HEAD_SIZE + LF_MAX_LUT_SIZE];
        row[0] = order == LF_STREAM_LENGTH_FIRST ? (uint8_t)(write->size + 1) : write->command;
        row[1] = order == LF_STREAM_LENGTH_FIRST ? write->command : (uint8_t)write->size;
        memcpy(row + HEAD_SIZE, write->data, write->size);

        bool is_lut = lf_listing_lut(listing, write) < LF_LUT_COUNT;
        lf_listing_print(listing, "    ");
        spell(listing->out, row, HEAD_SIZE + (is_lut ? 0 : write->size));
        lf_listing_label(listing, write);
        if (is_lut)
            lf_listing_states(listing, write, "        ", spell);
    }
}
