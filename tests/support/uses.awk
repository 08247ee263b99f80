# Usage: awk [-v correct=1] -f uses.awk HEADER
# Holds each banner's "Uses:" line to the names that its section refers to. A section may refer to
# the base, to the sections in its banner and to what those use, and only ever upwards. Its banner
# may name a section beyond the base only if it refers to a name of that section itself.
#
# With correct=1 it prints "LAYER: SECTION<tab>Uses: ..." for each banner that must change, and
# fails only for what no banner can mend.

BEGIN {
    MAY_USE_EVERYTHING = "solve: entry points"
    sections = 0 # section 0 is all that stands above the first banner, and is free to use
}

function fail(line, why) {
    print FILENAME ":" line ": " why | "cat >&2"
    failed = 1
}

function banner_fault(section, line, why) {
    wrong[section] = 1
    if (!correct) fail(line, "\"" name[section] "\" " why)
}

# ---- Banners

/^\/\* ==== / {
    title[++sections] = $0
    gsub(/^\/\* ==== | =+$/, "", title[sections])
    name[sections] = title[sections]
    sub(/^[^:]*: /, "", name[sections])
    is_base[sections] = title[sections] ~ /^base: /
    if (name[sections] in number) fail(NR, "two sections are named \"" name[sections] "\"")
    number[name[sections]] = sections
    banner_line[sections] = NR
    in_banner = 1
}

