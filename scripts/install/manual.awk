# Turns one command's --help into a subsection of the manual page.

# A plain - would be set as a hyphen, which a shell does not take. `Code` is set in bold.
function literal(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    while (sub(/`/, "\\fB", text)) {
        sub(/`/, "\\fR", text)
    }
    return text
}

NF == 0 { next }

/^Usage: / {
    print ".SS " literal(substr($0, length("Usage: ") + 1))
    next
}

/^Options:$/ { part = "options"; next }

/^Example:$/ {
    part = "example"
    print ".PP\nExample:\n.PP\n.RS 4\n.EX"
    next
}

# Two blanks or more part an option from its summary.
part == "options" {
    sub(/^ +/, "")
    match($0, /  +/)
    value = substr($0, length($1) + 1, RSTART - length($1) - 1)
    print ".TP\n\\fB" literal($1) "\\fI" literal(value) "\\fR"
    print "\\&" literal(substr($0, RSTART + RLENGTH))
    next
}

{
    sub(/^ +/, "")
    print "\\&" literal($0)
}

END { print ".EE\n.RE" }
