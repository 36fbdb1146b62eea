# Writes the module chan360_external, which gives the ports of a user's control unit the names that
# sim/engines/verilator/external_model.c looks for. It reads them from Verilator's C++ header.
#
# Usage: awk -v top=MODULE -v has_tick=0|1 -f adapter.awk HEADER

# Names in brackets may be left out.
function allow(direction, width, list,    words, count, i, name) {
    count = split(list, words, " ")
    for (i = 1; i <= count; i++) {
        name = words[i]
        is_optional = gsub(/\[|\]/, "", name)
        names[++name_count] = name
        required[name] = !is_optional
        directions[name] = direction
        widths[name] = width
    }
}

function complain(text) {
    print top ": " text > "/dev/stderr"
    failed = 1
}

function bits(width) {
    return width (width == 1 ? " bit" : " bits")
}

function take(port, direction, width,    name) {
    name = port
    sub(/_[io]$/, "", name)
    if (!(name in widths)) {
        if (direction != "output") {
            complain("nothing on the bench drives the " direction " " port)
        }
        return
    }
    if (name in ports) {
        complain("the ports " ports[name] " and " port " are the same line")
    } else if (direction != directions[name]) {
        complain("the port " port " must be an " directions[name] ", not an " direction)
    } else if (width != widths[name]) {
        complain("the port " port " must have " bits(widths[name]) ", not " width)
    }
    ports[name] = port
}

function own_name(name) {
    return name (directions[name] == "input" ? "_i" : "_o")
}

BEGIN {
    allow("input", 1, "clk [reset]")
    allow("input", 8, "[address] bus_out [bus_1_out]")
    allow("input", 1, "operational_out select_out [hold_out] address_out command_out service_out")
    allow("input", 1, "[suppress_out] [bus_out_parity]")
    allow("input", 1, "[mark_0_out] [mark_1_out] [mark_out_parity] [bus_1_out_parity]")
    allow("output", 8, "bus_in [bus_1_in]")
    allow("output", 1, "operational_in select_in address_in status_in service_in bus_in_parity")
    allow("output", 1, "[request_in] [disconnect_in] [metering_in]")
    allow("output", 1, "[mark_0_in] [mark_1_in] [mark_in_parity] [bus_1_in_parity]")
    is_always_driven["reset"] = is_always_driven["address"] = 1
}

# As in VL_IN8(&bus_out,7,0);
/^ *VL_(IN|OUT|INOUT)(8|16|64|W)?\(/ {
    direction = /VL_INOUT/ ? "inout" : /VL_IN/ ? "input" : "output"
    sub(/^[^&]*&/, "")
    split($0, fields, /[,)]/)
    span = fields[2] - fields[3]
    take(fields[1], direction, (span < 0 ? -span : span) + 1)
}

END {
    for (i = 1; i <= name_count; i++) {
        name = names[i]
        if (name in ports) {
            wiring = wiring (wiring == "" ? "" : ",") "\n    ." ports[name] "(" own_name(name) ")"
        } else if (required[name]) {
            complain("the " directions[name] " " name " (" bits(widths[name]) ") is missing")
        }
        if (name in ports || name in is_always_driven) {
            range = widths[name] == 1 ? "" : "[0:" widths[name] - 1 "] "
            list = list (list == "" ? "" : ",") "\n  " directions[name] " wire " range own_name(name)
        }
    }
    if (failed) {
        exit 1
    }
    print "module chan360_external #(parameter integer TICK_NS = 25) (" list "\n);"
    print "  " top (has_tick ? " #(.TICK_NS(TICK_NS))" : "") " unit (" wiring "\n  );"
    print "endmodule"
}
