/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_VIOLATION_H
#define SIM_VIOLATION_H

enum violation {
	/* AC figures of the SPLC780; the KS0108 has the first two as well */
	V_TC,
	V_TD,
	V_TPW,
	V_TSP1,
	V_THD1,
	V_TSP2,
	V_THD2,
	/* of the KS0108 */
	V_TWH,
	V_TWL,
	V_TASU,
	V_TAH,
	V_TDSU,
	V_TDHW,
	V_TRS,
	/* of the T6963C */
	V_TCDS,
	V_TCDH,
	V_TCE,
	V_TRD,
	V_TWR,
	V_TDS,
	V_TDH,
	V_TACC,
	/* of the WS0010 */
	V_TCY68,
	V_TPW68,
	V_TAS68,
	V_TAH68,
	V_TDS68,
	V_TDH68,
	V_TACC68,
	/* of the ST7920, which also has V_TC, V_TPW and V_TAH */
	V_TAS,
	V_TDSW,
	V_TH,
	V_TDDR,
	V_TRW,
	V_TSCYC,
	V_TSHW,
	V_TSLW,
	V_TSDS,
	V_TSDH,
	V_TCSS,
	V_TCSH,
	/* of a port expander */
	V_FSCL,
	/* Rules that have no symbol */
	V_BUS_CONTENTION,
	V_WRITE_WHILE_BUSY,
	V_READ_WHILE_BUSY,
	V_STROBE_WHILE_BUSY,
	V_WRITE_IN_RESET,
	V_ILLEGAL_COMMAND,
	V_POWER_ON_WAIT,
	V_INIT_WAIT,
	V_BAD_ADDRESS,
	V_LATE_FUNCTION_SET,
	V_JOINT_SELECT,
	V_RESET_PULSE,
	V_READ_AND_WRITE,
	V_WRITE_WHILE_STALLED,
	V_AUTO_MODE,
	V_MISSING_OPERAND,
	V_BAD_OPERAND,
	V_WRITE_BEYOND_RAM,
	V_DISPLAY_BEYOND_RAM,
	V_BAD_FRAME,
	V_CLOCK_WHILE_DESELECTED,
	V_POLL_AFTER_CLEAR,
	V_BOOSTER,
	VIOLATIONS
};

extern const char *const violation_names[VIOLATIONS];

#endif
