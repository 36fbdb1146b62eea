# Turns cases for the rule checker into captures.
# Usage: awk -v folder=FOLDER -f cases_to_vcd.awk FILE.cases...
#
# A heading starts in the first column, and its steps are indented under it:
#   breaks RULE NAME [OPTION...]   must give the marked reports and no others
#   limit RULE NAME [OPTION...]    sits on the rule's limit or exception, and must give none
#   legal NAME [OPTION...]         must give none
#   define NAME [PARAMETER...]     a fragment, in whose steps $PARAMETER is the argument
# The steps:
#   250  22.5  6us  500ms          wait, in ns by default; steps with no wait between coincide
#   address_out+  address_out-     raise or drop a line
#   bus_in=0C  =0C/bad  =off       a byte with odd parity, with even parity, or nine low lines
#   bus_1_in=0C                    the same on the second bus
#   marks_in=1  =2  =2/bad  =off   the marks for so many bytes; =second is mark 1 alone
#   with:data_in  without:data_in  puts a line in the capture though it is idle, or leaves it out
#   start(1A,02)  8*read(C1)       a fragment, once or several times
#   !  !+100  !IF-12               a report is due now, or 100 ns on, or under another rule
# Only operational out is up at first. Steps before the first wait set other starting levels.
# Clock out and a feature's lines are in the capture only if the case uses them.
# The capture ends 1 us after the last step. A # starts a comment.
#
# Each case becomes FOLDER/NAME.vcd, and a line of output: KIND|RULE|NAME|OPTIONS|RULE@TIME...

BEGIN {
    line_count = split("operational_out select_out hold_out address_out command_out " \
        "service_out suppress_out operational_in select_in address_in status_in service_in " \
        "request_in bus_out_parity bus_in_parity bus_out bus_in clock_out " \
        "disconnect_in data_out data_in " \
        (EXTENSION = "mark_0_in mark_1_in mark_in_parity mark_0_out mark_1_out mark_out_parity " \
            "bus_1_out bus_1_in bus_1_out_parity bus_1_in_parity"), lines, " ")
    for (i = 1; i <= line_count; i++) {
        code[lines[i]] = sprintf("%c", 64 + i)
        is_optional[lines[i]] = lines[i] ~ /^(clock|disconnect|data|mark|bus_1)_/
    }
}

