// The channel time-out ("Logout"). The timers are held full until the CPU waits. When one runs out,
// the interface that the CPU is waiting for is reset, and the whole channel stops to log out.
`default_nettype none

module ibm2870_time_out #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       real_timers_i,  // from the host
  input  wire       cpu_waiting_i,  // from instruction
  input  wire [0:3] job_i,          // from priority

  output wire       expired_o       // the time is up
);
  `include "codes.vh"
  `include "delays.vh"

  // A test of all local storage outlasts the short time.
  wire is_real = real_timers_i || job_i == JOB_LOCAL_TEST;
  wire runs    = cpu_waiting_i && !expired_o;

  wire unused_real_wait_running, real_wait_ending;

  chan360_timer #(.NS(TIME_OUT_NS), .TICK_NS(TICK_NS)) real_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!(runs && is_real)),
    .running_o(unused_real_wait_running),
    .ending_o (real_wait_ending)
  );

  wire unused_short_wait_running, short_wait_ending;

  chan360_timer #(.NS(SHORT_TIME_OUT_NS), .TICK_NS(TICK_NS)) short_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!(runs && !is_real)),
    .running_o(unused_short_wait_running),
    .ending_o (short_wait_ending)
  );

  assign expired_o = is_real ? real_wait_ending : short_wait_ending;
endmodule

`default_nettype wire
