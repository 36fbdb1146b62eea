// The CPU's clock, for as long as the channel has borrowed the data flow. A phase accumulator makes
// the cycle exact on average at any tick. A cycle that has begun is finished, but none begins while
// another channel holds this one off.
`default_nettype none

module ibm2040_clock #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       data_flow_hold_i,  // from the CPU
  input  wire [0:7] step_i,            // from sequencer
  input  wire       stopped_i,
  input  wire [0:7] next_step_i,

  output wire       on_o,              // it goes on in this tick
  output wire [0:2] t_o,               // 1 to 4 for T1 to T4, or 0
  output wire       t2_o,              // T2 is about to rise
  output wire       ends_o,            // the last tick of T4
  output wire       request_o          // there is a microinstruction to be done
);
  `include "codes.vh"
  `include "delays.vh"

  reg       running_q;  // a cycle has begun
  reg [0:9] phase_q;    // how much of it has passed, in nanoseconds

  localparam [0:9] TICK  = TICK_NS[9:0];
  localparam [0:9] CYCLE = CYCLE_NS[9:0];
  localparam [0:9] T2    = T2_NS[9:0];
  localparam [0:9] T3    = T3_NS[9:0];
  localparam [0:9] T4    = T4_NS[9:0];

  wire [0:9] next_phase = phase_q + TICK;
  wire       may_begin  = next_step_i != STEP_IDLE && !stopped_i && !data_flow_hold_i;

  assign on_o      = running_q && !stopped_i;
  assign t_o       = !on_o        ? 3'd0 :
                     phase_q < T2 ? 3'd1 :
                     phase_q < T3 ? 3'd2 :
                     phase_q < T4 ? 3'd3 : 3'd4;
  assign t2_o      = t_o == 3'd1 && next_phase >= T2;
  assign ends_o    = on_o && next_phase >= CYCLE;
  assign request_o = step_i != STEP_IDLE && !stopped_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      running_q <= 1'b0;
      phase_q   <= 10'd0;
    end else if (tick_enable_i) begin
      running_q <= (on_o && !ends_o) || may_begin;

      if (on_o) phase_q <= ends_o ? next_phase - CYCLE : next_phase;
    end
  end
endmodule

`default_nettype wire
