// Feeds fault-locating tests to the CPU, through a selector subchannel ("FLT").
//
// It begins as an IPL, whose first TIC releases the CPU. The program then fills two buffers in turn
// by data chaining. The end of a block is no ending: the channel chains to the read at 88, or after
// an error or a stop to the backspace at 80. Any other ending is the end of the feed.
`default_nettype none

module ibm2870_flt #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       fault_locating_i,   // from the host
  input  wire       flt_mode_i,         // from the CPU
  input  wire       flt_stop_i,
  input  wire       flt_start_i,
  input  wire       panel_test_i,       // from the panel
  input  wire       ipl_loading_i,      // from ipl
  input  wire [0:7] sent_unit_i,        // from instruction
  input  wire [0:2] port_i,             // from priority
  input  wire       has_status_i,       // from report
  input  wire       report_initial_i,
  input  wire [0:7] report_status_i,
  input  wire [0:5] ending_step_i,      // from sequencer
  input  wire [0:5] next_step_i,
  input  wire [0:3] verdict_i,
  input  wire       trg_2_i,            // from mode
  input  wire       control_working_i,  // from control
  input  wire       write_i,
  input  wire       stop_i,
  input  wire       channel_data_check_i,
  input  wire       incorrect_length_i,
  input  wire [0:4] ports_data_cyc_i,   // from each port's subchannel

  output wire       feeding_o,          // the IPL has become a feed
  output wire       stopped_o,          // no more data or CCWs until start
  output wire       retry_o,            // the block must be read again
  output wire       redirecting_o,      // the next command comes from 80 or 88
  output wire       bad_block_o,        // a block had an error; stays until start
  output wire       ended_o,            // the feed has ended
  output wire       tic_pulse_o,        // a buffer is full
  output wire       gap_pulse_o,        // a block has been read without error
  output wire       enabled_o,          // FLT mode, on a channel that has it
  output wire       restarts_o          // the status chains, whatever the flags say
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam [0:7] FATAL_STATUS = ATTENTION | CONTROL_UNIT_END | BUSY | UNIT_EXCEPTION;

  reg feeding_q;
  reg stopped_q;
  reg retry_q;
  reg redirecting_q;
  reg bad_block_q;
  reg ended_q;

  assign feeding_o     = feeding_q;
  assign stopped_o     = stopped_q;
  assign retry_o       = retry_q;
  assign redirecting_o = redirecting_q;
  assign bad_block_o   = bad_block_q;
  assign ended_o       = ended_q;

  wire ends_read = feeding_q && has_status_i && !report_initial_i && control_working_i && !write_i;
  wire is_fatal  = |(report_status_i & FATAL_STATUS) || stop_i;
  wire has_error = |(report_status_i & UNIT_CHECK) || channel_data_check_i;

  assign enabled_o  = fault_locating_i && flt_mode_i && !panel_test_i;
  assign restarts_o = ends_read && !is_fatal &&
                      (incorrect_length_i || retry_q || redirecting_q || has_error);

  wire follows_tic = ending_step_i == STEP_FETCH_CCW && next_step_i == STEP_FETCH_CCW;
  wire begins      = ipl_loading_i && follows_tic && port_i != MULTIPLEX;
  wire restarting  = ending_step_i == STEP_JUDGE && restarts_o;
  wire fails       = restarting && has_error;
  wire redirects   = ending_step_i == STEP_FETCH_UCW_2 && redirecting_q;
  wire is_over     = verdict_i == VERDICT_ABANDON;
  wire cuts_off    = stopped_q && ports_data_cyc_i[port_of(sent_unit_i)];

  wire tic_running, unused_tic_ending;

  chan360_timer #(.NS(TIC_PULSE_NS), .TICK_NS(TICK_NS)) tic (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (feeding_q && follows_tic && trg_2_i),
    .running_o(tic_running),
    .ending_o (unused_tic_ending)
  );

  wire gap_running, unused_gap_ending;

  chan360_timer #(.NS(GAP_PULSE_NS), .TICK_NS(TICK_NS)) gap (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (redirects && !retry_q),
    .running_o(gap_running),
    .ending_o (unused_gap_ending)
  );

  assign tic_pulse_o = tic_running;
  assign gap_pulse_o = gap_running;

  always @(posedge clk_i) begin
    if (reset_i) begin
      feeding_q     <= 1'b0;
      stopped_q     <= 1'b0;
      retry_q       <= 1'b0;
      redirecting_q <= 1'b0;
      bad_block_q   <= 1'b0;
      ended_q       <= 1'b0;
    end else if (tick_enable_i) begin
      feeding_q     <= latch(feeding_q, begins, !enabled_o || is_over);
      stopped_q     <= latch(stopped_q, flt_stop_i, flt_start_i || !feeding_q);
      retry_q       <= latch(retry_q, fails || cuts_off, redirects || !feeding_q);
      redirecting_q <= latch(redirecting_q, restarting, redirects || !feeding_q);
      bad_block_q   <= latch(bad_block_q, fails, !enabled_o || flt_start_i);
      ended_q       <= latch(ended_q, is_over, !enabled_o);
    end
  end
endmodule

`default_nettype wire
