// The machine cycle of 32.5 ns, as a clock enable that is exact on average. A cycle is even when an
// even channel is in the first place of the shifting channel state.
`default_nettype none

module amdahl470_clock #(
  parameter integer TICK_NS = 25  // at most 25
) (
  input  wire clk_i,
  input  wire reset_i,
  input  wire tick_enable_i,

  input  wire odd_channel_i,  // from the first place

  output wire cycle_o,        // a cycle ends with this tick
  output wire odd_o,          // an odd one, in which the DACL or the OCL has the buffer store
  output wire even_o          // an even one, in which the CICL has it
);
  `include "delays.vh"

  // In half nanoseconds
  localparam integer TWICE_TICK_NS = 2 * TICK_NS;
  localparam [0:6]   CYCLE         = TWO_CYCLES_NS[6:0];
  localparam [0:6]   TICK          = TWICE_TICK_NS[6:0];

  reg [0:6] phase_q;  // so much of the cycle has passed

  assign cycle_o = {1'b0, phase_q} + {1'b0, TICK} >= {1'b0, CYCLE};
  assign odd_o   = cycle_o && odd_channel_i;
  assign even_o  = cycle_o && !odd_channel_i;

  always @(posedge clk_i) begin
    if (reset_i)            phase_q <= 7'd0;
    else if (tick_enable_i) phase_q <= cycle_o ? phase_q + TICK - CYCLE : phase_q + TICK;
  end
endmodule

`default_nettype wire
