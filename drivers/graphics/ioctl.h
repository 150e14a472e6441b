/* SPDX-License-Identifier: GPL-2.0 */
/* The request with which lcdctl takes a framebuffer from the console. */
#ifndef MONOLCD_FB_IOCTL_H
#define MONOLCD_FB_IOCTL_H

#include <linux/ioctl.h>

/* The console draws nothing until a mode is set, as it is by a switch of terminals. */
#define MONOLCD_HIDE_CONSOLE	_IO('L', 0x41)

#endif
