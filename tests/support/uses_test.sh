#!/bin/sh
# Usage: sh tests/support/uses_test.sh
# uses.awk passes a tiny header, and fails it for each fault that is put in.
set -u
here=$(dirname "$0")
set -- awk # the program that the harness runs
# shellcheck source=tests/support/harness.sh
. "$here/harness.sh"

cat >"$scratch/good.h" <<'END'
int makespan_call(void);
/* ==== base: numbers ====
   Uses: nothing. */
typedef int mks_time;
struct mks_sum *mks_ahead;
/* ==== kernels: sums ====
   Uses: numbers. */
#define MKS_MOST 3
enum { MKS_FIRST = 1, MKS_SECOND };
#define MKS_LIST(X) \
    X(MKS_LISTED, 0) X(MKS_ALSO_LISTED, 1)
#define MKS_BIT(name, bit) name = 1 << (bit),
enum { MKS_LIST(MKS_BIT) MKS_AFTER_LIST = MKS_LISTED };
typedef struct mks_sum { mks_time value; } mks_sum;
typedef int (*mks_probe)(void);
static const int mks_table[] = {1};
static int
mks_add(void) { return '"' + sizeof "mks_pack \" {"; } /* mks_pack */
int makespan_call(void) { return 0; }
/* ==== model: packing ====
   Uses: numbers,
   sums.

   More words. */
static int mks_pack(void) { return mks_add(); }
/* ==== search: repair ====
   Uses: packing. */
static int mks_repair(void) { return mks_pack() + MKS_MOST; }
/* ==== search: apart ====
   Uses: nothing. */
static mks_time mks_apart(void) { return HERE; }
/* ==== solve: entry points ====
   Uses: everything above. */
static int mks_run(void) { return mks_apart(); }
#undef MKS_MOST
END

edited() { sed "$1" "$scratch/good.h" >"$in"; }

# refused EDIT CAUSE
refused() {
    edited "$1"
    fails 1 "$2" -f "$here/uses.awk"
}

# corrected EDIT LINE
corrected() {
    edited "$1"
    run 0 -v correct=1 -f "$here/uses.awk"
    prints "$2"
    lines -eq 1
}

edited ''
run 0 -f "$here/uses.awk"
run 0 -v correct=1 -f "$here/uses.awk"
lines -eq 0

for name in mks_add makespan_call mks_sum mks_probe mks_table MKS_FIRST MKS_SECOND MKS_MOST \
    MKS_LISTED MKS_ALSO_LISTED MKS_AFTER_LIST; do
    refused "s/HERE/$name/" "\"apart\" uses $name, but its banner does not lead to \"sums\""
done
refused 's/HERE/(struct mks_sum *)0/' '"apart" uses mks_sum'
refused 's/HERE/mks_run()/' 'mks_run is defined below'
refused 's/^typedef int mks_time;/& static int mks_pack(void);/' 'mks_pack is defined below'
refused 's/^typedef int mks_time;/& typedef struct mks_sum mks_sum;/' 'mks_sum is defined below'
refused 's/MKS_MOST 3/MKS_MOST mks_pack()/' 'mks_pack is defined below'
refused 's/HERE/mks_unknown/' 'no definition of mks_unknown'
refused 's/Uses: packing/&, magic/' '"magic", which is no section'
refused 's/Uses: packing/&, apart/' '"apart", which is not above it'
refused 's/Uses: numbers\./Uses: everything above./' '"everything above", which is no section'
refused 's/Uses: numbers\.//' 'has no "Uses:" line'
refused 's/mks_pack() + MKS_MOST/0/' '"packing", but uses nothing of it'

corrected 's/HERE/mks_add() + mks_pack()/' 'Uses: packing.'
corrected 's/mks_pack() + //' 'Uses: sums.'
corrected 's/^   sums\./   magic./' 'Uses: numbers, sums.'

summary
