// SPDX-License-Identifier: GPL-2.0
/* Draws a border at the default 16 bpp. Usage: frame /dev/fb1 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int fd = open(argc > 1 ? argv[1] : "/dev/fb1", O_RDWR);
	struct fb_var_screeninfo mode;
	unsigned int x, y;
	__u16 *pixel;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &mode))
		err(1, "framebuffer");
	if (mode.bits_per_pixel != 16)
		errx(1, "run fbset -depth 16 first");

	pixel = mmap(NULL, mode.xres * mode.yres * 2, PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixel == MAP_FAILED)
		err(1, "mmap");

	for (y = 0; y < mode.yres; y++)
		for (x = 0; x < mode.xres; x++)
			*pixel++ = x % (mode.xres - 1) && y % (mode.yres - 1) ? 0 : 0xffff;
	return fsync(fd);
}
