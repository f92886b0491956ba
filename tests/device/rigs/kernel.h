/* A Raspberry Pi's GPIO chips and spidev, with the Waveshare HAT and VPP's switch on line 23. */
#pragma once

#include <lutforge/error.h>

bool rig_kernel_owns_path(const char *path);
bool rig_kernel_owns_request(unsigned long request);
/* These return a negated errno on failure. */
int rig_kernel_open(const char *path);
int rig_kernel_ioctl(int descriptor, unsigned long request, void *argument);
