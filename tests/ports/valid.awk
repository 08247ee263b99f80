# awk -f valid.awk REFERENCE OTHER, on two outputs of lockstep.c that may differ: no schedule of one
# may beat the other's bound.
function beats(value, bound) {
    return ($5 == "max-min" ? value - bound : bound - value) > 1e-9 * value
}
NF != 7 { next }
NR == FNR { value[$1] = $3; bound[$1] = $4; problems++; next }
beats($3, bound[$1]) || beats(value[$1], $4) { print "a false bound: " $0; failed = 1 }
{ compared++ }
END { exit failed || !compared || compared != problems }
