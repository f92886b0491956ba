/* What the commands share: opening the programmer and the file, and closing with the truth about the chip. */
#pragma once

#include "common/cli.h"
#include "device/extras.h"

#define PROG_OPTION_TO_BANK                                                                                            \
    {                                                                                                                  \
        "to-bank", 0, "N", "put the file's active bank into this bank"                                                 \
    }
#define PROG_OPTION_RETIRE                                                                                             \
    {                                                                                                                  \
        "retire", 0, NULL, "retire bank 0 once bank 1 verifies, so that the chip uses bank 1"                          \
    }
#define PROG_OPTION_FORCE                                                                                              \
    {                                                                                                                  \
        "force", 0, NULL, "accept a file in which `lutforge check` finds errors"                                       \
    }

typedef struct {
    const CliCall *call;
    LfDevice *device;
    LfProject *project; /* of the first argument, if there is one */
    GString *report;    /* printed when the session ends */
    bool may_have_burnt;
} Session;

typedef CliExit (*SessionJob)(Session *session, GError **error);

/* Opens the file, if the command has one, and the programmer; runs the job; closes and prints. With `needs_otp`, a file
 * for a chip without one is refused first. */
CliExit session_run(const CliCall *call, bool needs_otp, SessionJob job, GError **error);
/* Prints the report and the notes so far, and empties them. */
void session_flush(Session *session);
