// Watches the in tags. The rest of the channel sees one only once bus in has settled, and until it
// is answered. After a tag check ("Interface Tag Check") it sees none.
//
// Two out tags on a selector are the channel's own fault: a channel control check alone, which
// leaves the unit connected ("Channel Check Indicators").
`default_nettype none

module ibm2040_receiver #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       panel_test_i,           // from the panel
  input  wire       selector_i,             // from machine_reset
  input  wire [0:4] signal_i,               // from access
  input  wire       seen_operational_in_i,  // from keys
  input  wire       seen_select_in_i,
  input  wire       seen_address_in_i,
  input  wire       seen_status_in_i,
  input  wire       seen_service_in_i,
  input  wire       selecting_i,            // from tags
  input  wire       commanding_i,
  input  wire       servicing_i,
  input  wire       polling_i,
  input  wire       unobtainable_i,
  input  wire       answering_i,
  input  wire       is_open_i,              // from connection
  input  wire       is_initial_i,
  input  wire       leaving_i,
  input  wire       marks_reset_i,

  output wire       check_o,                // interface tag check
  output wire       out_check_o,            // a selector has had two out tags in this connection
  output wire       any_tag_o,              // an in tag is up
  output wire       tag_rises_o,            // status in or service in has just risen
  output wire       connects_o,             // operational in has
  output wire       address_in_o,           // an address awaits its answer
  output wire       status_in_o,            // status does
  output wire       service_in_o,           // a byte does
  output wire       short_busy_o,           // status answers address out
  output wire       out_error_o             // a selector has two out tags for the first time
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg [0:2] in_tags_q;        // address, status and service in, as of the last tick
  reg       was_connected_q;  // operational in, likewise
  reg       was_answered_q;   // command out or service out, likewise
  reg       addressed_q;      // the unit's address has been answered
  reg       check_q;
  reg       out_check_q;

  assign check_o     = check_q;
  assign out_check_o = out_check_q;

  wire [0:2] in_tags = {seen_address_in_i, seen_status_in_i, seen_service_in_i};
  wire [0:2] rising  = in_tags & ~in_tags_q;
  wire [0:2] falling = in_tags_q & ~in_tags;

  wire has_answer = commanding_i || servicing_i;
  wire two_out    = commanding_i && servicing_i;

  wire is_settling, unused_deskew_ending;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) deskew (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!any_tag_o),
    .running_o(is_settling),
    .ending_o (unused_deskew_ending)
  );

  // A poll's address needs no poll if it comes from the keys.
  wire is_valid   = !is_settling && !check_q;
  wire is_heeded  = is_valid && seen_operational_in_i && !answering_i && !leaving_i &&
                    !unobtainable_i;
  wire is_invited = is_initial_i || polling_i || panel_test_i;

  assign any_tag_o    = |in_tags;
  assign tag_rises_o  = |rising[1:2];
  assign connects_o   = seen_operational_in_i && !was_connected_q;
  assign address_in_o = is_heeded && seen_address_in_i && is_invited && !addressed_q;
  assign status_in_o  = is_heeded && seen_status_in_i && addressed_q;
  assign service_in_o = is_heeded && seen_service_in_i && addressed_q;
  assign short_busy_o = is_valid && seen_status_in_i && !seen_operational_in_i && selecting_i;
  assign out_error_o  = selector_i && two_out && !out_check_q;

  wire must_stay = selecting_i || polling_i || (is_initial_i && !leaving_i);
  wire leaves    = was_connected_q && !seen_operational_in_i && must_stay;
  wire intrudes  = connects_o && !selecting_i && !panel_test_i;

  // Only a unit that has been let go, or disconnected, may drop a tag that has no answer.
  wire passes_on      = seen_operational_in_i && seen_select_in_i;
  wire two_in         = |(in_tags & (in_tags - 3'd1));
  wire withdrawn      = |falling && !has_answer && !leaving_i;
  wire second_address = rising[0] && addressed_q;

  // The multiplexer's check of its own tags: one at a time, rising and falling after the in tag.
  wire rises_first  = has_answer && !was_answered_q && ~|in_tags_q;
  wire falls_first  = !has_answer && was_answered_q && |in_tags_q;
  wire wrong_answer = !selector_i && (two_out || rises_first || falls_first);

  wire is_active = is_open_i || polling_i;
  wire is_wrong  = leaves || intrudes || wrong_answer ||
                   (is_active && (passes_on || two_in || withdrawn || second_address));

  always @(posedge clk_i) begin
    if (reset_i) begin
      in_tags_q       <= 3'd0;
      was_connected_q <= 1'b0;
      was_answered_q  <= 1'b0;
      addressed_q     <= 1'b0;
      check_q         <= 1'b0;
      out_check_q     <= 1'b0;
    end else if (tick_enable_i) begin
      in_tags_q       <= in_tags;
      was_connected_q <= seen_operational_in_i;
      was_answered_q  <= has_answer;
      addressed_q     <= latch(addressed_q, commanding_i, !seen_operational_in_i || marks_reset_i);
      check_q         <= latch(check_q, (is_wrong && !unobtainable_i) || signal_i == SIGNAL_SILENT,
                               marks_reset_i);
      out_check_q     <= latch(out_check_q, out_error_o, signal_i == SIGNAL_CLOSE);
    end
  end
endmodule

`default_nettype wire
