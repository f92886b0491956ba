/* Devices: a panel behind a programmer, such as "serial:/dev/ttyACM0" or "sim:chip.bin".
 *
 * Nothing here has been tried on a real panel; it has been tested against a simulated chip only.
 *
 * Every call blocks, and calls back on its own thread. Use a device from one thread at a time. Each call resets and
 * identifies the chip anew, so panels may be swapped between calls. A `report` gets text for people appended; it may
 * be NULL. Only lf_device_burn() changes the OTP, and only it fails with LF_ERROR_DEVICE_CHANGED. Verify, plan and
 * burn accept each other's options, so that one set serves all three.
 */
#ifndef LUTFORGE_DEVICE_H
#define LUTFORGE_DEVICE_H

#include <lutforge/project.h>

G_BEGIN_DECLS

typedef struct LfDevice LfDevice;

typedef enum {
    LF_ASK_BURN,    /* the text is the plan; true consents to it */
    LF_ASK_VPP_ON,  /* no line switches VPP, so a person must; true says that it is done */
    LF_ASK_VPP_OFF, /* follows every LF_ASK_VPP_ON that was answered true, after a cancellation too */
} LfQuestion;

typedef bool (*LfAskFunc)(LfQuestion question, const char *text, void *data);
/* `fraction` runs from 0 to 1 within each step. Never called while VPP is on. */
typedef void (*LfProgressFunc)(const char *step, double fraction, void *data);
/* Polled often, also while VPP is on, so it must not block. True makes the call switch everything off and fail. */
typedef bool (*LfCancelledFunc)(void *data);

/* Options: "chip", "dummy-byte", "timeout" and "trace". */
LF_API LfDevice *lf_device_open(const char *programmer, const LfOptions *options, GError **error);
/* Frees the device, whatever it returns. Fails if the trace cannot be written. Takes NULL. */
LF_API bool lf_device_close(LfDevice *device, GError **error);
/* Any may be NULL. Without `ask`, every answer is no. */
LF_API void lf_device_set_callbacks(LfDevice *device, LfAskFunc ask, LfProgressFunc progress, LfCancelledFunc cancelled,
                                    void *data);

/* The OTP, from two reads that agree. */
LF_API LfProject *lf_device_read(LfDevice *device, LfFindings *notes, GError **error);
/* Compares what a burn of the project would set, and reports the differences by field. Option: "to-bank". */
LF_API bool lf_device_verify(LfDevice *device, const LfProject *project, const LfOptions *options, bool *equal,
                             GString *report, GError **error);
/* Reports what a burn would change. If the burn is impossible, it reports and then fails. Options: "to-bank",
 * "retire" and "force". */
LF_API bool lf_device_plan(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                           GError **error);
/* Plans, saves a backup, asks LF_ASK_BURN, programs and verifies. After a failure, the same call finishes the job.
 * Options: those of the plan, "backup" (a file, or a folder for an automatic name) and "log". */
LF_API bool lf_device_burn(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                           GError **error);
/* Shows a picture with the project's settings in registers. E-paper is powered down afterwards; an LCD stays lit.
 * Options: "image"; for e-paper also "waveform", "at", "old", "size" and "vcom-dc". */
LF_API bool lf_device_try(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                          LfFindings *notes, GError **error);

G_END_DECLS

#endif
