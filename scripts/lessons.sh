# shellcheck shell=sh
# Sourced by what builds or tests the lessons: reads the fenced blocks of those in docs/lessons.

lesson_names() {
    basename -s .md docs/lessons/[0-9]*.md | sort -n
}

# block NAME LANGUAGE
block() {
    awk -v opening="\`\`\`$2" '/^```/ { inside = $0 == opening; next } inside' "docs/lessons/$1.md"
}

# draw NAME CHAN360 FOLDER: runs the lesson's command, with its diagram going to FOLDER/NAME.svg.
draw() {
    block "$1" console | sed -n "s|^\\$ chan360 explain \\(.*\\) --svg docs/lessons/$1.svg\$|\\1|p" |
        xargs "$2" explain --svg "$3/$1.svg"
}

# answer NAME [PATTERN]: the lesson's scenario with the changes of its answer, or just those to lines
# that match. A new line takes the place of the one that was removed before it.
answer() {
    block "$1" diff | grep -E "^[-+]${2:-}" | awk -v name="$1" '
        NR == FNR && /^-/ { old = substr($0, 2); new[old] = ""; next }
        NR == FNR { new[old] = new[old] substr($0, 2) "\n"; next }
        $0 in new { printf "%s", new[$0]; delete new[$0]; next }
        { print }
        END {
            for (old in new) {
                print "lesson " name " changes a line that its scenario lacks: " old > "/dev/stderr"
                exit 1
            }
        }' - "examples/lessons/$1.chan"
}

# copy_examples FOLDER: so that an answer finds its files from FOLDER/lessons.
copy_examples() {
    mkdir -p "$1"
    cp -R examples/. "$1"
}

# read_on KIND MODE: the scenario of lesson 10, without the time that only its own kind takes.
read_on() {
    sed -e "s/^channel 1 .*/channel 1 $1/" -e "s/ test / test mode=$2 /" -e '/^expect interval/d' \
        examples/lessons/10-kinds.chan
}

# kind_figures CHAN360 KIND MODE: "RATE | INTERFERENCE" of that read. Fails if the run does.
kind_figures() {
    {
        read_on "$2" "$3" | "$1" explain /dev/stdin --level ccws
        read_on "$2" "$3" | "$1" run /dev/stdin --engine c
    } | awk '
        BEGIN { interference = "none" }
        /^It moved 256 bytes/ { rate = $5 }
        /^CPU interference/ { interference = sprintf("%.0f us", $4 * ($5 == "ms" ? 1000 : 1)) }
        /^PASS/ { passed = 1 }
        END { printf "%s | %s", rate, interference; exit !passed || rate == "" }'
}

# kind_size KIND: "LUTS | FLIP_FLOPS", from the row of docs/fpga.md that begins with it or its machine.
kind_size() {
    awk -F ' [|] ' -v name="($1|${1%%-*})" '
        BEGIN { size = "not measured | not measured" }
        $1 ~ "^[|] " name " alone" { size = $2 " | " $3 }
        END { printf "%s", size }' docs/fpga.md
}

# kind_rows CHAN360: the table of lesson 10, without its heading.
kind_rows() {
    for kind in $("$1" signals --models | cut -d ' ' -f 1); do
        burst=$(kind_figures "$1" "$kind" burst) || return
        byte=$(kind_figures "$1" "$kind" byte) || return
        echo "| \`$kind\` | $burst | $byte | $(kind_size "$kind") |"
    done
}
