#!/bin/sh
# Usage: gcov --stdout DATA... | coverage.sh LEAST_PERCENT MISSED_FILE
# Merges the listings of makespan.h from all programs: a line is covered if any of them ran it.
awk -F: -v least="$1" -v missed="$2" '
    $2 + 0 == 0 && $3 == "Source" { in_header = $4 ~ /(^|\/)makespan\.h$/ }
    !in_header || $1 !~ /^ *([0-9]+\*?|#####)$/ { next }
    {
        line = $2 + 0
        text[line] = $0
        if ($1 + 0 > 0) ran[line] = 1
        if (line > last) last = line
    }
    END {
        printf "" > missed
        for (line = 1; line <= last; line++) {
            if (!(line in text)) continue
            lines++
            if (line in ran) covered++
            else print text[line] > missed
        }
        percent = lines ? 100 * covered / lines : 0
        printf "makespan.h: %d of %d lines, %.2f %%; the others are in %s\n", covered, lines, percent, missed
        exit percent < least
    }'
