/* A device straight on a simulated chip that the test can look into. */
#pragma once

#include "device/device.h"
#include "device/sim/sim.h"
#include "support/support.h"

#define OTP_SIZE 6144
#define BANK_SIZE 0xC00

typedef struct Fixture Fixture;
struct Fixture {
    LfSim *sim;
    LfDevice *device;
    LfOptions *options;
    GString *report;
    GError *error;      /* of the last call */
    GString *questions; /* a letter each: B for the burn, + and - for VPP */
    char *plan;
    bool consents, switches_on, switches_off;
    void (*on_consent)(Fixture *fixture);
    unsigned polls, cancel_at_poll; /* 0 never cancels */
    unsigned progress_calls;
};

/* `content` is OTP_SIZE bytes, or NULL for a blank chip. */
Fixture *fixture_new(const char *chip, const uint8_t *content);
/* The same, behind another transport to `sim`. Takes both. */
Fixture *fixture_new_on(LfSim *sim, LfTransport *transport);
/* Fails the test if VPP is on or the chip saw a breach. */
void fixture_free(Fixture *fixture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fixture, fixture_free)

/* These return what lutforge-prog would exit with. */
int fixture_burn(Fixture *fixture, const LfProject *project);
int fixture_try(Fixture *fixture, const LfProject *project, LfFindings *notes);
void fixture_move_to_bank_1(Fixture *fixture);
/* Changes what DTM1 loads, as noise on the wire would. */
void fixture_spoil_data(Fixture *fixture, void (*spoil)(uint8_t *loaded));
/* Power comes back, and the fault is gone. */
void fixture_mend(Fixture *fixture);
#define assert_chip_holds(fixture, image) cr_assert_arr_eq((fixture)->sim->epaper.otp, image, OTP_SIZE)

typedef struct {
    uint8_t bytes[OTP_SIZE];
} Image;

Image image_blank(void);
Image image_of(const LfProject *project);
/* A relative path is in the scratch folder. A missing file is a blank chip. */
Image image_read(const char *path);
LfProject *project_of(const char *chip, const Image *image);
/* The example project; and one that needs some of its zeros to be ones. */
LfProject *example_project(const char *chip);
LfProject *other_project(const char *chip);

/* The shell command for lutforge-prog with a simulated chip behind a real transport: serial, gpio, spi or ftdi. */
const char *rig_command(const char *transport, const char *environment, const char *arguments);
