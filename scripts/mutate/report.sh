# shellcheck shell=sh
# Sourced by mutate.sh: the scores, and the survivors by kind. Needs $folder, $count and `without`.
: "${folder:?}" "${count:?}"

# score TITLE WAY...
score() {
    title=$1
    shift
    survivors=$(without "$@" | wc -l)
    unexplained=$(without "$@" equivalent | wc -l)
    awk -v title="$title" -v all="$count" -v killed="$((count - survivors))" \
        -v equivalent="$((survivors - unexplained))" 'BEGIN {
        printf "%s: %d of %d (%.1f%%); without the %d proved equivalent, %.1f%%\n", title, killed,
            all, 100 * killed / all, equivalent, 100 * killed / (all - equivalent)
    }'
}

# ports_of NUMBER: those at which the scout saw it first.
ports_of() {
    cat "$folder"/*.sightings | awk -v number="$1" '$1 == number { print $3 }' | sort -u | paste -s -d , -
}

# A line for each: its number, what it survives, where it shows, and what Yosys changed.
list_survivors() {
    without outside equivalent | while read -r number; do
        survives='outside'
        [ -e "$folder/verdicts/lock-step.$number" ] || survives='both'
        ports=$(ports_of "$number")
        sed -n "${number}p" "$folder/list" |
            sed -E "s/^mutate -ctrl mutant 16 ([0-9]+)/\\1 $survives ${ports:-unseen}/; s/ -cell [^ ]+//"
    done
}

report() {
    list_survivors >"$folder/survivors"
    echo "The survivors are listed in $folder/survivors."
    awk '{ kinds[$3 == "unseen" ? "reach no port in any scenario" : "change a port unnoticed"]++ }
         END { for (kind in kinds) print "  " kinds[kind], kind }' "$folder/survivors" | sort -rn
    score 'Killed by lock step' outside lock-step
    score 'Killed by outside behaviour' outside
}
