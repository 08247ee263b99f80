#!/bin/sh
# Usage: sh tests/support/masks_test.sh
# masks.awk passes a tiny header, and fails it for each mask that is put in.
set -u
here=$(dirname "$0")
set -- awk # the program that the harness runs
# shellcheck source=tests/support/harness.sh
. "$here/harness.sh"

cat >"$scratch/good.h" <<'END'
/* ==== model: classification ====
   MKS_A | MKS_B */
#define MKS_FEATURES(X) \
    X(MKS_A, 0, "a") \
    X(MKS_B, 1, "b")
enum {
    MKS_BOTH = MKS_A | MKS_B,
    MKS_NO_FEATURE = 4
};
static const int mks_table[] = {
    MKS_A | MKS_B,
};
static int mks_first(void) { return ABOVE; }
/* ==== search: repair ==== */
enum { MKS_OWN = TABLE };
static int mks_fine(void) { return has(MKS_A) || MKS_B /* | MKS_A */ | MKS_NO_FEATURE; }
static int mks_repair(void) { return HERE
                                     | MKS_B; }
END

edited() { sed "$1" "$scratch/good.h" >"$in"; }

# refused EDIT CAUSE
refused() {
    edited "$1"
    fails 1 "$2" -f "$here/masks.awk"
}

edited ''
run 0 -f "$here/masks.awk"

refused 's/HERE/MKS_A/' 'MKS_A and MKS_B make a mask'
refused 's/HERE/MKS_BOTH/' 'MKS_BOTH and MKS_B make a mask'
refused 's/ABOVE/~(MKS_B|MKS_A)/' 'MKS_B and MKS_A make a mask'
refused 's/ABOVE/MKS_BOTH \& ~MKS_A/' 'MKS_BOTH and MKS_A make a mask'
refused 's/TABLE/MKS_A | MKS_B/' 'MKS_A and MKS_B make a mask'
refused 's/MKS_FEATURES/MKS_OTHERS/' 'found no features'

summary
