# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# TAP for the tests in shell, on the host and in a guest.

tap_count=0 tap_status=0

# check SENTENCE COMMAND...: one test, which fails at the first command that does, and then shows
# its last lines.
check() {
	local sentence="$1" log
	shift

	log=$(mktemp)
	tap_count=$((tap_count + 1))
	# As a condition, the command would run with errexit off.
	(set -ex; "$@") >"$log" 2>&1 &
	if wait $!; then
		echo "ok $tap_count $sentence"
	else
		tail -n 40 "$log" | sed 's/^/# /'
		echo "not ok $tap_count $sentence"
		tap_status=1
	fi
	rm "$log"
}

end_tests() {
	echo "1..$tap_count"
	exit $tap_status
}
