/* A simulated chip, at the level of bytes on the bus. It follows the datasheets and shares no code with the programmer,
 * so that it can catch the programmer out: what a real chip would ignore or be harmed by is recorded as a breach. */
#pragma once

#include "chip/epaper-chip.h"
#include "device/transport.h"
#include "stn/frame.h"

#define LF_SIM_CELSIUS 23
/* What its VCOM measurement finds: -1.50 V. */
#define LF_SIM_VCOM_CODE 0x1C

typedef enum {
    LF_FAULT_NONE,
    LF_FAULT_ABSENT,  /* SDA and BUSY_N float high */
    LF_FAULT_BUSY,    /* BUSY_N never rises */
    LF_FAULT_NO_VPP,  /* VPP does not reach the chip */
    LF_FAULT_NOISY,   /* reads flip bits; the number is the seed */
    LF_FAULT_STUCK,   /* a bit of the address stays 1 */
    LF_FAULT_WEAK,    /* bits need that number of passes */
    LF_FAULT_CUT,     /* power is lost once that number of bytes have changed */
    LF_FAULT_STALL,   /* BUSY_N never rises after APG or DRF */
    LF_FAULT_ONE_WAY, /* a level shifter blocks reads */
} LfFaultKind;

typedef struct {
    LfFaultKind kind;
    uint32_t number;
    uint8_t bits; /* those that are stuck; or, for a cut, those of the next byte that still go to 0 */
} LfFault;

typedef struct {
    uint8_t *otp;
    size_t otp_size;
    uint8_t *passes; /* that each weak byte has had */
    uint32_t changed_bytes;
    bool sends_dummy;
    uint8_t dummy;

    bool program_mode, powered, asleep;
    uint64_t busy_until_us;
    uint8_t command;
    bool ignoring; /* the command and its data */
    size_t position;
    GByteArray *data[256]; /* what each command was last sent since reset; NULL if it was not */
    unsigned refreshes;
    uint8_t vcom_code;
} LfSimEpaper;

typedef struct {
    LfStn registers;
    LfStnFrame ram;
    const LfStnCommand *pending; /* it waits for its second byte */
    uint8_t bytes[LF_STN_MAX_COMMAND_SIZE];
} LfSimStn;

typedef struct LfSim LfSim;

typedef struct {
    void (*reset)(LfSim *sim);
    void (*write)(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size);
    /* NULL for a chip that never drives SDA, and has no BUSY_N. */
    void (*read)(LfSim *sim, uint8_t *bytes, size_t size);
    bool (*is_talking)(const LfSim *sim);
    bool (*is_busy)(const LfSim *sim);
    unsigned (*reset_wait_us)(const LfSim *sim);
} LfSimModel;

extern const LfSimModel lf_sim_epaper_model, lf_sim_stn_model;

struct LfSim {
    const LfChip *chip;
    const LfSimModel *model;
    LfFault fault;
    char *path;        /* of the OTP's file; NULL to keep it in memory only */
    GError *trouble;   /* the first failure to save it */
    GString *breaches; /* a line each */
    GRand *noise;

    uint64_t now_us; /* its owner moves it on */
    bool dead, in_reset, vpp;
    uint64_t ready_us, vpp_changed_us;
    unsigned vpp_rises;

    LfSimEpaper epaper;
    LfSimStn stn;
};

/* A blank e-paper or STN chip. */
LfSim *lf_sim_new(const LfChip *chip);
/* From an address with the keys of lf_sim_transport. */
LfSim *lf_sim_open(const LfAddress *address, LfChipHints hints, GError **error);
void lf_sim_free(LfSim *sim);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfSim, lf_sim_free)

void lf_sim_write(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size);
void lf_sim_read(LfSim *sim, uint8_t *bytes, size_t size);
/* Whether the chip drives SDA for the next data byte. */
bool lf_sim_is_talking(const LfSim *sim);
void lf_sim_set_reset(LfSim *sim, bool high);
void lf_sim_set_vpp(LfSim *sim, bool on);
bool lf_sim_busy_is_high(const LfSim *sim);

void lf_sim_breach(LfSim *sim, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* What APG does to the cells, given what DTM1 loaded. */
void lf_sim_program(LfSim *sim, const uint8_t *pattern);

/* A transport straight to a chip that the caller keeps. */
LfTransport *lf_sim_transport_new(LfSim *sim);
