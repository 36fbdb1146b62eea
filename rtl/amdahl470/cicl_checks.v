// What a port of the CICL takes for an interface control check. It looks at the lines only when the
// channel passes, so a shorter fault can go unnoticed, as does any on an idle interface.
`default_nettype none
`include "bundles.vh"

module amdahl470_cicl_checks (
  // verilator lint_off UNUSEDSIGNAL
  input  wire [`SCS]   entry_i,
  input  wire [`SIGHT] sight_i,
  // verilator lint_on UNUSEDSIGNAL
  input  wire          timed_out_i,

  output reg  [0:10]   fault_o
);
  `include "codes.vh"

  wire [0:4] gts            = entry_i[`SCS_GTS];
  wire       is_initial     = entry_i[`SCS_INITIAL];
  wire [0:2] tag            = sight_i[`SIGHT_TAG];
  wire       operational_in = sight_i[`SIGHT_OPERATIONAL_IN];
  wire       bad_parity     = sight_i[`SIGHT_BAD_PARITY];

  wire is_connected = gts >= GTS_AWAIT_UNIT && gts <= GTS_HALT;
  wire is_at_status = gts == GTS_STATUS || gts == GTS_ACCEPT || gts == GTS_STACK;
  wire must_stay    = sight_i[`SIGHT_SELECT_OUT] || is_at_status || (is_initial && gts != GTS_HALT);

  wire wrong_connection = operational_in ? sight_i[`SIGHT_SELECT_IN] && gts != GTS_IDLE
                                         : is_connected && must_stay;

  wire is_expected = tag == TAG_STATUS || (tag == TAG_SERVICE && !is_initial);
  wire wrong_tag   = (is_at_status && tag != TAG_STATUS) ||
                     (gts == GTS_AWAIT_UNIT && tag != TAG_NONE && tag != TAG_ADDRESS) ||
                     (gts == GTS_CONNECTED && tag != TAG_NONE &&
                      (entry_i[`SCS_SELECT] || !is_expected));

  wire is_other      = is_initial && sight_i[`SIGHT_BUS_IN] != entry_i[`SCS_UNIT];
  wire wrong_address = gts == GTS_AWAIT_UNIT && tag == TAG_ADDRESS && (bad_parity || is_other);
  wire wrong_status  = (gts == GTS_CONNECTED || gts == GTS_SELECT) && tag == TAG_STATUS && bad_parity;
  wire wrong_byte    = sight_i[`SIGHT_SETTLED] && (wrong_address || wrong_status);

  wire unit_failed = is_connected && operational_in && sight_i[`SIGHT_DISCONNECT_IN];

  always @* begin
    if (gts >= GTS_OUTCOME)                                fault_o = NO_CAUSE;
    else if (unit_failed)                                  fault_o = IFCC_DISCONNECT_IN;
    else if (timed_out_i || wrong_connection || wrong_tag) fault_o = IFCC_SEQUENCE;
    else if (wrong_byte)                                   fault_o = IFCC_BUS_IN;
    else                                                   fault_o = NO_CAUSE;
  end
endmodule

`default_nettype wire
