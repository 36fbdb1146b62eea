// The out tags and bus out. The microprogram raises a tag, and the unit's reply drops it. Hardware
// polls, follows address out with select out, and answers a selector's data ("Initial Selection
// With No Interrupts Stacked", "Common Interface Responses").
//
// A selector holds select out up until it lets the unit go. The multiplexer drops it at address in,
// and so leaves it to the unit whether to stay in burst mode.
`default_nettype none

module ibm2040_tags #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,             // from the host
  input  wire        manual_timing_i,
  input  wire [0:23] result_i,               // from adder
  input  wire [0:4]  signal_i,               // from access
  input  wire [0:3]  sets_i,
  input  wire [0:7]  w0_i,                   // from buffer
  input  wire        takes_i,
  input  wire        gives_i,
  input  wire        seen_operational_in_i,  // from keys
  input  wire        seen_select_in_i,
  input  wire        seen_status_in_i,
  input  wire        seen_request_in_i,
  input  wire        tag_check_i,            // from receiver
  input  wire        any_tag_i,
  input  wire        has_address_i,
  input  wire        has_status_i,
  input  wire        is_open_i,              // from connection
  input  wire        is_initial_i,
  input  wire        in_reset_i,
  input  wire        may_poll_i,

  output wire [0:7]  bus_out_o,              // the interface register: drives bus out
  output wire        operational_out_o,
  output wire        select_out_o,           // and hold out
  output wire        address_out_o,
  output wire        command_out_o,
  output wire        service_out_o,
  output wire        polling_o,  // a poll has begun, and the microprogram has yet to take it up
  output wire        stacked_o,              // command out stays up until the unit has left
  output wire        disconnecting_o,        // address out is for Halt I/O
  output wire        unobtainable_o,         // no unit took the selection, or it has been reset
  output wire        answering_o,            // command out or service out is up, or about to be
  output wire        quiet_o,                // no tag is up, in or out, nor operational in
  output wire        free_o,                 // select out could rise
  output wire        departed_o,             // the unit has left
  output wire        dismisses_o             // the unit is being let go, stacked or disconnected
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg [0:7] bus_out_q;
  reg       operational_out_q;
  reg       select_out_q;
  reg       address_out_q;
  reg       command_out_q;
  reg       service_out_q;
  reg       polling_q;
  reg       stacked_q;
  reg       disconnecting_q;
  reg       unobtainable_q;

  assign bus_out_o         = bus_out_q;
  assign operational_out_o = operational_out_q;
  assign select_out_o      = select_out_q;
  assign address_out_o     = address_out_q;
  assign command_out_o     = command_out_q;
  assign service_out_o     = service_out_q;
  assign polling_o         = polling_q;
  assign stacked_o         = stacked_q;
  assign disconnecting_o   = disconnecting_q;
  assign unobtainable_o    = unobtainable_q;

  wire unused_bits = &{result_i};  // only part of it is needed

  wire selects = signal_i == SIGNAL_ADDRESS;
  wire stacks  = signal_i == SIGNAL_STACK;
  wire lets_go = signal_i == SIGNAL_LET_GO;
  wire closes  = signal_i == SIGNAL_CLOSE;

  wire select_is_coming, select_is_due;

  chan360_timer #(.NS(LEAD_NS), .TICK_NS(TICK_NS)) select_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (selects),
    .running_o(select_is_coming),
    .ending_o (select_is_due)
  );

  wire byte_is_settling, byte_has_settled;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) byte_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (gives_i),
    .running_o(byte_is_settling),
    .ending_o (byte_has_settled)
  );

  wire gap_running, gap_ending;

  chan360_timer #(.NS(HOLD_OUT_GAP_NS), .TICK_NS(TICK_NS)) hold_out_gap (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (select_out_q),
    .running_o(gap_running),
    .ending_o (gap_ending)
  );

  wire manual_gap_running, manual_gap_ending;

  chan360_timer #(.NS(MANUAL_HOLD_OUT_GAP_NS), .TICK_NS(TICK_NS)) manual_gap (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (select_out_q),
    .running_o(manual_gap_running),
    .ending_o (manual_gap_ending)
  );

  wire has_rested = manual_timing_i ? !manual_gap_running || manual_gap_ending
                                    : !gap_running || gap_ending;

  assign answering_o = command_out_q || service_out_q || byte_is_settling;
  assign quiet_o     = !seen_operational_in_i && !any_tag_i && !answering_o && !address_out_q &&
                       !select_out_q;
  assign free_o      = quiet_o && !seen_select_in_i && has_rested && operational_out_q;
  assign departed_o  = quiet_o || unobtainable_q;

  // Selection. Status that has just risen goes before a disconnect.
  wire polls        = free_o && seen_request_in_i && may_poll_i;
  wire disconnects  = signal_i == SIGNAL_DISCONNECT && seen_operational_in_i && !seen_status_in_i;
  wire is_unclaimed = select_out_q && seen_select_in_i && !seen_operational_in_i;
  wire is_taken     = select_out_q && seen_operational_in_i;
  wire is_given_up  = !select_out_q && !select_is_coming && !seen_operational_in_i && !any_tag_i;
  wire holds_on     = selector_i && is_initial_i;
  wire deselects    = dismisses_o || is_unclaimed || (has_address_i && !holds_on);

  assign dismisses_o = lets_go || stacks || disconnects;

  // Answers
  wire commands = signal_i == SIGNAL_COMMAND || stacks;
  wire serves   = signal_i == SIGNAL_SERVICE || takes_i || byte_has_settled ||
                  (lets_go && has_status_i);
  wire is_heard = !any_tag_i && !(stacked_q && seen_operational_in_i);

  always @(posedge clk_i) begin
    if (reset_i) begin
      bus_out_q         <= 8'd0;
      operational_out_q <= 1'b0;
      select_out_q      <= 1'b0;
      address_out_q     <= 1'b0;
      command_out_q     <= 1'b0;
      service_out_q     <= 1'b0;
      polling_q         <= 1'b0;
      stacked_q         <= 1'b0;
      disconnecting_q   <= 1'b0;
      unobtainable_q    <= 1'b0;
    end else if (tick_enable_i) begin
      operational_out_q <= !in_reset_i;
      select_out_q      <= latch(select_out_q, polls || select_is_due, deselects || in_reset_i);
      address_out_q     <= latch(address_out_q && !is_taken && !is_given_up, selects || disconnects,
                                 in_reset_i);
      command_out_q     <= latch(command_out_q, commands && !tag_check_i, is_heard || in_reset_i);
      service_out_q     <= latch(service_out_q, serves && !tag_check_i, is_heard || in_reset_i);
      polling_q         <= latch(polling_q, polls, is_unclaimed || signal_i == SIGNAL_OPEN);
      stacked_q         <= latch(stacked_q, stacks, closes);
      disconnecting_q   <= latch(disconnecting_q, disconnects, closes);
      unobtainable_q    <= latch(unobtainable_q, (is_unclaimed && is_open_i) || in_reset_i, closes);

      if (in_reset_i)                               bus_out_q <= 8'd0;
      else if (sets_i == TO_BUS_OUT)                bus_out_q <= result_i[16:23];
      else if (gives_i)                             bus_out_q <= w0_i;
      else if ((answering_o && is_heard) || closes) bus_out_q <= 8'd0;
    end
  end
endmodule

`default_nettype wire
