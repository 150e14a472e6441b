// SPDX-License-Identifier: GPL-2.0
/* Each least time is met exactly, and then missed by 1 ns. The figures are the datasheets'. */
#include "harness.h"

#define SPLC780	"controller=splc780 width=16 height=2"
#define KS0108	"controller=ks0108 width=128 height=64"
#define T6963C	"controller=t6963c width=240 height=64"
#define WS0010	"controller=ws0010 width=16 height=2"
#define ST7920	"controller=st7920 width=128 height=64"
#define SERIAL	ST7920 " serial"

struct limit {
	const char *sentence, *properties, *violation;
	int ns;
	const char *waveform;	/* with %d for the time in question */
};

static const struct limit limits[] = {
	{ "an SPLC780 needs an E cycle of 1000 ns", SPLC780, "tc", 1000 - 450,
	  "rw=1 +999 e=1 +450 e=0 +%d e=1" },
	{ "an SPLC780 needs E high for 450 ns", SPLC780, "tpw", 450,
	  "db=80 +999 e=1 +%d e=0" },
	{ "an SPLC780 needs RS 60 ns before E rises", SPLC780, "tsp1", 60,
	  "rs=1 +%d e=1" },
	{ "an SPLC780 needs R/W 60 ns before E rises", SPLC780, "tsp1", 60,
	  "rw=1 +%d e=1" },
	{ "an SPLC780 needs RS for 20 ns after E falls", SPLC780, "thd1", 20,
	  "db=80 +999 e=1 +999 e=0 +%d rs=1" },
	{ "an SPLC780 needs data 195 ns before E falls", SPLC780, "tsp2", 195,
	  "e=1 +999 db=80 +%d e=0" },
	{ "an SPLC780 needs data for 10 ns after E falls", SPLC780, "thd2", 10,
	  "db=80 e=1 +999 e=0 +%d db=81" },
	{ "an SPLC780 answers 360 ns after E rises", SPLC780, "tD", 360,
	  "rw=1 +999 e=1 +%d sample" },
	{ "an SPLC780 drives the bus for 5 ns after a read", SPLC780, "bus-contention", 5,
	  "rw=1 +999 e=1 +999 e=0 +%d db=0" },
	{ "a 40x4's second chip has the same limits", "controller=splc780 width=40 height=4",
	  "tpw", 450, "db=80 +999 e2=1 +%d e2=0" },
	{ "an SPLC780 needs 4.1 ms after its first Function Set", SPLC780, "init-wait",
	  4100000 - 500, "db=30 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "even a fast SPLC780 needs 100 us after the second", SPLC780 " busy-time-ns=38000",
	  "init-wait", 100000 - 500, "db=30 e=1 +500 e=0 +5000000 e=1 +500 e=0 +%d e=1 +500 e=0" },

	{ "a KS0108 needs an E cycle of 1000 ns", KS0108, "tc", 1000 - 450,
	  "rw=1,cs=1 +999 e=1 +450 e=0 +%d e=1" },
	{ "a KS0108 needs E high for 450 ns", KS0108, "tWH", 450,
	  "cs=1 +999 e=1 +%d e=0" },
	{ "a KS0108 needs E low for 450 ns", KS0108, "tWL", 450,
	  "cs=1 +999 e=1 +999 e=0 +%d e=1" },
	{ "a KS0108 needs RS 140 ns before E rises", KS0108, "tASU", 140,
	  "cs=1 +999 rs=1 +%d e=1" },
	{ "a KS0108 needs its select 140 ns before E rises", KS0108, "tASU", 140,
	  "cs=2 +%d e=1" },
	{ "a KS0108 needs its select for 10 ns after E falls", KS0108, "tAH", 10,
	  "cs=1 +999 e=1 +999 e=0 +%d cs=2" },
	{ "a KS0108 needs data 200 ns before E falls", KS0108, "tDSU", 200,
	  "cs=1 +999 e=1 +999 db=40 +%d e=0" },
	{ "a KS0108 needs data for 10 ns after E falls", KS0108, "tDHW", 10,
	  "cs=1 +999 e=1 +999 e=0 +%d db=40" },
	{ "a KS0108 answers 320 ns after E rises", KS0108, "tD", 320,
	  "rw=1,cs=1 +999 e=1 +%d sample" },
	{ "a KS0108 drives the bus for 20 ns after a read", KS0108, "bus-contention", 20,
	  "rw=1,cs=1 +999 e=1 +999 e=0 +%d db=0" },
	{ "a KS0108 needs reset for 1 us", KS0108, "tRS", 1000,
	  "reset=0 +%d reset=1" },
	{ "a KS0108's RC circuit holds it in reset", KS0108 " reset-delay-us=18000",
	  "write-in-reset", 18000000 - 500, "cs=1 vdd=0 +999 vdd=1 +%d e=1 +500 e=0" },

	{ "a T6963C needs C/D 100 ns before the strobe ends", T6963C, "tCDS", 100,
	  "cd=1 ce=0 wr=0 +999 cd=0 +%d wr=1" },
	{ "a T6963C needs C/D for 10 ns after the strobe", T6963C, "tCDH", 10,
	  "ce=0 wr=0 +999 wr=1 +%d cd=1" },
	{ "a T6963C needs /WR low for 80 ns", T6963C, "tWR", 80,
	  "ce=0 +999 wr=0 +%d wr=1" },
	{ "a T6963C needs /RD low for 80 ns", T6963C, "tRD", 80,
	  "ce=0 +999 rd=0 +%d rd=1" },
	{ "a T6963C needs /CE low for 80 ns", T6963C, "tCE", 80,
	  "wr=0 +999 ce=0 +%d ce=1" },
	{ "a T6963C needs /CE low for 80 ns of a long /WR", T6963C, "tCE", 80,
	  "wr=0 +999 ce=0 +%d wr=1" },
	{ "a T6963C needs data 80 ns before the strobe ends", T6963C, "tDS", 80,
	  "ce=0 wr=0 +999 db=0 +%d wr=1" },
	{ "a T6963C needs data for 40 ns after the strobe", T6963C, "tDH", 40,
	  "ce=0 wr=0 +999 wr=1 +%d db=0" },
	{ "a T6963C answers 150 ns after /RD falls", T6963C, "tACC", 150,
	  "ce=0 +999 rd=0 +%d sample" },
	{ "a T6963C drives the bus for 50 ns after a read", T6963C, "bus-contention", 50,
	  "ce=0 rd=0 +999 rd=1 +%d db=0" },
	{ "a T6963C needs reset for six clocks", T6963C, "reset-pulse", 3051,
	  "reset=0 +%d reset=1" },
	{ "a T6963C's RC circuit holds it in reset", T6963C " reset-delay-us=18000",
	  "write-in-reset", 18000000 - 500, "ce=0 vdd=0 +999 vdd=1 +%d wr=0 +500 wr=1" },

	{ "a WS0010 needs an E cycle of 500 ns", WS0010, "tCY68", 500 - 250,
	  "rw=1 +999 e=1 +250 e=0 +%d e=1" },
	{ "a WS0010 needs E high for 250 ns", WS0010, "tPW68", 250,
	  "e=1 +%d e=0" },
	{ "a WS0010 needs RS 20 ns before E rises", WS0010, "tAS68", 20,
	  "rs=1 +%d e=1" },
	{ "a WS0010 needs data 40 ns before E falls", WS0010, "tDS68", 40,
	  "e=1 +999 db=80 +%d e=0" },
	{ "a WS0010 needs data for 20 ns after E falls", WS0010, "tDH68", 20,
	  "db=80 e=1 +999 e=0 +%d db=81" },
	{ "a WS0010 answers 180 ns after E rises", WS0010, "tACC68", 180,
	  "rw=1 +999 e=1 +%d sample" },
	{ "a WS0010 drives the bus for 10 ns after a read", WS0010, "bus-contention", 10,
	  "rw=1 +999 e=1 +999 e=0 +%d db=0" },

	{ "an ST7920 needs an E cycle of 1800 ns", ST7920, "tc", 1800 - 320,
	  "rw=1 +999 e=1 +320 e=0 +%d e=1" },
	{ "an ST7920 needs E high for 160 ns to write", ST7920, "tpw", 160,
	  "e=1 +%d e=0" },
	{ "an ST7920 needs E high for 320 ns to read", ST7920, "tpw", 320,
	  "rw=1 +999 e=1 +%d e=0" },
	{ "an ST7920 needs RS 10 ns before E rises", ST7920, "tAS", 10,
	  "rs=1 +%d e=1" },
	{ "an ST7920 needs RS for 20 ns after E falls", ST7920, "tAH", 20,
	  "e=1 +999 e=0 +%d rs=1" },
	{ "an ST7920 needs data 40 ns before E falls", ST7920, "tDSW", 40,
	  "e=1 +999 db=80 +%d e=0" },
	{ "an ST7920 needs data for 20 ns after E falls", ST7920, "tH", 20,
	  "db=80 e=1 +999 e=0 +%d db=81" },
	{ "an ST7920 answers 260 ns after E rises", ST7920, "tDDR", 260,
	  "rw=1 +999 e=1 +%d sample" },
	{ "an ST7920 needs reset for 10 us", ST7920, "tRW", 10000,
	  "reset=0 +%d reset=1" },
	{ "an ST7920 needs 100 ms after a reset", ST7920, "power-on-wait", 100000000 - 500,
	  "reset=0 +10000 reset=1 +%d e=1 +500 e=0" },
	{ "an ST7920's RC circuit delays that", ST7920 " reset-delay-us=50000", "power-on-wait",
	  150000000 - 500, "vdd=0 +999 vdd=1 +%d e=1 +500 e=0" },
	{ "an ST7920 needs 140 ms after power-on", ST7920, "power-on-wait", 140000000 - 500,
	  "vdd=0 +999 vdd=1 +%d e=1 +500 e=0" },
	{ "an ST7920 needs 100 us after its first Function Set", ST7920, "init-wait",
	  100000 - 500, "db=30 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an ST7920 needs 10 ms after its first Clear", ST7920, "init-wait",
	  10000000 - 500, "db=1 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "a serial ST7920 needs SCLK high for 300 ns", SERIAL, "tSHW", 300,
	  "sclk=1 +%d sclk=0" },
	{ "a serial ST7920 needs SCLK low for 300 ns", SERIAL, "tSLW", 300,
	  "sclk=1 +999 sclk=0 +%d sclk=1" },
	{ "a serial ST7920 needs SID 40 ns before SCLK rises", SERIAL, "tSDS", 40,
	  "sid=1 +%d sclk=1" },
	{ "a serial ST7920 needs SID for 40 ns after that", SERIAL, "tSDH", 40,
	  "sclk=1 +%d sid=1" },
	{ "a serial ST7920 needs CS 60 ns before SCLK rises", SERIAL, "tCSS", 60,
	  "sel=0 +999 sel=1 +%d sclk=1" },
	{ "a serial ST7920 needs CS for 60 ns after that", SERIAL, "tCSH", 60,
	  "sclk=1 +%d sel=0" },

	{ "a pulse shorter than the posting delay is lost in the queue", SPLC780 " posted-writes",
	  "tpw", 2000, "db=80 +9999 e=1 +%d e=0 +9999" },
	{ "a posted pulse that is read back keeps its width", SPLC780 " posted-writes", "tpw", 450,
	  "db=80 +9999 e=1 sample +%d e=0 sample" },
};

