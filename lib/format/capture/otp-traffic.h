/* What the reads and burns in a capture tell of the OTP's content. */
#pragma once

#include "base/findings.h"
#include "chip/epaper-chip.h"

typedef struct LfOtpTraffic LfOtpTraffic;

LfOtpTraffic *lf_otp_traffic_new(const LfChip *chip);
void lf_otp_traffic_free(LfOtpTraffic *otp);

/* The most bytes of one read or burn that matter. */
size_t lf_otp_traffic_capacity(const LfOtpTraffic *otp);
/* `size` counts every byte on the bus; `data` holds them up to the capacity. `damaged` says that bits were lost. */
void lf_otp_traffic_read(LfOtpTraffic *otp, const uint8_t *data, size_t size, bool damaged);
/* The data of a burn, which counts once lf_otp_traffic_program() follows. */
void lf_otp_traffic_load(LfOtpTraffic *otp, const uint8_t *data, size_t size, bool damaged);
void lf_otp_traffic_program(LfOtpTraffic *otp);
void lf_otp_traffic_reset(LfOtpTraffic *otp);

/* The content at the capture's end, with notes on how far it is known. NULL if the capture does not show it; *why then
 * gets the reason, or NULL if the OTP is never touched. */
GBytes *lf_otp_traffic_image(const LfOtpTraffic *otp, const char *path, LfFindings *notes, char **why);
