// SPDX-License-Identifier: GPL-2.0
/* lcdctl serve's terminal. The protocol is tested on the host, and real clients in programs/. */
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include "lcdctl.h"

#define LINK		"/tmp/terminal"
#define COMMAND		"\376"

static int open_terminal(const char *link)
{
	int fd = open(link, O_RDWR | O_NOCTTY);

	CHECK(fd >= 0);
	return fd;
}

static void outlives_its_clients(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	pid_t server = launch_server(LINK, LINK);
	int fd = open_terminal(LINK);
	char model;

	put(fd, "one" COMMAND "F" COMMAND "N\1");
	close(fd);
	EVENTUALLY(!sim_stat(rig, "backlight"));
	CHECK_CELLS(rig, "one");

	/* The unfinished glyph is forgotten after a second. */
	sleep_ms(1500);
	fd = open_terminal(LINK);
	put(fd, COMMAND "G\2\2two" COMMAND "7");
	CHECK_EQUAL(read(fd, &model, 1), 1);
	CHECK_EQUAL(model, 1);
	EVENTUALLY(!strcmp(read_cells(rig), "one      two    "));

	kill(server, SIGTERM);
	join(server);
	CHECK_ERRNO(readlink(LINK, &model, 1), ENOENT);
}

static void survives_a_bad_stream(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	pid_t server = launch_server(LINK, LINK);
	int fd = open_terminal(LINK);
	u8 bytes[4096];
	unsigned int i;

	for (i = 0; i < rounds(40); i++) {
		random_bytes(bytes, sizeof(bytes));
		put_bytes(fd, bytes, sizeof(bytes));
	}
	/* More questions than the terminal could hold answers, and nobody reads them */
	for (i = 0; i < sizeof(bytes); i += 2)
		memcpy(bytes + i, COMMAND "5", 2);
	for (i = 0; i < 20; i++)
		put_bytes(fd, bytes, sizeof(bytes));

	put(fd, COMMAND "X\033[Ldok");
	EVENTUALLY(!strcmp(read_cells(rig), " [Ldok          "));
	CHECK_EQUAL(sim_stat(rig, "display_on"), 1);
	stop(server);
}

static void has_the_rights_of_the_node(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	struct stat status;

	CHECK(!chown(rig->text_path, 12, 44) && !chmod(rig->text_path, 0640));
	launch_server(LINK, LINK);
	CHECK(!stat(LINK, &status));
	CHECK_EQUAL(status.st_mode, S_IFCHR | 0640);
	CHECK_EQUAL(status.st_uid, 12);
	CHECK_EQUAL(status.st_gid, 44);
}

static void replaces_only_a_dead_link(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	pid_t server = launch_server(LINK, LINK);
	int fd;

	refuses("lcdctl serve /tmp/other", 1, "is already being served");
	stop(server);
	refuses("echo kept >/tmp/other; lcdctl serve /tmp/other", 1, "/tmp/other: File exists");
	CHECK_STRING(read_text("/tmp/other"), "kept\n");

	CHECK_EQUAL(shell("ln -sf /dev/pts/999 " LINK), 0);
	launch("lcdctl serve " LINK " >/dev/null");
	EVENTUALLY(!access(LINK, F_OK));
	fd = open_terminal(LINK);
	put(fd, "new");
	EVENTUALLY(!strncmp(read_cells(rig), "new", 3));
}

static void tells_systemd_when_it_is_ready(const void *arg)
{
	struct sockaddr_un address = { AF_UNIX, "/tmp/notify" };
	int fd = socket(AF_UNIX, SOCK_DGRAM, 0);
	struct rig *rig = start(fdcc0802c);
	char message[64] = "";

	unlink(address.sun_path);
	CHECK(!bind(fd, (struct sockaddr *)&address, sizeof(address)));
	setenv("NOTIFY_SOCKET", address.sun_path, 1);
	launch_server(format("--display %s", rig->label),
		      strdup(format("/run/monolcd/%s", rig->label)));
	EVENTUALLY(recv(fd, message, sizeof(message), MSG_DONTWAIT) > 0 &&
		   !strncmp(message, "READY=1", 7));
}

static void outlasts_a_rebind(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	pid_t server = launch_server(LINK, LINK);
	int fd = open_terminal(LINK);

	put(fd, "one");
	EVENTUALLY(!strncmp(read_cells(rig), "one", 3));
	rig_close(rig);
	rig_unbind(rig);
	put(fd, " two");
	rig_bind(rig);
	EVENTUALLY(!strncmp(read_cells(rig), "one two", 7));
	stop(server);
}

int main(void)
{
	begin_tests();
	run_test(outlives_its_clients, NULL, "serve outlives a client that dies in a command");
	run_test(survives_a_bad_stream, NULL, "serve survives noise and unread answers");
	run_test(has_the_rights_of_the_node, NULL, "serve's terminal has the node's rights");
	run_test(replaces_only_a_dead_link, NULL, "serve replaces only a dead server's link");
	run_test(tells_systemd_when_it_is_ready, NULL, "serve tells systemd when it is ready");
	run_test(outlasts_a_rebind, NULL, "serve keeps its terminal and its text across a rebind");
	return end_tests();
}
