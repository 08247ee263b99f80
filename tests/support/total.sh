#!/bin/sh
# Usage: total.sh LOG...
# Adds up the logs of `make test`, each of which ends with the line "exit STATUS". A program that
# prints no count, such as an example, is one test; one that crashes has failed at least one.
passed=0
failed=0
for log in "$@"; do
    status=$(sed -n '$s/.*exit //p' "$log")
    count=$(sed -n 's/^\(.*: \)\{0,1\}\([0-9][0-9]*\) passed, \([0-9][0-9]*\) failed$/\2 \3/p' "$log" |
        sed -n '$p')
    if [ -z "$count" ]; then
        if [ "$status" = 0 ]; then count='1 0'; else count='0 1'; fi
    fi
    good=${count% *}
    bad=${count#* }
    if [ "$status" != 0 ] && [ "$bad" = 0 ]; then bad=1; fi
    if [ "$bad" = 0 ]; then
        echo "ok     ${log%.log} ($good)"
    else
        echo "FAILED ${log%.log}"
        sed 's/^/    /' "$log"
    fi
    passed=$((passed + good))
    failed=$((failed + bad))
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" -gt 0 ]
