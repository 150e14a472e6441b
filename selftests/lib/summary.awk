# SPDX-License-Identifier: GPL-2.0
# Sums up the files of results that selftests/run has written, one for each part.

function fail(what) {
	failed++
	failed_here++
	failures = failures part ": " what "\n"
}

BEGIN { printf "\n%-36s %7s %7s\n", "part", "seconds", "CPU" }
FNR == 1 { part = substr(FILENAME, 3); failed_here = 0 }
/^ok .*# SKIP/ { skipped++; next }
/^ok / { passed++ }
/^not ok / { fail($0) }
/^time [0-9]/ { printf "%-36s %7.0f %7.0f\n", part, $2, $3 + $4; cpu += $3 + $4 }
/^exit [1-9]/ && !failed_here { fail($0 "; see " ENVIRON["PWD"] "/" part) }
END {
	printf "%-36s %7.0f %7.0f\n%s", "all", seconds, cpu, failures
	if (skipped)
		print "(" skipped " skipped)"
	print passed + 0 " passed, " failed + 0 " failed"
	exit failed || !passed
}
