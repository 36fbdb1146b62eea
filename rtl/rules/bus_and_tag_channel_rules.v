// What a channel must do on the bus-and-tag interface of FIPS 60-2: every rule of order, and those
// on the contents of bus out that need no times. docs/verification.md says how to bind it.
//
// Bit n of broken_o is up in the clock in which IF-n is broken. Under a formal tool that is also
// asserted never to happen, or with ASSUME assumed.
`default_nettype none

module bus_and_tag_channel_rules #(
  parameter integer CLOCK_NS = 25,
  parameter         ASSUME   = 1'b0
) (
  input  wire       clk_i,
  input  wire       reset_i,  // a clock of it comes first, with the interface idle or in reset

  input  wire       operational_out_i,
  input  wire       select_out_i,
  input  wire       hold_out_i,
  input  wire       address_out_i,
  input  wire       command_out_i,
  input  wire       service_out_i,
  input  wire       suppress_out_i,
  input  wire [0:7] bus_out_i,
  input  wire       operational_in_i,
  input  wire       select_in_i,
  input  wire       address_in_i,
  input  wire       status_in_i,
  input  wire       service_in_i,
  input  wire [0:7] bus_in_i,

  input  wire [0:7]  watched_device_i,  // for IF-55; a free constant covers every device
  output reg  [1:65] broken_o
);
  `include "bus_and_tag_sequence.vh"

  reg stacked_q;  // the watched device holds status that was stacked
  reg holding_q;  // bus out has a command or data, until the in tag falls

  wire watched  = device_q == watched_device_i;
  wire commands = answers_address && !polled_q;
  wire writes   = serves && !polled_q && command_q[7];

  always @(posedge clk_i) begin
    stacked_q <= judging && (watched ? stacks || (stacked_q && !accepts) : stacked_q);
    holding_q <= judging && (holding_q || commands || writes) && tag_stays && operational_in_i;
  end

  wire selection_tag = selects || (addressing_q && address_out_i);
  wire bus_changes   = bus_out_i != was_bus_out;

  // A command that the unit refuses for its stacked status is answered with busy.
  wire stacked_copy = stacked_q && watched && byte_in != 8'd0 &&
                      (polled_q || command_q == TEST_IO || (byte_in & BUSY) != 8'd0);

  always @* begin
    broken_o = 65'd0;
    if (judging) begin
      // Tags
      broken_o[1]  = (command_out_i && service_out_i) ||
                     (selection_tag && (command_out_i || service_out_i));
      broken_o[5]  = (answer_rises && !open_q) || (service_rises && was_address_in);
      broken_o[6]  = (command_falls || service_falls) && answered_q;
      broken_o[45] = command_falls && phase_q == STACKED;

      // Selection
      broken_o[9]  = selects && (was_selected || selected || was_select_in || was_status_in);
      broken_o[13] = address_falls && address_owed_q && (unanswered_q || short_busy_q);
      broken_o[15] = select_rises && (was_operational_in || was_select_in);
      broken_o[16] = select_falls && !may_deselect_q;
      broken_o[18] = select_rises && turned_away_q;
      broken_o[56] = address_falls && disconnecting_q && was_operational_in;

      // Chaining
      broken_o[54] = chaining_q && suppress_out_i &&
                     (selects ? bus_out_i != device_q : select_rises && !addressing_q);
      broken_o[55] = signals_chaining && stacked_copy;

      // Bus out
      broken_o[14] = bus_changes && address_owed_q && address_out_i;
      broken_o[36] = bus_changes && holding_q;
      broken_o[38] = (stops || stacks || (answers_address && polled_q)) && bus_out_i != 8'd0;
      broken_o[47] = stacks && phase_q == STATUS_DUE && byte_in == 8'd0 && command_q != TEST_IO;
    end
  end

`ifdef FORMAL
  always @* begin
    // Without the blocks, SystemVerilog would take the `else` for the assumption's own.
    if (ASSUME) begin
      assume (broken_o == 65'd0);
    end else begin
      assert (broken_o == 65'd0);
    end
  end
`else
  wire unused_assume = ASSUME;
`endif
endmodule

`default_nettype wire
