# Writes the top module for Verilator, from the Verilog of the module named by `-v module=NAME`.
#
# It puts a register before each input. Verilator evaluates all logic that depends on a top-level
# input at every call; this way it does so once a tick, and not three times.

/^ *input / && !in_body {
    line = $0
    sub(/ *(\/\/.*)?$/, "", line)
    sub(/,$/, "", line)
    name = line
    sub(/.* /, "", name)
    if (name != "clk_i") {
        range = match(line, /\[.*\]/) ? substr(line, RSTART, RLENGTH) : ""
        ports = ports ",\n  input wire " range " " name
        registers = registers "  reg " range " " name "_held;\n"
        registers = registers "  always @(posedge load_i) " name "_held <= " name ";\n"
        wiring = wiring ",\n    ." name "(" name "_held)"
    }
}

/^\);/ { in_body = 1 }

END {
    print "module " module "_bench #(parameter integer TICK_NS = 25) ("
    print "  input wire clk_i,\n  input wire load_i" ports "\n);"
    print registers
    print "  // verilator lint_off PINMISSING"
    print "  " module " #(.TICK_NS(TICK_NS)) " module " (\n    .clk_i(clk_i)" wiring "\n  );"
    print "endmodule"
}
