// The interrupt queue, which has room for one unit's address: that of a multiplex subchannel's
// ending, of a multiplex unit with status stacked, or of any subchannel's PCI ("Interrupt Queue
// Register").
//
// While it is full, ending status is stacked in its unit. An ending that no unit can hold, such as
// a program check in a chain, waits in UCW 2 until a search finds it; that search is our own.
`default_nettype none

module ibm2870_queue (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire [0:7] unit_i,            // from priority
  input  wire [0:2] port_i,
  input  wire [0:3] job_i,
  input  wire       report_testing_i,  // from report
  input  wire       interface_check_i,
  input  wire [0:3] verdict_i,         // from sequencer
  input  wire [0:5] ending_step_i,
  input  wire [0:3] reply_i,
  input  wire       select_i,
  input  wire       ended_i,           // from control
  input  wire       control_working_i,
  input  wire       pci_i,

  output wire [0:1] holds_o,           // what is queued
  output wire [0:7] unit_o,            // interrupt queue register: whose it is
  output wire       searching_o,       // an ending may be waiting that the queue had no room for
  output wire [0:7] search_unit_o,     // the lowest unit that may have one
  output wire       takes_ending_o     // there is room for the ending of the unit being served
);
  `include "codes.vh"

  reg [0:1] holds_q;
  reg [0:7] unit_q;
  reg       searching_q;
  reg [0:7] search_unit_q;
  reg [0:7] last_unit_q;  // the highest

  assign holds_o       = holds_q;
  assign unit_o        = unit_q;
  assign searching_o   = searching_q;
  assign search_unit_o = search_unit_q;

  wire is_empty    = holds_q == QUEUE_EMPTY;
  wire is_for_unit = unit_q == unit_i;

  // An ending takes the place of anything else of its own unit's.
  assign takes_ending_o = is_empty || is_for_unit;

  wire posts_ending = verdict_i == VERDICT_POST && port_i == MULTIPLEX;
  wire searches     = ending_step_i == STEP_DISPATCH && job_i == JOB_SEARCH;
  wire has_ending   = posts_ending || (searches && ended_i);
  wire has_unit     = verdict_i == VERDICT_STACK && !control_working_i && !ended_i;
  wire has_pci      = ending_step_i == STEP_STORE_UCW_0 && control_working_i && pci_i;

  reg [0:1] entering;

  always @* begin
    if (has_ending && takes_ending_o) entering = QUEUE_ENDING;
    else if (has_unit && is_empty)    entering = QUEUE_UNIT;
    else if (has_pci && is_empty)     entering = QUEUE_PCI;
    else                              entering = QUEUE_EMPTY;
  end

  // An entry leaves before the CPU is released, which could otherwise respond to it. A PCI is
  // taken, or goes with its operation; a unit's status is fetched by any selection.
  wire ends_operation = reply_i >= REPLY_END && (!report_testing_i || interface_check_i);

  reg is_leaving;

  always @* begin
    case (holds_q)
      QUEUE_PCI:    is_leaving = job_i == JOB_PCI || ends_operation;
      QUEUE_ENDING: is_leaving = verdict_i == VERDICT_TAKE;
      default:      is_leaving = select_i;
    endcase
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      holds_q       <= QUEUE_EMPTY;
      unit_q        <= 8'd0;
      searching_q   <= 1'b0;
      search_unit_q <= 8'd0;
      last_unit_q   <= 8'd0;
    end else if (tick_enable_i) begin
      if (entering != QUEUE_EMPTY) begin
        holds_q <= entering;
        unit_q  <= unit_i;
      end else if (is_for_unit && is_leaving) begin
        holds_q <= QUEUE_EMPTY;
      end

      if (posts_ending && !takes_ending_o) begin
        searching_q <= 1'b1;
        if (!searching_q || unit_i < search_unit_q) search_unit_q <= unit_i;
        if (!searching_q || unit_i > last_unit_q)   last_unit_q   <= unit_i;
      end else if (searches) begin
        searching_q   <= unit_i != last_unit_q;
        search_unit_q <= unit_i + 8'd1;
      end
    end
  end
endmodule

`default_nettype wire
