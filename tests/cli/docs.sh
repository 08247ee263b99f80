#!/bin/sh
# Usage: sh tests/cli/docs.sh BUILD/cli/makespan
# Holds the manual to the code: its C snippets compile and run, its command lines succeed, and its
# links resolve. Snippets are built with BUILD/flags and link BUILD/makespan.o, as `make test` leaves
# them.
set -u

# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

build=$(cd "$(dirname "$program")/.." && pwd)
mkdir "$scratch/build" "$scratch/docs"
cp "$program" "$scratch/build/makespan"
cd "$(dirname "$0")/../.." || exit 1
cp -R examples "$scratch"
: >"$out"
: >"$err"

# fenced LANGUAGE PAGE: writes each such block to $scratch/LINE.LANGUAGE.
fenced() {
    awk -v language="$1" -v folder="$scratch" '
        /^```/ { close(file); file = $0 == "```" language ? folder "/" NR "." language : ""; next }
        file { print > file }' "$2"
}

# as_program SNIPPET: one without a main becomes the body of one, after its static functions.
as_program() {
    if grep -q '^int main(' "$1"; then
        cat "$1"
        return
    fi
    printf '#include %s\n' '"makespan.h"' '<stdio.h>' '<string.h>' '<time.h>'
    awk '/^static .*\) \{$/ { outside = 1 }
         outside { print; outside = $0 != "}"; next }
         { body = body $0 "\n" }
         END { print "int main(void) {\n" body "return 0;\n}" }' "$1"
}

# A snippet in the static mode needs its own copy of the library.
compile() {
    skip=-DMAKESPAN_IMPLEMENTED object=$build/makespan.o
    if grep -q 'define MAKESPAN_STATIC' "$1"; then skip='' object=''; fi
    as_program "$1" >"$scratch/program"
    # shellcheck disable=SC2046 # the file holds the compiler and its flags, as words
    $(cat "$build/flags") -O0 -I. ${skip:+"$skip"} -o "$scratch/snippet" ${object:+"$object"} \
        -x c "$scratch/program" -lm >"$out" 2>"$err"
}

run_snippet() { compile "$1" && "$scratch/snippet" >"$out" 2>"$err"; }

# A // comment on the line of a printf or puts is a line that the snippet must print.
check_snippets() {
    for snippet in "$scratch"/*.c; do
        [ -f "$snippet" ] || continue
        command="snippet at $1:$(basename "$snippet" .c)"
        check "to compile and run" run_snippet "$snippet"
        sed -n -e '/printf(/s|.*; *// ||p' -e '/puts(/s|.*; *// ||p' "$snippet" >"$in"
        while IFS= read -r line; do check "'$line'" grep -qxF -e "$line" "$out"; done <"$in"
        rm "$snippet"
    done
}

run_line() { (cd "$scratch" && PATH=$scratch/build:$PATH sh -c "$1") </dev/null >"$out" 2>"$err"; }

# A command line is self-contained if its input comes from echo or from a bundled example.
check_commands() {
    sed -e 's/^ *//' -e 's/^\$ //' "$1" |
        grep -E '^(echo .*\| (build/)?makespan |(build/)?makespan examples/)' >"$in"
    while IFS= read -r line; do
        command="in $1: $line"
        check "success" run_line "$line"
    done <"$in"
}

# has_heading PAGE ANCHOR
has_heading() {
    sed -n 's/^##* //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]_\n-' | grep -qxF -e "$2"
}

check_links() {
    command="page $1"
    awk '/^```/ { code = !code } !code' "$1" | grep -oE '\]\([^):]+\)' | sed 's/^..\(.*\).$/\1/' >"$in"
    while IFS= read -r link; do
        case $link in
        '#'*) target=$1 ;;
        *) target=$(dirname "$1")/${link%%#*} ;;
        esac
        check "the file of $link" test -e "$target"
        case $link in *'#'*) check "the heading of $link" has_heading "$target" "${link#*#}" ;; esac
    done <"$in"
}

for page in README.md docs/*.md; do
    fenced c "$page"
    check_snippets "$page"
    check_commands "$page"
    check_links "$page"
done

command="manual"
sed -n '/before including this header/,/^   In every struct/s/^       //p' makespan.h >"$scratch/1.c"
check "a call in the header's opening comment" grep -q makespan_solve "$scratch/1.c"
check_snippets makespan.h

command="README.md"
for page in docs/*.md; do check "a link to $page" grep -qF "($page)" README.md; done

summary