in_banner {
    if (/^ *Uses: /) in_uses = 1
    if (in_uses) uses[sections] = uses[sections] " " $0
    if (/\*\//) in_banner = 0
    if (/\./ || !in_banner) in_uses = 0
    next
}

# ---- Definitions and references

# The line without its comments, strings and characters.
function code_of(text,    code, opener) {
    for (code = ""; text != ""; code = code " ") {
        if (in_comment) {
            if (!match(text, /\*\//)) break
            text = substr(text, RSTART + 2)
            in_comment = 0
        }
        if (!match(text, /\/[*\/]|["']/)) return code text
        code = code substr(text, 1, RSTART - 1)
        opener = substr(text, RSTART, RLENGTH)
        text = substr(text, RSTART + RLENGTH)
        if (opener == "//") break
        if (opener == "/*") in_comment = 1
        else if (opener == "'") sub(/^([^'\\]|\\.)*'/, "", text)
        else sub(/^([^"\\]|\\.)*"/, "", text)
    }
    return code
}

function is_ours(word) { return word ~ /^(mks|MKS|makespan|MAKESPAN)_/ }

function define(word) {
    if (is_ours(word) && !(word in home)) home[word] = sections
}

function refer(word) {
    if (!is_ours(word) || (sections, word) in referred) return
    referred[sections, word] = 1
    reference[sections, ++references[sections]] = word
    reference_line[sections, references[sections]] = NR
}

# Follows the declarations outside functions. A function is defined by its body and a structure by
# its members, so that a declaration in advance counts as a reference to them.
function follow(token) {
    if (token == "{") {
        if (!braces && previous == ")") define(declared)
        if (before_previous ~ /^(struct|union|enum)$/) define(previous)
        in_enum = previous == "enum" || before_previous == "enum"
        braces++
    } else if (token == "}") {
        braces--
        in_enum = 0
    } else if (in_enum) {
        # A list macro among the enumerators brings its own commas.
        if (token == "(" && !parentheses++ && previous in is_list) after_list = 1
        if (token == ")") parentheses--
        if (previous == "{" || previous == "," || (previous == ")" && after_list)) define(token)
        if (!parentheses && token != ")") after_list = 0
    } else if (!braces) {
        if (token == "(" && !parentheses++) declared = previous
        if (token == ")") parentheses--
        if (parentheses == 1 && before_previous previous == "(*") define(token)
        if (!parentheses && token ~ /^[;=[]$/ && previous != before_previous) define(previous)
    }
    before_previous = previous
    previous = token
}

{
    in_directive = continued || (!in_comment && /^ *#/)
    continued = in_directive && /\\$/
    code = code_of($0)
    if (code ~ /^ *# *undef /) next
    gsub(/[^A-Za-z0-9_ ]/, " & ", code)
    count = split(code, tokens, " ")
    if (tokens[1] == "#" && tokens[2] == "define") {
        define(macro = tokens[3])
        if (tokens[4] tokens[5] tokens[6] == "(X)") is_list[macro] = 1
    }
    for (k = 1; k <= count; k++) {
        # A list macro defines the first argument of each X.
        if (in_directive && macro in is_list && tokens[k - 2] tokens[k - 1] == "X(") define(tokens[k])
        # A pointer to a structure may come before the structure.
        if (tokens[k - 1] != "struct" || tokens[k + 1] != "*" || tokens[k] in home) refer(tokens[k])
        if (!in_directive) follow(tokens[k])
    }
}

# ---- The rule

# Notes in `direct` the first reference of a section to each section above it.
function resolve(section,    k, word, line) {
    for (k = 1; k <= references[section]; k++) {
        word = reference[section, k]
        line = reference_line[section, k]
        if (!(word in home)) {
            if (word ~ /^(mks|MKS)_/) fail(line, "found no definition of " word)
        } else if (home[word] > section) {
            fail(line, word " is defined below, in \"" name[home[word]] "\"")
        } else if (!((section, home[word]) in direct)) {
            direct[section, home[word]] = k
        }
    }
}

function reach(section, used,    other) {
    reaches[section, used] = 1
    for (other = 1; other < used; other++)
        if ((used, other) in reaches) reaches[section, other] = 1
}

# Leaves the entries that may stay in kept[1..kept_count].
function check_entries(section,    text, entries, count, k, used, line) {
    line = banner_line[section]
    text = uses[section]
    gsub(/ +/, " ", text)
    sub(/\..*/, "", text)
    kept_count = 0
    if (!sub(/^ Uses: /, "", text)) banner_fault(section, line, "has no \"Uses:\" line")
    if (text == "nothing") return
    if (text == "everything above" && title[section] == MAY_USE_EVERYTHING) {
        for (used = 1; used < section; used++) reaches[section, used] = 1
        return
    }
    count = split(text, entries, ", ")
    for (k = 1; k <= count; k++) {
        used = entries[k] in number ? number[entries[k]] : 0
        if (!used) {
            banner_fault(section, line, "names \"" entries[k] "\", which is no section")
        } else if (used >= section) {
            banner_fault(section, line, "names \"" entries[k] "\", which is not above it")
        } else if (!is_base[used] && !((section, used) in direct)) {
            banner_fault(section, line, "names \"" entries[k] "\", but uses nothing of it")
        } else {
            kept[++kept_count] = used
            reach(section, used)
        }
    }
}

# From the bottom up, since a later section may bring the earlier ones with it.
function add_missing(section,    used, k) {
    for (used = section - 1; used > 0; used--) {
        if (is_base[used] || !((section, used) in direct) || (section, used) in reaches) continue
        k = direct[section, used]
        banner_fault(section, reference_line[section, k],
                     "uses " reference[section, k] ", but its banner does not lead to \"" name[used] "\"")
        for (k = ++kept_count; k > 1 && kept[k - 1] > used; k--) kept[k] = kept[k - 1]
        kept[k] = used
        reach(section, used)
    }
}

function print_correction(section,    k, text) {
    text = kept_count ? name[kept[1]] : "nothing"
    for (k = 2; k <= kept_count; k++) text = text ", " name[kept[k]]
    print title[section] "\tUses: " text "."
}

# Each section is judged as if the banners above it had been corrected.
END {
    if (!sections) fail(NR, "no banners")
    if (braces || parentheses) fail(NR, "lost count of the braces or parentheses")
    for (section = 1; section <= sections; section++) {
        resolve(section)
        check_entries(section)
        add_missing(section)
        if (correct && wrong[section]) print_correction(section)
    }
    close("cat >&2")
    exit failed
}
