/* `try` for each kind of chip that has a 4-wire bus. `report` is not NULL. */
#pragma once

#include "device/device.h"
#include "model/project.h"

#define LF_DEFAULT_PATTERN "card"

bool lf_try_epaper(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                   LfFindings *notes, GError **error);
bool lf_try_stn(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                LfFindings *notes, GError **error);
