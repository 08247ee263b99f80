#!/bin/sh
# Runs the command line and MIP solvers on the same problems, one at a time. Without files, it
# generates some. A peer's seconds include its start and its reading of the model.
set -eu

usage='usage: sh tests/bench/peers.sh PROGRAM OWN_SECONDS PEER_SECONDS "cbc highs" [FILE...]'
program=${1:?$usage} own_seconds=${2:?$usage} peer_seconds=${3:?$usage} peers=${4:?$usage}
shift 4
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
model=$scratch/model.lp log=$scratch/log
LC_ALL=C
export LC_ALL

# generate FAMILY JOBS MACHINES
generate() {
    awk -v family="$1" -v jobs="$2" -v machines="$3" '
        function draw(most) { state = state * 16807 % 2147483647; return 1 + state % most }
        BEGIN {
            state = 1
            print "machines", machines
            for (k = 0; family == "uniform" && k < machines; k++) print "speeds", draw(5)
            for (job = 0; job < jobs; job++) {
                if (family == "uniform" || family == "restricted") print "sizes", draw(1000)
                else {
                    base = family == "correlated" ? draw(100) : 0
                    printf "costs"
                    for (k = 0; k < machines; k++) printf " %d", base + draw(base ? 20 : 100)
                    print ""
                }
                if (family != "restricted") continue
                printf "eligible"
                for (k = 0; k < 3; k++) printf " %d", draw(machines) - 1
                print ""
            }
        }' >"$scratch/$1-$2x$3.txt"
}

# run_SOLVER FILE writes the log, from which read_SOLVER takes the value and the bound.
run_makespan() { "$program" "$1" --time-limit "$own_seconds" --output json; }
read_makespan() { sed -n 's/.*"value": \([^,]*\), "bound": \([^,]*\),.*/\1 \2/p' "$log"; }

run_cbc() { cbc "$model" timeMode elapsed seconds "$peer_seconds" solve; }
read_cbc() {
    awk '/^Objective value:/ { value = $3 + 0; found = 1 }
         /^(Lower|Upper) bound:/ { bound = $3 }
         /^Result - Optimal/ { proved = 1 }
         END { OFMT = "%.10g"; if (found) print value, (proved && bound == "" ? value : bound) }' "$log"
}

run_highs() {
    node - "$model" "$peer_seconds" <<'END'
const [path, seconds] = process.argv.slice(2);
require("highs")({ print: console.log }).then((highs) =>
    highs.solve(require("fs").readFileSync(path, "utf8"), {
        time_limit: Number(seconds), mip_rel_gap: 0, output_flag: true, log_to_console: true,
    }));
END
}
read_highs() {
    awk '/^ *Primal bound/ { value = $3 } /^ *Dual bound/ { print value, $3 }' "$log"
}

# measure SOLVER FILE
measure() {
    start=$(date +%s.%N)
    "run_$1" "$2" >"$log" || echo "$1 failed on $2" >&2
    end=$(date +%s.%N)
    printf '%s\n' "$("read_$1")" | awk -v file="${2##*/}" -v solver="$1" -v start="$start" -v end="$end" '{
        printf "%-36s %-9s %16s %16s %8.2f\n", file, solver, (NF ? $1 : "-"), (NF > 1 ? $2 : "-"), end - start
    }'
}

for peer in $peers; do
    case $peer in
    cbc) command -v cbc >/dev/null || { echo 'cbc is missing: install coinor-cbc' >&2 && exit 2; } ;;
    highs) node -e 'require("highs")' ;;
    *) echo "$usage" >&2 && exit 2 ;;
    esac
done

if [ $# -eq 0 ]; then
    for family in unrelated correlated uniform restricted; do
        generate "$family" 100 10
        generate "$family" 500 30
    done
    set -- "$scratch"/*.txt
fi

printf '%-36s %-9s %16s %16s %8s\n' file solver value bound seconds
for file; do
    "$program" "$file" --output lp >"$model" || continue
    for solver in makespan $peers; do measure "$solver" "$file"; done
done
