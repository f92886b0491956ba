/* What the commands share: opening the programmer and the file, and closing with the truth about the chip. */
#pragma once

#include "common/cli.h"
#include "device/extras.h"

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
