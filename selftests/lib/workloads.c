// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <sched.h>
#include <sys/sysinfo.h>
#include <time.h>

#include "workloads.h"

#define KS0108_NS	12000
#define T6963C_64_NS	8138
#define T6963C_128_NS	4069
#define SPLC780_NS	100000

/* Long enough for any update and its rate limit to be over */
#define QUIET_MS	100

struct job {
	struct rig *rig;
	struct frame *frame;
	struct console *console;
	int dev_lcd;
	char rows[16][41];
	char output[128];
	void (*send)(struct job *job);
	void (*check)(struct job *job);
};

static void send_frame(struct job *job)
{
	frame_show(job->frame);
}

static void check_frame(struct job *job)
{
	CHECK_FRAME(job->frame);
}

static void new_frame(struct job *job)
{
	frame_noise(job->frame, 0, job->frame->height);
}

static void prepare_frame(struct job *job)
{
	job->frame = frame_of(job->rig);
	job->send = send_frame;
	job->check = check_frame;
	new_frame(job);
	send_frame(job);
}

static void flip_dot(struct job *job)
{
	((u16 *)job->frame->pixels)[random_below(job->frame->size / 2)] ^= 0xffff;
}

static void scroll_frame(struct job *job)
{
	frame_scroll(job->frame, 8);
}

static void change_nothing(struct job *job)
{
}

static void send_to_console(struct job *job)
{
	put(job->console->fd, job->output);
	rig_sync(job->rig);
}

static void check_console(struct job *job)
{
	struct glass *glass = new_glass(job->rig->wiring.width, job->rig->wiring.height);
	unsigned int y;

	for (y = 0; y < job->console->rows; y++)
		console_draw(job->console, glass, 0, y, job->rows[y], false);
	CHECK_GLASS(job->rig, glass);
	free(glass);
}

static char *add_row(struct job *job, const char *text)
{
	unsigned int last = job->console->rows - 1;

	memmove(job->rows[0], job->rows[1], last * sizeof(job->rows[0]));
	sprintf(job->rows[last], "%s", text);
	return job->rows[last];
}

static void newline_then_line(struct job *job)
{
	sprintf(job->output, "\n%s", add_row(job, console_random_line(job->console)));
}

static void line_then_newline(struct job *job)
{
	char *line = console_random_line(job->console);

	sprintf(job->rows[job->console->rows - 1], "%s", line);
	add_row(job, "");
	sprintf(job->output, "\r%s\n", line);
}

static void prepare_console(struct job *job)
{
	unsigned int y;

	/*
	 * Several CPUs mean the host's clock, on which a redraw can take any time. An update
	 * in the middle of one would send a whole frame, so it has to wait its turn.
	 */
	if (get_nprocs() > 1)
		CHECK(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));

	job->console = console_on(job->rig, 2, "VGA8x8");
	job->send = send_to_console;
	job->check = check_console;
	for (y = 0; y < job->console->rows; y++) {
		newline_then_line(job);
		put(job->console->fd, job->output);
	}
}

static void send_text(struct job *job)
{
	put(job->dev_lcd, job->output);
}

static void check_text(struct job *job)
{
	CHECK_CELLS(job->rig, format("%s|%s", job->rows[0], job->rows[1]));
}

static char other_letter(char letter)
{
	return 'a' + (letter + 1 + random_below(25) + 26 * 4 - 'a') % 26;
}

static void change_all_cells(struct job *job)
{
	unsigned int i;

	for (i = 0; i < 32; i++)
		job->rows[i / 16][i % 16] = other_letter(job->rows[i / 16][i % 16]);
	sprintf(job->output, "\033[H%.16s\n%.16s", job->rows[0], job->rows[1]);
}

static void rewrite_one_cell(struct job *job)
{
	job->rows[1][7] = other_letter(job->rows[1][7]);
	sprintf(job->output, "\f%.16s\n%.16s", job->rows[0], job->rows[1]);
}

static void prepare_text(struct job *job)
{
	job->dev_lcd = open("/dev/lcd", O_WRONLY);
	CHECK(job->dev_lcd >= 0);
	job->send = send_text;
	job->check = check_text;
	change_all_cells(job);
	send_text(job);
}

