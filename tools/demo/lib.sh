# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by demo and shell.

# A kernel that needs no build, unless another is asked for
[ -n "${KERNEL:-}${KERNEL_SRC:-}" ] || export KERNEL=debian

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../vm/lib.sh"

DEMO=$TOP/tools/demo

# boot_panels NAME [COMMAND]: boots a guest with the modules, and TEXT and IMAGE in /demo.
boot_panels() {
	local name=$1 inputs=$OUT/$1/inputs modules programs
	shift

	if [ -n "${TEXT:-}" ]; then
		[[ -f $TEXT && -r $TEXT ]] || die "TEXT=$TEXT is not a file that can be read"
		(($(stat -Lc %s "$TEXT") <= 65536)) || die "TEXT=$TEXT is larger than 64 KiB"
	fi
	need_packages python3-pil device-tree-compiler
	rm -rf "$inputs"
	mkdir -p "$inputs/demo"
	"$DEMO/picture" "$inputs/demo/picture.png" ${IMAGE:+"$IMAGE"}
	if [ -n "${TEXT:-}" ]; then
		tee "$inputs/demo/short.txt" <"$TEXT" >"$inputs/demo/text.txt"
	fi

	dtc -q -o "$OUT/$name/panels.dtbo" "$DEMO/panels.dts"
	"$VM/kernel" >/dev/null
	say "building the drivers (about 40 s on two cores, the first time)"
	modules=$("$VM/modules" CONFIG_MONOLCD_KUNIT_TEST= CONFIG_MONOLCD_DRM=)
	programs=$("$VM/lcdctl")
	say "booting the guest (15 s, and for the demo 30 s more to draw)"
	"$VM/boot" --name "$name" --overlay "$OUT/$name/panels.dtbo" --append fbcon=font:VGA8x8 \
		--add "$modules" --add "$programs" \
		--add "$DEMO/guest" --add "$inputs" "$@"
}
