// SPDX-License-Identifier: GPL-2.0
/* Runs the tests and prints TAP. */
#include <stdlib.h>

#include "../../lib/tap.h"
#include "harness.h"

#define MAX_TESTS	512

static struct test {
	const char *sentence;
	void (*run)(const void *argument);
	const void *argument;
} tests[MAX_TESTS];
static unsigned int test_count;
static bool failed, provoked[VIOLATIONS];

void add_test(const char *sentence, void (*run)(const void *), const void *argument)
{
	tests[test_count++] = (struct test) { sentence, run, argument };
}

void expect_equal(long long actual, long long wanted, const char *text, const char *file, int line)
{
	if (actual == wanted)
		return;
	printf("# %s:%d: %s is %#llx, not %#llx\n", file, line, text, actual, wanted);
	failed = true;
}

void expect_violation(const char *name, unsigned int count)
{
	unsigned int found = 0;

	state();
	for (int i = 0; i < VIOLATIONS; i++) {
		unsigned int actual = panel->count.violations[i];

		if (!strcmp(name, violation_names[i])) {
			found = actual;
			provoked[i] |= actual;
		} else if (actual) {
			printf("# unexpected violation: %s %u\n", violation_names[i], actual);
			failed = true;
		}
		panel->count.violations[i] = 0;
	}
	expect_equal(found, count, name, __FILE__, __LINE__);
}

void expect_cells(unsigned int row, const char *codes)
{
	struct panel_state now = state();
	u8 *cells = malloc(now.columns * now.rows), *shown = cells + row * now.columns;

	panel_get_cells(panel, cells);
	if (memcmp(shown, codes, strlen(codes))) {
		printf("# row %u is '%.*s', not '%s'\n", row, (int)now.columns, shown, codes);
		failed = true;
	}
	free(cells);
}

static u8 *glass(void)
{
	u8 *dots = malloc(panel->config.glass_width * panel->config.glass_height);

	state();
	panel_get_glass(panel, dots);
	return dots;
}

void expect_dots(unsigned int x, unsigned int y, const char *picture)
{
	u8 *dots = glass(), *row = dots + y * panel->config.glass_width + x, *dot = row;
	char *shown = strdup(picture);

	for (char *mark = shown; *mark; mark++) {
		if (*mark == ' ') {
			row += panel->config.glass_width;
			dot = row;
		} else {
			*mark = *dot++ ? '#' : '.';
		}
	}
	if (strcmp(shown, picture)) {
		printf("# at %u,%u the glass has '%s', not '%s'\n", x, y, shown, picture);
		failed = true;
	}
	free(shown);
	free(dots);
}

unsigned int dots_on(void)
{
	unsigned int count = 0;
	u8 *dots = glass();

	for (u32 i = 0; i < panel->config.glass_width * panel->config.glass_height; i++)
		count += dots[i];
	free(dots);
	return count;
}

static void all_were_provoked(const void *unused)
{
	for (int i = 0; i < VIOLATIONS; i++)
		expect_equal(provoked[i], true, violation_names[i], __FILE__, __LINE__);
}

int main(void)
{
	add_test("every violation has been provoked by some test", all_were_provoked, NULL);
	setlinebuf(stdout);
	for (unsigned int i = 0; i < test_count; i++) {
		failed = false;
		tests[i].run(tests[i].argument);
		if (panel)
			expect_violation("", 0);
		tap_result(!failed, "%s", tests[i].sentence);
	}
	return tap_end();
}