/* In each waveform, a strobe of STROBE_NS follows the time in question. */
#define STROBE_NS	500

static const struct limit busy_times[] = {
	{ "an SPLC780 is busy for 100 us", SPLC780, "write-while-busy", 100000,
	  "db=80 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an SPLC780 is busy for 4.1 ms after Clear", SPLC780, "write-while-busy", 4100000,
	  "db=1 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "a fast SPLC780 is busy in proportion after Home", SPLC780 " busy-time-ns=38000",
	  "write-while-busy", 1558000, "db=2 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an early byte of two nibbles counts once", SPLC780 " four-bit", "write-while-busy",
	  100000, "db=20 e=1 +500 e=0 +%d e=1 +500 e=0 +500 e=1 +500 e=0" },
	{ "a 40x4's second chip has its own busy time", "controller=splc780 width=40 height=4",
	  "write-while-busy", 100000, "db=80 e2=1 +500 e2=0 +%d e2=1 +500 e2=0" },
	{ "an SPLC780's data cannot be read while it is busy", SPLC780, "read-while-busy", 100000,
	  "rs=1,rw=1 +999 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an SPLC780 needs 40 ms after power-on", SPLC780, "power-on-wait", 40000000,
	  "db=30 vdd=0 +999 vdd=1 +%d e=1 +500 e=0" },

	{ "a KS0108 is busy for 28 us from the fall of E", KS0108, "write-while-busy", 28000,
	  "cs=1 +999 e=1 +5000 e=0 +%d e=1 +500 e=0" },
	{ "a KS0108's data cannot be read while it is busy", KS0108, "read-while-busy", 28000,
	  "cs=1,rs=1,rw=1 +999 e=1 +500 e=0 +%d e=1 +500 e=0" },

	{ "a T6963C with 64 rows is busy for 8138 ns after data", T6963C, "write-while-busy", 8138,
	  "ce=0 wr=0 +99 wr=1 +%d wr=0 +500 wr=1" },
	{ "a T6963C is busy for twice as long after a command", T6963C, "write-while-busy", 16276,
	  "cd=1 db=90 ce=0 wr=0 +999 wr=1 +%d wr=0 +500 wr=1" },
	{ "a T6963C with 128 rows is twice as fast", "controller=t6963c width=240 height=128",
	  "write-while-busy", 4069, "ce=0 wr=0 +99 wr=1 +%d wr=0 +500 wr=1" },
	{ "a T6963C's strobe begins only when /CE is low too", T6963C, "write-while-busy", 8138,
	  "wr=0 ce=0 +99 ce=1 +%d ce=0 +500 ce=1" },
	{ "a T6963C's data cannot be read while it is busy", T6963C, "read-while-busy", 8138,
	  "ce=0 rd=0 +999 rd=1 +%d rd=0 +500 rd=1" },

	{ "a WS0010 is busy for 600 us", WS0010, "write-while-busy", 600000,
	  "db=80 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "a WS0010 is busy for 6.2 ms after Clear", WS0010, "write-while-busy", 6200000,
	  "db=1 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "a WS0010's data cannot be read while it is busy", WS0010, "read-while-busy",
	  6200000 - 100, "db=1 e=1 +500 e=0 +100 db=z,rs=1,rw=1 +%d e=1 +500 e=0" },
	{ "a WS0010 needs 500 ms after power-on", WS0010, "power-on-wait", 500000000,
	  "vdd=0 +999 vdd=1 +%d e=1 +500 e=0" },

	{ "an ST7920 at 470 kHz is busy for 82.7 us", ST7920, "write-while-busy", 82723,
	  "e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an ST7920 at 470 kHz is busy for 1.84 ms after a later Clear", ST7920,
	  "write-while-busy", 1838297,
	  "db=1 e=1 +500 e=0 +10000000 e=1 +500 e=0 +%d e=1 +500 e=0" },
	{ "an ST7920's data cannot be read while it is busy", ST7920, "read-while-busy", 82723,
	  "rs=1,rw=1 +999 e=1 +500 e=0 +%d e=1 +500 e=0" },
};

