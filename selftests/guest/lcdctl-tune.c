// SPDX-License-Identifier: GPL-2.0
/* lcdctl tune, answered by a user who looks at the glass. Needs the counted clock. */
#include <signal.h>
#include <sys/wait.h>

#include "lcdctl.h"

#define QUESTION	"[y/n] "
#define ADVICE		"\ndtparam=busy_time_ns="

#define SLOWER_THAN_ANY_KERNEL_NS	300000

struct module {
	enum controller controller;
	long present_ns, needed_ns;
};

struct dialogue {
	pid_t tune;
	int answers, questions;
	char said[4096];
};

static struct rig *start_module(const struct module *module, struct wiring wiring)
{
	struct rig *rig = start(wiring);

	rig_set(rig, "busy_time_ns", format("%ld", module->present_ns));
	sim_control(rig, "busy-time %ld", module->needed_ns);
	return rig;
}

static long wait_of(struct rig *rig)
{
	return atol(read_text(rig_path(rig, "busy_time_ns")));
}

static struct dialogue *begin_tuning(void)
{
	struct dialogue *dialogue = calloc(1, sizeof(*dialogue));
	int in[2], out[2];

	CHECK(!pipe2(in, O_CLOEXEC) && !pipe2(out, O_CLOEXEC));
	dialogue->tune = fork();
	if (!dialogue->tune) {
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		dup2(out[1], STDERR_FILENO);
		execl(LCDCTL, "lcdctl", "tune", NULL);
		_exit(127);
	}
	close(in[0]);
	close(out[1]);
	dialogue->answers = in[1];
	dialogue->questions = out[0];
	return dialogue;
}

/* False once lcdctl has ended. What it has said since the last question is kept. */
static bool is_asked(struct dialogue *dialogue)
{
	char *end = memset(dialogue->said, 0, sizeof(dialogue->said));

	while (!strstr(dialogue->said, QUESTION)) {
		if (read(dialogue->questions, end++, 1) != 1)
			return false;
	}
	return true;
}

static int exit_status(struct dialogue *dialogue)
{
	int status;

	CHECK(waitpid(dialogue->tune, &status, 0) > 0 && WIFEXITED(status));
	return WEXITSTATUS(status);
}

static bool pattern_is_right(struct rig *rig)
{
	struct glass *glass = read_glass(rig);
	unsigned int x, y;

	if (rig->fb < 0)
		return !strcmp(read_cells(rig), "A234567AB234567B");
	for (y = 0; y < glass->height; y++)
		for (x = 0; x < glass->width; x++)
			if (DOT(glass, x, y) != ((x + y) % 7 < 3))
				return false;
	return true;
}

static long advice_in(const char *said)
{
	check_holds(said, ADVICE);
	return atol(strstr(said, ADVICE) + strlen(ADVICE));
}

static void finds_the_wait(const void *arg)
{
	const struct module *module = arg;
	struct dialogue *dialogue;
	struct glass *before;
	struct rig *rig;
	long advice;

	if (module->needed_ns < SLOWER_THAN_ANY_KERNEL_NS)
		need_quick_kernel();
	rig = start(small_panels[module->controller]);
	before = copy_glass(show_random_content(rig));
	rig_set(rig, "busy_time_ns", format("%ld", module->present_ns));
	sim_control(rig, "busy-time %ld", module->needed_ns);
	dialogue = begin_tuning();
	while (is_asked(dialogue))
		put(dialogue->answers, pattern_is_right(rig) ? "y\n" : " No\n");
	CHECK_EQUAL(exit_status(dialogue), 0);

	/* At least a tenth to spare; at most one step too long, and then the margin */
	advice = advice_in(dialogue->said);
	CHECK_RANGE(advice, module->needed_ns * 11 / 10, module->needed_ns * 19 / 10);
	CHECK_EQUAL(wait_of(rig), advice);
	CHECK_GLASS(rig, before);

	/* The trials lost bytes on purpose. The result must not. */
	sim_forgive(rig);
	show_random_content(rig);
}

