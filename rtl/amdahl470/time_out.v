// The time-out, of which the manual says nothing. When an instruction has waited too long for a
// unit, the CICL treats the interface as broken. An interruption may wait for the end of any burst.
`default_nettype none
`include "bundles.vh"

module amdahl470_time_out #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        real_timers_i,  // the called channel's jumper
  input  wire        cpu_waiting_i,  // from instruction
  input  wire        cpu_taken_i,
  input  wire [0:3]  cpu_job_i,
  input  wire [0:3]  cpu_channel_i,
  input  wire [`SCS] passing_i,      // from the OCL's place

  output wire        expired_o       // the time is up, and the interface has yet to be reset
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"
  `include "shared_logic.vh"

  reg expired_q;

  assign expired_o = expired_q;

  wire [0:4] gts = passing_i[`SCS_GTS];

  // Slow storage and other channels can hold the engines up for any time, and no unit is to blame.
  wire has_job       = gts == GTS_IDENTIFY || gts == GTS_STATUS || gts == GTS_OUTCOME;
  wire awaits_engine = passing_i[`SCS_HELD] || passing_i[`SCS_ASKED] || has_job ||
                       is_free(passing_i) || (passing_i[`SCS_BURST] && !cpu_taken_i);

  wire is_timed   = cpu_waiting_i && (cpu_taken_i || cpu_job_i != JOB_INTERRUPT);
  wire is_called  = passing_i[`SCS_CHANNEL] == cpu_channel_i;
  wire is_excused = is_called && awaits_engine;
  wire runs       = is_timed && !is_excused && !expired_q;
  wire is_reset   = is_called && gts == GTS_RESET;

  wire unused_real_wait_running, real_wait_ending;

  chan360_timer #(.NS(TIME_OUT_NS), .TICK_NS(TICK_NS)) real_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!(runs && real_timers_i)),
    .running_o(unused_real_wait_running),
    .ending_o (real_wait_ending)
  );

  wire unused_short_wait_running, short_wait_ending;

  chan360_timer #(.NS(SHORT_TIME_OUT_NS), .TICK_NS(TICK_NS)) short_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!(runs && !real_timers_i)),
    .running_o(unused_short_wait_running),
    .ending_o (short_wait_ending)
  );

  wire is_up = real_timers_i ? real_wait_ending : short_wait_ending;

  always @(posedge clk_i) begin
    if (reset_i)            expired_q <= 1'b0;
    else if (tick_enable_i) expired_q <= latch(expired_q, is_up, !is_timed || is_reset);
  end
endmodule

`default_nettype wire
