// SPDX-License-Identifier: GPL-2.0
/* Debian's own programs, and the manual's examples, judged on the glass. */
#include <endian.h>
#include <signal.h>
#include <sys/wait.h>

#include "lib/console.h"

/* busybox has applets with some of these names. */
#define FBI		"/usr/bin/fbi"
#define FBSET		"/usr/bin/fbset"
#define CON2FBMAP	"/usr/bin/con2fbmap"
#define SETFONT		"/usr/bin/setfont"
#define FFMPEG		"/usr/bin/ffmpeg"
#define PYTHON		"/usr/bin/python3"

static u32 crc32_of(const u8 *bytes, size_t count)
{
	u32 crc = ~0;
	int bit;

	while (count--) {
		crc ^= *bytes++;
		for (bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return ~crc;
}

static void put_chunk(FILE *png, const char *type, const void *data, u32 size)
{
	u8 *chunk = malloc(size + 4);
	u32 length = htobe32(size), crc;

	memcpy(mempcpy(chunk, type, 4), data, size);
	crc = htobe32(crc32_of(chunk, size + 4));
	fwrite(&length, 4, 1, png);
	fwrite(chunk, size + 4, 1, png);
	fwrite(&crc, 4, 1, png);
	free(chunk);
}

/* Random dots as an 8-bit grey PNG, in one block that is not compressed. */
static struct glass *make_png(struct rig *rig)
{
	struct glass *glass = new_glass(rig->wiring.width, rig->wiring.height);
	u32 header[4] = { htobe32(glass->width), htobe32(glass->height), htobe32(8 << 24) };
	unsigned int size = (glass->width + 1) * glass->height, i, dot = 0;
	u8 *data = calloc(1, size + 11);
	FILE *png = fopen("/tmp/dots.png", "w");
	u32 low = 1, high = 0, adler;

	memcpy(data, (u8 []){ 0x78, 1, 1, size, size >> 8, ~size, ~size >> 8 }, 7);
	for (i = 0; i < size; i++) {
		if (i % (glass->width + 1)) {
			glass->dots[dot] = random_below(2);
			data[7 + i] = 255 * glass->dots[dot++];
		}
		low = (low + data[7 + i]) % 65521;
		high = (high + low) % 65521;
	}
	adler = htobe32(high << 16 | low);
	memcpy(data + 7 + size, &adler, 4);

	fputs("\x89PNG\r\n\x1a\n", png);
	put_chunk(png, "IHDR", header, 13);
	put_chunk(png, "IDAT", data, size + 11);
	put_chunk(png, "IEND", "", 0);
	CHECK(!fclose(png));
	return glass;
}

static void run_fbi(void *arg)
{
	struct rig *rig = arg;

	dup2(open("/dev/tty4", O_RDWR), STDIN_FILENO);
	dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
	execl(FBI, "fbi", "-d", rig->fb_path, "-noverbose", "/tmp/dots.png", NULL);
}

static void fbi_shows_a_png(const void *arg)
{
	/* As the modules' presets have it */
	bool positive = arg != &fdcg12864b;
	struct rig *rig = rig_up(with(arg, NULL, positive ? "glass = \"positive\";" :
							    "glass = \"negative\";"));
	struct glass *expected = make_png(rig);
	int tries = 0, i;
	pid_t fbi;

	need_program(FBI);
	for (i = 0; i < expected->width * expected->height; i++)
		expected->dots[i] ^= positive;
	console_on(rig, 4, "VGA8x8");
	fbi = spawn(run_fbi, rig);
	/* On a debugging kernel, fbi can take a minute to load. */
	while (!glass_shows(rig, expected) && tries++ < 3000)
		sleep_ms(50);
	CHECK_GLASS(rig, expected);
	kill(fbi, SIGINT);
	waitpid(fbi, NULL, 0);
}

static void fbset_changes_the_depth(const void *arg)
{
	static const unsigned int depths[] = { 32, 1, 16 };
	struct rig *rig = rig_up(fecg24064b);
	unsigned int i;

	need_program(FBSET);
	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		CHECK(!shell(FBSET " -fb %s -depth %u", rig->fb_path, depths[i]));
		CHECK_EQUAL(frame_of(rig)->depth, depths[i]);
		show_random_content(rig);
	}
	CHECK(shell(FBSET " -fb %s -depth 8 2>/dev/null", rig->fb_path));
}

static void con2fbmap_and_setfont(const void *arg)
{
	struct rig *rig = rig_up(*(const struct wiring *)arg);
	struct glass *expected = new_glass(rig->wiring.width, rig->wiring.height);
	/* A PSF 2 header for 256 glyphs of 4x6 */
	const u32 header[] = { 0x864ab572, 0, 32, 0, 256, 6, 6, 4 };
	struct console console = { .font_width = 4, .font_height = 6 };
	FILE *font = fopen("/tmp/tiny.psf", "w");
	unsigned int code, row;

	need_program(CON2FBMAP);
	need_program(SETFONT);
	fwrite(header, sizeof(header), 1, font);
	for (code = 0; code < 256; code++) {
		for (row = 0; row < 6 && code > ' '; row++)
			console.font[code][row] = random_below(16) << 4;
		fwrite(console.font[code], 6, 1, font);
	}
	CHECK(!fclose(font));

	CHECK(!shell("echo >/dev/tty5 && " CON2FBMAP " 5 %d", rig->fb_index));
	console_activate(5);
	CHECK(!shell(SETFONT " -C /dev/tty5 /tmp/tiny.psf"));
	CHECK(!write_text("/dev/tty5", "\033c\033[?25l\n small print"));
	console_draw(&console, expected, 1, 1, "small print", false);
	rig_sync(rig);
	CHECK_GLASS(rig, expected);
}

static void ffmpeg_plays(const void *arg)
{
	struct rig *rig = rig_up(fecg24064b);
	struct glass *expected = make_png(rig);

	need_program(FFMPEG);
	CHECK(!shell(FFMPEG " -nostdin -v error -i /tmp/dots.png -pix_fmt rgb565le -f fbdev %s",
		     rig->fb_path));
	rig_sync(rig);
	CHECK_GLASS(rig, expected);
}

static void c_example_runs(const void *arg)
{
	struct rig *rig = rig_up(fdcg12864b);
	struct glass *expected = new_glass(128, 64);
	unsigned int y;

	memset(expected->dots, 1, 128 * 64);
	for (y = 1; y < 63; y++)
		memset(&DOT(expected, 1, y), 0, 126);
	CHECK(!shell("./example %s", rig->fb_path));
	CHECK_GLASS(rig, expected);
}

/* @arg is the command, but for the framebuffer's number. */
static void python_example_runs(const void *arg)
{
	struct rig *rig = rig_up(fdcg12864b);
	unsigned int x, y, in_text = 0;
	struct glass *glass;

	need_program(PYTHON);
	CHECK(!shell(PYTHON " %s%d", (const char *)arg, rig->fb_index));
	rig_sync(rig);
	glass = read_glass(rig);
	for (y = 0; y < 64; y++) {
		for (x = 0; x < 128; x++) {
			if (x >= 24 && x < 60 && y >= 8 && y < 22)
				in_text += DOT(glass, x, y);
			else
				CHECK_EQUAL(DOT(glass, x, y), x < 16);
		}
	}
	CHECK_RANGE(in_text, 40, 160);
}

/* At 240 dots, a row of 1 bpp has padding. */
static void one_bit_example_runs(const void *arg)
{
	struct rig *rig = rig_up(with(&fecg24064b, NULL, "bits-per-pixel = <1>;"));
	struct glass *expected = make_png(rig);

	need_program(PYTHON);
	CHECK(!shell(PYTHON " one_bit.py fb%d /tmp/dots.png", rig->fb_index));
	rig_sync(rig);
	CHECK_GLASS(rig, expected);
}

static void player_example_runs(const void *arg)
{
	struct rig *rig = rig_up((struct wiring){ "", SPLC780, 16, 2, "",
						  "sunplus,charset = \"japanese\";" });

	need_program(PYTHON);
	CHECK(!shell(PYTHON " player.py %s 'A stream' 83 0", rig->text_path));
	CHECK(!shell(PYTHON " player.py %s 'Fu\u0308r\033 Elise, WoO 59' 83 166", rig->text_path));
	rig_sync(rig);
	CHECK_RANGE(read_cells(rig)[0], 0, 15);
	CHECK_STRING(read_cells(rig) + 1, " F\365r Elise, WoO\xff\xff\xff\xff\xff------ 1:23");
}

static void run_kiosk(void *arg)
{
	struct rig *rig = arg;

	execlp("sh", "sh", "kiosk.sh", rig->label, "1", "/tmp/first.png", "/tmp/dots.png", NULL);
}

static void kiosk_example_runs(const void *arg)
{
	struct rig *rig = rig_up(fdcg12864b);
	struct glass *first = make_png(rig), *second;
	pid_t kiosk;

	CHECK(!rename("/tmp/dots.png", "/tmp/first.png"));
	second = make_png(rig);
	kiosk = spawn(run_kiosk, rig);
	EVENTUALLY(glass_shows(rig, second));
	EVENTUALLY(glass_shows(rig, first));
	stop(kiosk);
}

int main(void)
{
	static const struct wiring *const modules[] = { &fdcg12864b, &fecg24064b, &rich240128 };
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		run_test(fbi_shows_a_png, modules[i], "fbi shows a PNG on the %s",
			 modules[i]->name);
		run_test(con2fbmap_and_setfont, modules[i], "con2fbmap and setfont work on the %s",
			 modules[i]->name);
	}
	run_test(fbset_changes_the_depth, NULL, "fbset changes the depth");
	run_test(ffmpeg_plays, NULL, "ffmpeg plays to the framebuffer");
	run_test(c_example_runs, NULL, "the manual's C example draws its border");
	run_test(python_example_runs, "hello.py fb",
		 "the manual's Python example draws its bar and text");
	run_test(python_example_runs, "with_luma.py /dev/fb", "so does its luma recipe");
	run_test(one_bit_example_runs, NULL, "its Pillow recipe shows a PNG at 1 bpp");
	run_test(player_example_runs, NULL, "its music player shows a title and a bar");
	run_test(kiosk_example_runs, NULL, "its kiosk shows pictures in turn");
	return end_tests();
}
