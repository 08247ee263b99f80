# Usage: awk -f masks.awk HEADER
# A mask of features that is written out in a function is one that the next feature will miss. So
# features, and the named sets of them, may be joined by "|" only in the enums and tables of four
# sections. Taking one from another, by "& ~", counts as joining.

BEGIN {
    split("classification,phases of auto,phases of timelines,entry points", names, ",")
    for (k in names) has_tables[names[k]] = 1
}

function fail(why) {
    print FILENAME ":" NR ": " why | "cat >&2"
    failed = 1
}

# The line without its comments and strings.
function code_of(text) {
    if (in_comment && !sub(/^([^*]|\*+[^*\/])*\*+\//, "", text)) return ""
    gsub(/"([^"\\]|\\.)*"|\/\*([^*]|\*+[^*\/])*\*+\//, " ", text)
    in_comment = sub(/\/\*.*/, "", text)
    return text
}

/^\/\* ==== / {
    section = $0
    gsub(/^\/\* ==== [^:]*: | =+$/, "", section)
}

/^#define MKS_FEATURES\(/ { in_list = 1 }
/^(typedef )?enum .*\{|^static const .*\] = \{/ { in_table = 1 }

{
    code = code_of($0)
    gsub(/\|\||&&/, " , ", code)
    gsub(/& *~/, "|", code)
    gsub(/[()~\\]/, " ", code)
    gsub(/[^A-Za-z0-9_ ]/, " & ", code)
    count = split(code, tokens, " ")
    for (k = 1; k <= count; k++) {
        token = tokens[k]
        if (in_list && previous == "X") is_feature[token] = ++features
        if (in_table && previous == "=" && token in is_feature) is_feature[before_previous] = 1
        if (token in is_feature && previous == "|" && before_previous in is_feature &&
            !(in_table && section in has_tables))
            fail(before_previous " and " token " make a mask: name it in an enum of features")
        before_previous = previous
        previous = token
    }
    if (!/\\$/) in_list = 0
    if (/^}|};$/) in_table = 0
}

END {
    if (!features) fail("found no features")
    close("cat >&2")
    exit failed
}
