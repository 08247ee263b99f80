#!/bin/sh
# Usage: layout.sh HEADER
# The table of contents lists the banners in order, and every private macro is undefined after the
# last section.
awk '
    function fail(why) { print FILENAME ": " why; failed = 1 }
    /^\/\* CONTENTS/ { in_contents = 1; next }
    in_contents {
        if (sub(/ *\*\/.*/, "")) in_contents = 0
        if (sub(/^ +/, "")) entry[++entries] = $0
        next
    }
    sub(/^\/\* ==== /, "") { sub(/ =+$/, ""); banner[++banners] = $0; last_banner = NR }
    sub(/^ *# *define +MKS_/, "MKS_") { sub(/[^A-Za-z0-9_].*/, ""); defined[$0] = NR }
    sub(/^ *# *undef +MKS_/, "MKS_") { undefined[$1] = NR }
    END {
        if (!banners) fail("no banners")
        for (k = 1; k <= entries || k <= banners; k++) {
            if (entry[k] == banner[k]) continue
            fail("section " k " is \"" banner[k] "\", but the contents say \"" entry[k] "\"")
            break
        }
        for (name in undefined)
            if (!(name in defined)) fail(name " has an #undef but no #define")
        for (name in defined)
            if (undefined[name] < defined[name] || undefined[name] < last_banner)
                fail(name " has no #undef at the end")
        exit failed
    }' "${1:?usage: sh $0 HEADER}"