{ sub(/#.*/, "") }
NF == 0 { next }
/^ / { steps[heading] = steps[heading] " " $0; next }

$1 == "define" {
    begin_heading("define " $2)
    parameters[$2] = fields_from(3)
    next
}

$1 == "breaks" || $1 == "limit" || $1 == "legal" {
    name_field = $1 == "legal" ? 2 : 3
    begin_heading($name_field)
    names[++case_count] = heading
    kinds[heading] = $1
    rules[heading] = $1 == "legal" ? "" : $2
    options[heading] = fields_from(name_field + 1)
    next
}

{ die(FILENAME ":" FNR, "no such heading: " $1) }

END {
    if (failed)
        exit 2
    for (i = 1; i <= case_count; i++)
        convert(names[i])
}

function die(place, cause) {
    print place ": " cause | "cat >&2"
    failed = 1
    exit 2
}

function fields_from(first,    text) {
    for (text = ""; first <= NF; first++)
        text = text (text == "" ? "" : " ") $first
    return text
}

function begin_heading(name) {
    if (name in steps)
        die(FILENAME ":" FNR, "the name is taken: " name)
    heading = name
    steps[name] = ""
}

function play(name,    i) {
    now = 0
    reports = changes = ""
    for (i = 1; i <= line_count; i++) {
        level[lines[i]] = is_bus(lines[i]) ? "00000000" : "0"
        written[lines[i]] = ""
    }
    level["operational_out"] = "1"
    run(steps[name])
    wait_for(1000)
}

# The first playing shows which lines and which timescale the second needs.
function convert(name,    i, file) {
    current = name
    split("", used)
    split("", left_out)
    units_per_ns = 1
    play(name)
    play(name)
    if ((kinds[name] == "breaks") != (index(reports, rules[name] "@") > 0))
        die(name, "a case has a mark for its rule if, and only if, it breaks it")

    file = folder "/" name ".vcd"
    print "$timescale " (units_per_ns == 1 ? "1ns" : "100ps") " $end" > file
    print "$scope module bus $end" > file
    for (i = 1; i <= line_count; i++)
        if (is_captured(lines[i]))
            printf("$var wire %d %s %s $end\n", length(level[lines[i]]), code[lines[i]],
                lines[i] (is_bus(lines[i]) ? " [7:0]" : "")) > file
    printf("$upscope $end\n$enddefinitions $end\n%s#%.0f\n", changes, now * units_per_ns) > file
    close(file)
    print kinds[name] "|" rules[name] "|" name "|" options[name] "|" substr(reports, 2)
}

function is_bus(line) {
    return line ~ /^bus_(1_)?(in|out)$/
}

function is_captured(line) {
    return (!is_optional[line] || line in used) && !(line in left_out)
}

function use(names,    list, count) {
    for (count = split(names, list, " "); count > 0; count--)
        used[list[count]] = 1
}

function run(text,    words, count, i, word) {
    count = split(text, words, " ")
    for (i = 1; i <= count; i++) {
        word = words[i]
        if (word ~ /^[0-9]+(\.[0-9]|us|ms)?$/)
            wait_for(nanoseconds(word))
        else if (word ~ /^!(IF-[0-9][0-9])?(\+[0-9]+(\.[0-9]|us|ms)?)?$/)
            mark(word)
        else if (word ~ /^bus_(1_)?(in|out)=(off|[0-9A-F][0-9A-F](\/bad)?)$/)
            drive(word)
        else if (word ~ /^marks_(in|out)=(off|second|[12](\/bad)?)$/)
            drive_marks(word)
        else if (word ~ /^with:/ && substr(word, length("with:") + 1) in code)
            use(substr(word, length("with:") + 1))
        else if (word ~ /^without:/ && substr(word, length("without:") + 1) in code)
            left_out[substr(word, length("without:") + 1)] = 1
        else if (word ~ /[-+]$/ && substr(word, 1, length(word) - 1) in code)
            edge(substr(word, 1, length(word) - 1), word ~ /\+$/ ? "1" : "0")
        else
            expand(word)
    }
}

function nanoseconds(word,    scale) {
    scale = word ~ /ms$/ ? 1000000 : word ~ /us$/ ? 1000 : 1
    sub(/[mu]s$/, "", word)
    if (word ~ /\./)
        units_per_ns = 10
    return word * scale
}

function wait_for(time,    i, line, text) {
    text = ""
    for (i = 1; i <= line_count; i++) {
        line = lines[i]
        if (is_captured(line) && written[line] != level[line])
            text = text (is_bus(line) ? "b" level[line] " " : level[line]) code[line] "\n"
        written[line] = level[line]
    }
    if (text != "")
        changes = changes sprintf("#%.0f\n", now * units_per_ns) text
    now += time
}

function mark(word,    parts, time) {
    split(substr(word, 2), parts, "+")
    time = sprintf("%.1f", now + nanoseconds(parts[2]))
    sub(/\.0$/, "", time)
    reports = reports " " (parts[1] == "" ? rules[current] : parts[1]) "@" time
}

function edge(line, value) {
    if (level[line] == value || written[line] == value)
        die(current, sprintf("%s makes no edge at %.0f ns", line, now))
    level[line] = value
    use(line ~ /^data_/ ? "data_in data_out" : line)
}

function drive_marks(word,    parts, side, first, second, ones) {
    split(word, parts, "=")
    side = substr(parts[1], length("marks_") + 1)
    first = parts[2] ~ /^[12]/
    second = parts[2] ~ /^(2|second)/
    ones = first + second + (parts[2] ~ /off|bad/)
    level["mark_0_" side] = first ? "1" : "0"
    level["mark_1_" side] = second ? "1" : "0"
    level["mark_" side "_parity"] = ones % 2 ? "0" : "1"
    use(EXTENSION)
}

function drive(word,    parts, byte, bits, ones, i) {
    split(word, parts, "=")
    byte = parts[2] == "off" ? 0 : 16 * digit(parts[2], 1) + digit(parts[2], 2)
    bits = ""
    ones = parts[2] ~ /off|bad/
    for (i = 0; i < 8; i++) {
        bits = (byte % 2) bits
        ones += byte % 2
        byte = int(byte / 2)
    }
    if (is_optional[parts[1]])
        use(EXTENSION)
    level[parts[1]] = bits
    level[parts[1] "_parity"] = ones % 2 ? "0" : "1"
}

function digit(text, position) {
    return index("0123456789ABCDEF", substr(text, position, 1)) - 1
}

function expand(word,    times, parts, count, formals, text, i) {
    times = 1
    if (match(word, /^[0-9]+\*/)) {
        times = substr(word, 1, RLENGTH - 1) + 0
        word = substr(word, RLENGTH + 1)
    }
    sub(/\)$/, "", word)
    count = split(word, parts, /[(,]/)
    if (!(parts[1] in parameters))
        die(current, "no such step: " word)
    if (split(parameters[parts[1]], formals, " ") != count - 1)
        die(current, "wrong number of arguments for " parts[1])
    text = steps["define " parts[1]]
    for (i = 1; i < count; i++)
        gsub("[$]" formals[i], parts[i + 1], text)
    while (times-- > 0)
        run(text)
}
