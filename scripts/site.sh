#!/bin/sh
# `make site`: the lessons as pages that need only a browser. Usage: site.sh CHAN360 FOLDER
#
# Each lesson gets its text, its diagram, and a page to step through for its run and for its answer's.
set -eu
. scripts/lessons.sh

chan360=$(realpath "$1")
site=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# neighbour NAME -B|-A WORDS: a link to the lesson before or after it, if there is one.
neighbour() {
    lesson_names | grep -x "$2" 1 "$1" | grep -vx "$1" | sed "s|.*|<a href=\"&.html\">$3</a>|"
}

# page FILE NAVIGATION: from the Markdown on standard input.
page() {
    sed 's/\.md)/.html)/g' >"$scratch/page.md"
    cat >"$1" <<HTML
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>$(sed -n '1s/^# //p' "$scratch/page.md")</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
$2
<main>
$(cmark-gfm --unsafe "$scratch/page.md")
</main>
</html>
HTML
}

with_links_to_runs() {
    sed -e "/^## Exercise/i\\
**[Step through this run]($1-run.html)**\\
" -e "/^<\\/details>/i\\
**[Step through the changed run]($1-answer.html)**\\
" "docs/lessons/$1.md"
}

build_lesson() {
    answer "$1" >"$scratch/lessons/$1-answer.chan"
    draw "$1" "$chan360" "$scratch/site" >/dev/null
    (
        cd "$scratch/lessons"
        "$chan360" explain "$1.chan" --html "../site/$1-run.html" >/dev/null
        "$chan360" explain "$1-answer.chan" --html "../site/$1-answer.html" >/dev/null
    )
    with_links_to_runs "$1" | page "$scratch/site/$1.html" "<nav><a href=\"index.html\">All lessons</a>
$(neighbour "$1" -B Previous) $(neighbour "$1" -A Next)</nav>"
}

copy_examples "$scratch"
mkdir "$scratch/site"
cp scripts/site/style.css "$scratch/site"
page "$scratch/site/index.html" '' <docs/lessons/README.md
for name in $(lesson_names); do
    build_lesson "$name"
done

mkdir -p "$site"
cp "$scratch"/site/* "$site"
echo "Open $site/index.html. The folder can be copied anywhere, or served as it is."
