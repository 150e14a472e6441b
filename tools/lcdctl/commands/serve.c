// SPDX-License-Identifier: GPL-2.0
/* lcdctl serve: a pseudo-terminal that programs take for a Matrix Orbital display's serial port. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "output.h"
#include "service.h"
#include "text/orbital.h"
#include "util.h"

#define LINK_DIRECTORY	"/run/monolcd"
#define TERMINALS	"/dev/pts/"

/* A frame comes as many small writes, which should reach the glass together. */
#define GATHER_MS	5
#define MOST_GATHERED	64
/* No client pauses this long within a command. */
#define ABANDON_MS	1000

/* What LCDd sends unless it is told otherwise. It stands for the display's own setting. */
#define USUAL_CONTRAST	122

/* The version is in the name, since the state is the program's own structure. */
#define STORED_STATE	"state-" VERSION
#define STORED_TERMINAL	"terminal"

struct server {
	const struct request *request;
	char *label;
	struct node node;	/* its fd is -1 while the display is gone */
	int state;		/* a file that holds what the clients have sent */
	struct orbital *orbital;
	bool has_heard;		/* until then, the text is left as it is */
	int master;
	/* Kept open, so that the terminal outlives each client */
	int slave;
	int signals;
	const struct display *display;
	int usual_contrast;	/* as it was at the start, or -1 if the display has none */
};

static char *link_path;

/* Whoever may use the node may use the terminal. Only root can give it to the node's owner. */
static void copy_access(const struct node *node, int terminal)
{
	struct stat status;

	if (fstat(node->fd, &status) || fchmod(terminal, status.st_mode & DEFFILEMODE) ||
	    (fchown(terminal, status.st_uid, status.st_gid) && fchown(terminal, -1, status.st_gid)))
		err(EXIT_FAILURE, "cannot give the terminal the access rights of %s", node->path);
}

/* Clients keep their end open, so systemd keeps ours from one run to the next. */
static void open_terminal(struct server *server)
{
	struct termios modes;

	server->master = service_stored_fd(STORED_TERMINAL);
	if (server->master >= 0) {
		/* By name, since the mount that the last run opened it through has gone. */
		server->slave = open(ptsname(server->master) ?: "", O_RDWR | O_NOCTTY);
	} else if (openpty(&server->master, &server->slave, NULL, NULL, NULL) ||
		   tcgetattr(server->slave, &modes)) {
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");
	} else {
		cfmakeraw(&modes);
		tcsetattr(server->slave, TCSANOW, &modes);
		service_notify("FDSTORE=1\nFDPOLL=0\nFDNAME=" STORED_TERMINAL, server->master);
	}
	if (server->slave < 0 || fcntl(server->master, F_SETFL, O_NONBLOCK))
		err(EXIT_FAILURE, "cannot set up the pseudo-terminal");
	copy_access(&server->node, server->slave);
}

/* Clients send only what changes, so a new run must know what the last one was told. */
static void open_state(struct server *server)
{
	server->state = service_stored_fd(STORED_STATE);
	if (server->state >= 0) {
		server->has_heard = orbital_restore(server->orbital, server->state);
		return;
	}
	server->state = memfd_create(STORED_STATE, 0);
	if (server->state >= 0)
		service_notify("FDSTORE=1\nFDNAME=" STORED_STATE, server->state);
}

static void attach(struct server *server, const struct display *display)
{
	struct output output = output_on(server->request, display);

	server->display = display;
	server->node = node_open(display, LAYER_TEXT, O_WRONLY);
	if (flock(server->node.fd, LOCK_EX | LOCK_NB))
		errx(EXIT_FAILURE, "%s is already being served", display->label);
	orbital_set_encoding(server->orbital, server->request->options['e'],
			     text_takes_utf8(display));
	output_take_glass(&output, LAYER_TEXT);
	server->orbital->sent_any = false;
}

/* Returns whether the display is there. One that has been bound again is drawn afresh. */
static bool follow_display(struct server *server)
{
	const struct display *display;
	struct winsize size;

	if (server->node.fd >= 0 && !ioctl(server->node.fd, TIOCGWINSZ, &size))
		return true;
	close(server->node.fd);
	server->node.fd = -1;
	display = display_find(server->label);
	if (display && display_may_write(display, LAYER_TEXT))
		attach(server, display);
	return server->node.fd >= 0;
}

static void remove_link(void)
{
	unlink(link_path);
}

