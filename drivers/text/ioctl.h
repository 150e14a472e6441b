/* SPDX-License-Identifier: GPL-2.0 */
/* The request with which lcdctl reads a text node's dots. */
#ifndef MONOLCD_IOCTL_H
#define MONOLCD_IOCTL_H

#include <linux/ioctl.h>
#include <linux/types.h>

/**
 * struct monolcd_shapes - where to put the text as it is painted
 * @address: gets eight bytes for each cell, row by row: its dots from the top, bit 5 leftmost
 * @size: of that buffer, exactly
 */
struct monolcd_shapes {
	__u64 address;
	__u64 size;
};

#define MONOLCD_GET_SHAPES	_IOW('L', 0x40, struct monolcd_shapes)

#endif
