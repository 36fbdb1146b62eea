// The interrupt request, and the code of what it is for. The interrupt buffer, which is a word of
// local storage, has that code and the unit, and means nothing without the request ("Interrupt
// Buffer").
`default_nettype none

module ibm2040_interruption (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,            // from the host
  input  wire        interrupt_response_i,  // from the CPU
  input  wire        loading_i,             // from machine_reset
  input  wire [0:15] emit_i,                // from ros
  input  wire [0:23] local_word_i,          // from local_storage
  input  wire [0:4]  order_i,               // from access
  input  wire [0:7]  unit_i,                // from subchannel
  input  wire        burst_i,               // from connection

  output wire [0:1]  holds_o,               // what the interrupt buffer holds
  output wire        is_ours_o,  // the word read from local storage names the unit being served
  output wire        has_room_o,            // so that unit's ending could go to the buffer
  output wire        request_o              // the CPU could take an interruption
);
  `include "codes.vh"

  reg [0:1] holds_q;

  assign holds_o = holds_q;

  wire unused_bits = &{emit_i, local_word_i};  // only part of each is needed

  // An ending takes the place of anything else of its own subchannel's. A unit's status cannot be
  // fetched while another is in burst mode.
  wire is_blocked = holds_q == HOLDS_UNIT && burst_i;

  assign is_ours_o  = local_word_i[16:23] == unit_i;
  assign has_room_o = holds_q == HOLDS_NOTHING || is_ours_o || selector_i;
  assign request_o  = holds_q != HOLDS_NOTHING && !is_blocked && !loading_i;

  // Any selection of a unit makes it offer its stacked status anew.
  wire withdraws = order_i == ORDER_WITHDRAW ||
                   (order_i == ORDER_WITHDRAW_UNIT && holds_q == HOLDS_UNIT);
  wire is_taken  = order_i == ORDER_TAKE_CPU && interrupt_response_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      holds_q <= HOLDS_NOTHING;
    end else if (tick_enable_i) begin
      if (order_i == ORDER_POST)                      holds_q <= emit_i[6:7];
      else if (is_taken || (withdraws && has_room_o)) holds_q <= HOLDS_NOTHING;
    end
  end
endmodule

`default_nettype wire