/* Replaces only what a server that was killed may have left. */
static void make_link(const char *terminal)
{
	char old[sizeof(TERMINALS)] = "";

	if (readlink(link_path, old, sizeof(old) - 1) > 0 && !strcmp(old, TERMINALS))
		unlink(link_path);
	if (symlink(terminal, link_path))
		err(EXIT_FAILURE, "cannot make the link %s", link_path);
	atexit(remove_link);
}

static char *choose_link(const struct request *request, const struct node *node)
{
	if (request->words[0])
		return request->words[0];
	if (mkdir(LINK_DIRECTORY, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "use sudo, or name another link; " LINK_DIRECTORY);
	return format(LINK_DIRECTORY "/%s", basename(request->options['d'] ?: node->path));
}

static int catch_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);
	fd = signalfd(-1, &signals, 0);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");
	return fd;
}

/* Answers that nobody has read are dropped, so they neither pile up nor answer a later question. */
static void send_reply(struct server *server)
{
	struct orbital *orbital = server->orbital;

	tcflush(server->slave, TCIFLUSH);
	if (write(server->master, orbital->reply, orbital->reply_size) < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "the pseudo-terminal");
	orbital->reply_size = 0;
}

/* False if nothing came in that time. */
static bool receive(struct server *server, int timeout_ms)
{
	struct pollfd sources[] = { { server->signals, POLLIN, 0 }, { server->master, POLLIN, 0 } };
	u8 bytes[BUFSIZ];
	ssize_t count;

	if (!poll(sources, ARRAY_SIZE(sources), timeout_ms))
		return false;
	if (sources[0].revents)
		exit(EXIT_SUCCESS);

	count = read(server->master, bytes, sizeof(bytes));
	if (count < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "the pseudo-terminal");
	orbital_receive(server->orbital, bytes, count > 0 ? count : 0);
	if (server->orbital->reply_size)
		send_reply(server);
	orbital_save(server->orbital, server->state);
	server->has_heard = true;
	return true;
}

static void pass_contrast_on(struct server *server)
{
	int asked = server->orbital->contrast, usual = server->usual_contrast;
	char percent[16];

	if (!server->orbital->has_contrast || usual < 0)
		return;
	server->orbital->has_contrast = false;
	snprintf(percent, sizeof(percent), "%d", asked <= USUAL_CONTRAST ?
		 (asked * usual + USUAL_CONTRAST / 2) / USUAL_CONTRAST :
		 usual + (asked - USUAL_CONTRAST) * (100 - usual) / (UCHAR_MAX - USUAL_CONTRAST));
	errno = display_try_set(server->display, "contrast", percent);
	if (errno)
		warn("cannot set the contrast");
}

/* It does not wait for the glass, so a slow or absent panel holds up no client. */
static void update_node(struct server *server)
{
	struct buffer buffer;

	if (!follow_display(server) || !server->has_heard)
		return;
	pass_contrast_on(server);
	orbital_send_changes(server->orbital, buffer_open(&buffer));
	buffer_close(&buffer);
	if (buffer.size &&
	    write(server->node.fd, buffer.bytes, buffer.size) != (ssize_t)buffer.size)
		server->orbital->sent_any = false;
	free(buffer.bytes);
}

static __noreturn void serve(struct server *server)
{
	for (;;) {
		if (!receive(server, ABANDON_MS))
			orbital_abandon_command(server->orbital);
		for (int i = 0; i < MOST_GATHERED && receive(server, GATHER_MS);)
			i++;
		update_node(server);
	}
}

void serve_command(const struct request *request)
{
	enum layer layer = LAYER_TEXT;
	const struct display *display = display_choose(request->options['d'], &layer);
	struct server server = {
		.request = request,
		.label = format("%s", display->label),
		.orbital = orbital_new(display_number(display, "columns"),
				       display_number(display, "rows")),
		.signals = catch_signals(),
		.usual_contrast = display_has(display, "contrast") ?
				  display_number(display, "contrast") : -1,
	};

	open_state(&server);
	attach(&server, display);
	node_write(&server.node, NULL, 0);

	open_terminal(&server);
	link_path = choose_link(request, &server.node);
	make_link(ptsname(server.master));
	printf("%s is %s, %dx%d\n", link_path, display->label, server.orbital->columns,
	       server.orbital->rows);
	fflush(stdout);
	/* systemd holds back LCDd and lcd4linux until it hears this. */
	service_notify("READY=1", -1);
	serve(&server);
}
