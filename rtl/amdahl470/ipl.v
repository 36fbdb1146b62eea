// Initial program load. These latches outlast the reset that it begins with. After a wait the OCL
// makes up a CCW, and if the program does not end well the CPU is never released.
`default_nettype none
`include "bundles.vh"

module amdahl470_ipl #(
  parameter integer TICK_NS = 25
) (
  input  wire clk_i,
  input  wire reset_i,
  input  wire tick_enable_i,

  input  wire real_timers_i,           // the selected channel's jumper
  input  wire initial_program_load_i,  // from the CPU
  input  wire system_reset_i,
  input  wire selecting_i,             // from instruction

  output wire loading_o,               // the selected channel is doing an IPL
  output wire due_o                    // the wait is over
);
  `include "delays.vh"
  `include "shared_logic.vh"

  reg loading_q;
  reg due_q;

  assign loading_o = loading_q;
  assign due_o     = due_q;

  wire asked    = initial_program_load_i && selecting_i;
  wire given_up = !selecting_i || system_reset_i;

  wire unused_real_wait_running, real_wait_ending;

  chan360_timer #(.NS(IPL_WAIT_NS), .TICK_NS(TICK_NS)) real_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (asked && real_timers_i),
    .running_o(unused_real_wait_running),
    .ending_o (real_wait_ending)
  );

  wire unused_short_wait_running, short_wait_ending;

  chan360_timer #(.NS(SHORT_IPL_WAIT_NS), .TICK_NS(TICK_NS)) short_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (asked && !real_timers_i),
    .running_o(unused_short_wait_running),
    .ending_o (short_wait_ending)
  );

  wire waited = real_timers_i ? real_wait_ending : short_wait_ending;

  always @(posedge clk_i) begin
    if (reset_i) begin
      loading_q <= 1'b0;
      due_q     <= 1'b0;
    end else if (tick_enable_i) begin
      loading_q <= latch(loading_q, asked, given_up);
      due_q     <= latch(due_q, loading_q && waited, asked || given_up);
    end
  end
endmodule

`default_nettype wire
