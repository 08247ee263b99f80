#!/bin/sh
# size.sh OBJECT [LIMIT]: a Cortex-M4 object has no writable data, and at most LIMIT bytes of code and
# constants.
set -eu
arm-none-eabi-size "$1" | awk -v limit="${2:-}" 'NR == 2 {
    print "  code and constants: " $1 " bytes" (limit ? " (limit " limit ")" : "")
    print "  writable data: " $2 + $3 " bytes (limit 0)"
    fits = (!limit || $1 <= limit) && $2 + $3 == 0
} END { exit !fits }'
