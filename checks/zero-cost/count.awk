# Reads ELF assembly for x86-64 or AArch64. Prints the instruction counts of typed_PAIR and
# bare_PAIR with a verdict, and fails unless the verdict is "same".

# LLVM keeps one of several identical functions, and makes the others aliases of it.
$2 == "=" { alias[$1] = $3; next }
$1 == ".set" { sub(/,$/, "", $2); alias[$2] = $3; next }

/^[A-Za-z_][^ \t]*:/ { current = $1; sub(/:$/, "", current); next }
/^\.Lfunc_end/ { current = ""; next }

current != "" && /^[ \t]+[a-z]/ {
    count[current]++
    # Work in another function is not counted here, so a count with a call in it proves nothing.
    is_call = $1 ~ /^(call[lq]?|bl|blr)$/
    is_jump = $1 ~ /^(j[a-z]+|b|br|b\.[a-z]+|[ct]bn?z)$/
    if (is_call || (is_jump && $NF !~ /^\.LBB/)) leaves[current] = 1
}

function resolved(name) {
    while (name in alias) name = alias[name]
    return name
}

END {
    typed = resolved("typed_" pair)
    bare = resolved("bare_" pair)
    if (!count[typed] || !count[bare]) verdict = "missing"
    else if (leaves[typed] || leaves[bare]) verdict = "calls"
    else verdict = count[typed] == count[bare] ? "same" : "differs"
    printf "%-22s %5d %5d  %s\n", pair, count[typed], count[bare], verdict
    exit (verdict != "same")
}
