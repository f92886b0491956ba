/* Errors.
 *
 * A function that can fail takes a GError ** last, and returns false or NULL. The message is ready to print. It has
 * one line for each fault, in a compiler's form, with the place, the cause and the remedy:
 *
 *     panel.yaml:12:14: error: vcom_dc -1.52 V is not a step; use -1.50 V or -1.55 V
 */
#ifndef LUTFORGE_ERROR_H
#define LUTFORGE_ERROR_H

#include <glib.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Marks what the shared libraries export. */
#define LF_API __attribute__((visibility("default")))

G_BEGIN_DECLS

#define LF_ERROR (lf_error_quark())

typedef enum {
    LF_ERROR_INPUT,          /* an input or an option cannot be read or encoded */
    LF_ERROR_OUTPUT,         /* an output cannot be written; an existing file is untouched */
    LF_ERROR_DEVICE,         /* the device failed or a burn was refused; the chip is unchanged */
    LF_ERROR_DEVICE_CHANGED, /* a burn failed, and the chip has changed or may have */
} LfErrorCode;

LF_API GQuark lf_error_quark(void);

G_END_DECLS

#endif
