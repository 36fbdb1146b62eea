// What the control units must do on the bus-and-tag interface of FIPS 60-2: every rule of order,
// and that bus in is steady under its tag. docs/verification.md says how to bind it.
//
// Bit n of broken_o is up in the clock in which IF-n is broken. Under a formal tool that is also
// asserted never to happen, or with ASSUME assumed.
//
// IF-42 and IF-43 are judged within one connection, so a unit that is polled may always begin with
// data. Of IF-59 only the order is left: the in lines are down before operational out is back.
`default_nettype none

module bus_and_tag_unit_rules #(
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

  output reg  [1:65] broken_o
);
  `include "bus_and_tag_sequence.vh"

  reg ended_q;    // this connection has had the status that ends the data
  reg stopped_q;  // or a stop

  wire starts = byte_in == 8'd0 && command_q != TEST_IO;
  wire ends   = phase_q == STATUS_DUE ? !starts : (byte_in & CHANNEL_END) != 8'd0;

  always @(posedge clk_i) begin
    ended_q   <= judging && operational_in_i && (ended_q || (accepts && ends));
    stopped_q <= judging && operational_in_i && (stopped_q || stops);
  end

  wire address_comes  = address_in_i && !was_address_in;
  wire service_wanted = service_in_i && !was_service_in;
  wire two_tags       = (in_tags & (in_tags - 3'b001)) != 3'b000;
  wire out_tag_up     = was_command_out || was_service_out || addressing_q || answer_rises;
  wire two_answers    = select_in_rises && (connects || short_busy);
  wire excused        = disconnecting_q || disconnected_q;
  wire status_owed    = phase_q == STATUS_DUE || (phase_q == ADDRESS_DUE && !polled_q);
  wire address_due    = connects || phase_q == ADDRESS_DUE;
  wire has_byte       = !was_service_in || (!polled_q && !command_q[7]);
  wire byte_held      = short_busy_q ? was_selected : open_q && has_byte && !excused;
  wire in_lines_up    = operational_in_i || select_in_i || in_tags != 3'b000 ||
                        was_operational_in || was_select_in || was_in_tags != 3'b000;

  always @* begin
    broken_o = 65'd0;
    if (judging) begin
      // Tags
      broken_o[2]  = two_tags;
      broken_o[3]  = tag_rises && !short_busy && out_tag_up;
      broken_o[4]  = open_q && !tag_stays && !excused;
      broken_o[7]  = tag_rises && !operational_in_i && !short_busy;
      broken_o[24] = tag_rises && operational_in_i &&
                     (address_due != address_comes || (phase_q == STATUS_DUE && service_wanted));
      broken_o[37] = bus_in_i != was_bus_in && settled && byte_held;
      broken_o[42] = service_wanted && ended_q;
      broken_o[43] = service_wanted && stopped_q;
      broken_o[46] = tag_rises && phase_q == STACKED;

      // Selection
      broken_o[20] = (claimed && !unanswered_q) || two_answers;
      broken_o[21] = leaves && was_selected;
      broken_o[22] = leaves && (open_q || status_owed) && !excused;
      broken_o[25] = (short_busy && !addressing_q) ||
                     (short_busy_q && !status_in_i && was_selected);
      broken_o[26] = short_busy && chaining_q && suppress_out_i;
    end
    broken_o[59] = !reset_i && operational_out_i && !was_operational_out && in_lines_up;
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