const struct workload workloads[] = {
	{ "KS0108, random full frame", &fdcg12864b, prepare_frame, new_frame, 8,
	  1056, 528 * KS0108_NS, true },
	{ "KS0108, one dot", &fdcg12864b, prepare_frame, flip_dot, 8, 3, 3 * KS0108_NS, true },
	{ "KS0108, scroll by 8 rows", &fdcg12864b, prepare_frame, scroll_frame, 8,
	  140, 66 * KS0108_NS, true },
	{ "KS0108, fbcon newline and line", &fdcg12864b, prepare_console, newline_then_line, 24,
	  140, 66 * KS0108_NS },
	{ "KS0108, fbcon echo", &fdcg12864b, prepare_console, line_then_newline, 24,
	  0, 131 * KS0108_NS },
	{ "KS0108, same frame again", &fdcg12864b, prepare_frame, change_nothing, 2, 0, 0, true },
	{ "T6963C 240x64, random full frame", &fecg24064b, prepare_frame, new_frame, 4,
	  1930, 1920 * T6963C_64_NS },
	{ "T6963C 240x128, random full frame", &rich240128, prepare_frame, new_frame, 4,
	  3850, 3840 * T6963C_128_NS },
	{ "T6963C 240x128, one dot", &rich240128, prepare_frame, flip_dot, 8,
	  5, 4 * T6963C_128_NS },
	{ "T6963C 240x128, scroll by 8 rows", &rich240128, prepare_frame, scroll_frame, 24,
	  600, 240 * T6963C_128_NS },
	{ "T6963C 240x128, fbcon newline and line", &rich240128, prepare_console,
	  newline_then_line, 24, 600, 240 * T6963C_128_NS },
	{ "T6963C 240x128, fbcon echo", &rich240128, prepare_console, line_then_newline, 24,
	  0, 480 * T6963C_128_NS },
	{ "16x2 on 4 bits, all 32 cells", &fecc1602e, prepare_text, change_all_cells, 8,
	  34, 34 * SPLC780_NS, true },
	{ "16x2 on 4 bits, form feed and one cell", &fecc1602e, prepare_text, rewrite_one_cell, 8,
	  2, 2 * SPLC780_NS, true },
};

const unsigned int workload_count = ARRAY_SIZE(workloads);

static double cpu_ns_of(pid_t pid)
{
	struct timespec time;
	clockid_t clock;

	if (clock_getcpuclockid(pid, &clock) || clock_gettime(clock, &time))
		return 0;
	return time.tv_sec * 1e9 + time.tv_nsec;
}

/* Kernel threads included: that is where the drivers work. */
static double others_cpu_ns(void)
{
	DIR *processes = opendir("/proc");
	struct dirent *entry;
	double total = 0;

	while ((entry = readdir(processes))) {
		if (atoi(entry->d_name) && atoi(entry->d_name) != getpid())
			total += cpu_ns_of(atoi(entry->d_name));
	}
	closedir(processes);
	return total;
}

static void measure_step(struct job *job, struct result *result)
{
	struct rig *rig = job->rig;

	result->cpu_ns -= others_cpu_ns();
	result->cpu_ns -= cpu_ns_of(0);
	job->send(job);
	result->cpu_ns += cpu_ns_of(0);
	sleep_ms(QUIET_MS);
	if (!rig->wiring.peer)
		rig_sync(rig);
	result->cpu_ns += others_cpu_ns();

	result->writes += sim_stat(rig, "writes");
	result->bus_ns += sim_stat(rig, "last_strobe_ns") - sim_stat(rig, "first_strobe_ns");
	result->violations += sim_stat(rig, "violations");
	sim_forgive(rig);
}

struct result run_workload(const struct workload *workload, bool peer)
{
	struct wiring wiring = *workload->wiring;
	struct result result = { };
	struct job job = { };
	unsigned int step;

	wiring.peer = peer;
	job.rig = rig_up(wiring);
	workload->prepare(&job);
	sleep_ms(2 * QUIET_MS);
	if (peer) {
		sim_forgive(job.rig);
	} else {
		rig_sync(job.rig);
		sim_zero(job.rig);
	}

	for (step = 0; step < workload->steps; step++) {
		workload->step(&job);
		measure_step(&job, &result);
		if (!peer)
			job.check(&job);
	}

	result.writes /= workload->steps;
	result.bus_ns /= workload->steps;
	result.cpu_ns /= workload->steps;
	return result;
}
