#!/bin/sh
# Prints the C that sim/report/page_sources.h declares. Usage: embed-page.sh FOLDER
#
# page.html says where things go, each with a comment on a line of its own.
set -eu
LC_ALL=C
export LC_ALL

cd "$1"

# One module of them all, with main.js last. So an import must fit on a line and rename nothing,
# and no two files may declare the same name.
scripts() {
    for script in *.js; do
        [ "$script" = main.js ] || cat "$script"
    done | cat - main.js | sed -e '/^import .*;$/d' -e 's/^export //'
}

whole_page() {
    while IFS= read -r line; do
        case $line in
        '<!-- style -->') echo '<style>' && cat ./*.css && echo '</style>' ;;
        '<!-- scripts -->') echo '<script type="module">' && scripts && echo '</script>' ;;
        *) printf '%s\n' "$line" ;;
        esac
    done <page.html
}

# part N: what lies before the picture (0), before the data (1), or after it (2)
part() {
    whole_page | awk -v wanted="$1" '/^<!-- (picture|data) -->$/ { n++; next } n + 0 == wanted'
}

# Standard input as the value of a `const char *`. C promises no string literal of this length.
as_text() {
    echo '(const char *)(const unsigned char[]){'
    od -A n -v -t u1 | sed 's/[0-9][0-9]*/&,/g'
    echo '0}'
}

echo '#include <stddef.h>'
echo '#include "report/page_sources.h"'
echo "const char *const PAGE_BEFORE_PICTURE = $(part 0 | as_text);"
echo "const char *const PAGE_BEFORE_DATA = $(part 1 | as_text);"
echo "const char *const PAGE_AFTER_DATA = $(part 2 | as_text);"
echo 'const page_picture_t PAGE_PICTURES[] = {'
for picture in *.svg; do
    echo "{\"${picture%.svg}\", $(as_text <"$picture")},"
done
echo '{NULL, NULL}};'
