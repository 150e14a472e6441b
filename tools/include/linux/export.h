/* SPDX-License-Identifier: GPL-2.0 */
/* ../kernel.h stands in for this header. */
