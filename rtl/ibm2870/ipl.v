// Initial program load. These latches outlast the master reset that it begins with. The manual's
// account is lost, so it follows the 2860: after a wait the main channel makes up a CCW, and if the
// program does not end well the CPU is never released.
`default_nettype none

module ibm2870_ipl #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       real_timers_i,           // from the host
  input  wire [0:3] job_i,                   // from priority
  input  wire       initial_program_load_i,  // from simulated_cpu
  input  wire       select_channel_i,
  input  wire       system_reset_i,

  output wire       loading_o,               // this channel is doing an IPL
  output wire       due_o                    // the wait is over, and the first CCW is due
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg loading_q;
  reg due_q;

  assign loading_o = loading_q;
  assign due_o     = due_q;

  wire asked    = initial_program_load_i && select_channel_i;
  wire given_up = !select_channel_i || system_reset_i;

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
      due_q     <= latch(due_q, loading_q && waited, asked || given_up || job_i == JOB_LOAD);
    end
  end
endmodule

`default_nettype wire