static void fall_short(const struct limit *limit, int ns, const char *violation, unsigned int count)
{
	use_panel(limit->properties);
	play(limit->waveform, limit->ns - ns);
	expect_violation(violation, count);
}

static void try_busy_time(const void *argument)
{
	const struct limit *limit = argument;

	fall_short(limit, 0, "strobe-while-busy", 0);
	fall_short(limit, 1, "strobe-while-busy", 1);
	fall_short(limit, STROBE_NS, "strobe-while-busy", 1);
	expect(panel->count.dropped, 0);
	fall_short(limit, STROBE_NS + 1, limit->violation, 1);
}

static void try_limit(const void *argument)
{
	const struct limit *limit = argument;

	fall_short(limit, 0, limit->violation, 0);
	fall_short(limit, 1, limit->violation, 1);
}

AT_START(add_limits)
{
	for (size_t i = 0; i < ARRAY_SIZE(limits); i++)
		add_test(limits[i].sentence, try_limit, &limits[i]);
	for (size_t i = 0; i < ARRAY_SIZE(busy_times); i++)
		add_test(busy_times[i].sentence, try_busy_time, &busy_times[i]);
}

TEST("an address that changes while E is high breaks its hold time")
{
	use_panel(SPLC780);
	play("e=1 +999 rs=1");
	expect_violation("thd1", 1);
}

TEST("data that changes together with the fall of E is not the data latched")
{
	use_panel(SPLC780);
	play("db=0c e=1 +999 e=0,db=08");
	expect_violation("thd2", 1);
	expect(state().display_on, true);
}

TEST("RS that changes together with the rise of E has no set-up time")
{
	use_panel(SPLC780);
	play("e=1,rs=1");
	expect_violation("tsp1", 1);
}

TEST("a read that comes too early gets wrong data")
{
	use_panel(KS0108);
	expect(play("rw=1,cs=1 +999 e=1 +319 sample"), 0xdf);
	expect_violation("tD", 1);
	expect(play("+1 sample"), 0x20);
}