static void keeps_a_wait_that_is_right(const void *arg)
{
	struct dialogue *dialogue;
	struct rig *rig;

	need_quick_kernel();
	rig = start_module(&(struct module){ KS0108, 30000, 28000 }, small_panels[KS0108]);
	dialogue = begin_tuning();
	while (is_asked(dialogue))
		put(dialogue->answers, pattern_is_right(rig) ? "y\n" : "n\n");
	CHECK_EQUAL(exit_status(dialogue), 0);
	CHECK_STRING(dialogue->said, "Keep the present wait of 30000 ns.\n");
	CHECK_EQUAL(wait_of(rig), 30000);
	sim_forgive(rig);
}

/* @arg is a signal, or NULL for the end of the input. */
static void restores_when_interrupted(const void *arg)
{
	struct rig *rig = start(small_panels[T6963C]);
	struct glass *before = copy_glass(show_random_content(rig));
	long present = wait_of(rig);
	struct dialogue *dialogue = begin_tuning();

	CHECK(is_asked(dialogue));
	put(dialogue->answers, "perhaps\n");
	CHECK(is_asked(dialogue));
	CHECK_EQUAL(wait_of(rig), present);
	put(dialogue->answers, "y\n");
	CHECK(is_asked(dialogue));
	CHECK(wait_of(rig) < present);

	if (arg)
		kill(dialogue->tune, (long)arg);
	else
		close(dialogue->answers);
	CHECK(!is_asked(dialogue));
	check_holds(dialogue->said, "interrupted");
	CHECK_EQUAL(exit_status(dialogue), 1);
	CHECK_EQUAL(wait_of(rig), present);
	CHECK_GLASS(rig, before);
	sim_forgive(rig);
}

static void advises_only_what_was_tried(const void *arg)
{
	struct rig *rig =
		start_module(&(struct module){ KS0108, 30000, 100 }, small_panels[KS0108]);
	struct dialogue *dialogue = begin_tuning();
	long byte_ns;

	while (is_asked(dialogue))
		put(dialogue->answers, "y\n");
	CHECK_EQUAL(exit_status(dialogue), 0);
	check_holds(dialogue->said, "No wait was too short");

	/* How quickly this host can send at all */
	rig_set(rig, "busy_time_ns", "1000");
	sim_zero(rig);
	show_random_content(rig);
	byte_ns = (sim_stat(rig, "last_strobe_ns") - sim_stat(rig, "first_strobe_ns")) /
		  sim_stat(rig, "writes");
	if (!strstr(dialogue->said, "Keep the present wait"))
		CHECK_RANGE(advice_in(dialogue->said), byte_ns, 30000);
}

static void refuses_endless_answers(const void *arg)
{
	start(small_panels[SPLC780]);
	refuses("lcdctl tune </dev/zero", 1, "that answer is too long; busy_time_ns goes back");
	refuses("yes perhaps | lcdctl tune >/dev/null", 1, "too many answers");
}

static void gives_up(const void *arg)
{
	struct rig *rig = start(small_panels[SPLC780]);

	rig_set(rig, "busy_time_ns", "500000");
	refuses("yes n | lcdctl tune", 1, "no wait helps");
	CHECK_EQUAL(wait_of(rig), 500000);
}

int main(void)
{
	static const struct module modules[] = {
		{ SPLC780, 100000, 38000 }, { SPLC780, 100000, 500000 },
		{ KS0108, 30000, 12000 }, { KS0108, 30000, 60000 },
		{ T6963C, 16000, 8000 }, { T6963C, 4069, 12000 },
	};
	const struct module *module;

	begin_tests();
	for (module = modules; module < modules + ARRAY_SIZE(modules); module++)
		run_test(finds_the_wait, module, "tune asks its way from %ld to a %s's %ld ns",
			 module->present_ns, small_panels[module->controller].name,
			 module->needed_ns);
	run_test(keeps_a_wait_that_is_right, NULL, "tune does not lengthen a wait that works");
	run_test(restores_when_interrupted, (void *)SIGINT, "tune restores all on Ctrl-C");
	run_test(restores_when_interrupted, (void *)SIGHUP, "tune restores all on a hang-up");
	run_test(restores_when_interrupted, NULL, "tune restores all at the end of its input");
	run_test(advises_only_what_was_tried, NULL, "tune advises no wait below the host's pace");
	run_test(refuses_endless_answers, NULL, "tune refuses input without line ends");
	run_test(gives_up, NULL, "tune says when no wait helps");
	return end_tests();
}
