# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages of other Debian suites and architectures, without touching the host's apt.

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

debian_mirror() {
	local mirror

	# shellcheck disable=SC2016 # apt expands these
	mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
	[ -n "$mirror" ] || die "apt knows no Debian mirror; run apt-get update"
	echo "$mirror"
}

# private_apt SUITE ARCHITECTURE|source TOOL ARGUMENT...
private_apt() {
	local suite=$1 architecture=$2 tool=$3 state=$CACHE/apt/$1-$2 type=deb options
	shift 3

	[ "$architecture" != source ] || type=deb-src architecture=arm64
	options=(-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		 -o "Dir::Cache=$state" -o "Dir::Etc::SourceList=$state/sources.list"
		 -o "Dir::Etc::SourceParts=$state/none" -o "APT::Architecture=$architecture"
		 -o "APT::Architectures=$architecture" -o APT::Sandbox::User=root
		 -o Acquire::Languages=none)
	if [ -z "$(find "$state/updated" -mtime -1 2>/dev/null)" ]; then
		mkdir -p "$state"/{lists/partial,archives/partial,none}
		echo "$type [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
			"$(debian_mirror) $suite main" >"$state/sources.list"
		touch "$state/status"
		apt-get "${options[@]}" -qq --error-on=any update >&2
		touch "$state/updated"
	fi
	"$tool" "${options[@]}" "$@"
}

# unpack_packages SUITE ARCHITECTURE DIRECTORY PACKAGE...
unpack_packages() {
	local suite=$1 architecture=$2 to=$3 downloads deb
	shift 3

	downloads=$(mktemp -d)
	(cd "$downloads" && private_apt "$suite" "$architecture" apt-get download "$@") >&2
	mkdir -p "$to"
	for deb in "$downloads"/*.deb; do
		dpkg-deb -x "$deb" "$to"
	done
	rm -r "$downloads"
}

# kernel_dependencies ARCHITECTURE PACKAGE: the other packages of Debian's kernel that it needs
kernel_dependencies() {
	private_apt "$(host_suite)" "$1" apt-cache depends "$2" | sed -n 's/.*Depends: linux-/linux-/p'
}

# unpack_headers ARCHITECTURE PACKAGE DIRECTORY: such that modules can be built on this host.
unpack_headers() {
	local architecture=$1 headers=$2 to=$3 needed

	needed=$(kernel_dependencies "$architecture" "$headers")
	unpack_packages "$(host_suite)" "$architecture" "$to" "$headers" "$(grep -e -common <<<"$needed")"
	# The headers' own tools must run here, so these are the host's.
	unpack_packages "$(host_suite)" "$(dpkg --print-architecture)" "$to" "$(grep kbuild <<<"$needed")"
	sed -i "s| /usr/src/| $to/usr/src/|" "$to/usr/src/$headers/Makefile"
}

# packaged_headers ARCHITECTURE FLAVOUR: unpacks them, unless the cache has them, and prints where.
packaged_headers() {
	local headers to

	headers=$(kernel_dependencies "$1" "linux-headers-$2")
	to=$CACHE/$headers
	lock "$to"
	[ -e "$to/monolcd.done" ] || unpack_headers "$1" "$headers" "$to"
	touch "$to/monolcd.done"
	echo "$to/usr/src/$headers"
}
