// Remote interface logic: the latches that drive one channel's interface ("C-Unit Functions").
//
// The CICL sets them as the channel passes it. All that the RIL does by itself is what cannot wait
// for the next visit: it deskews the buses, raises the answer to a tag, and drops it again.
`default_nettype none
`include "bundles.vh"

module amdahl470_ril #(
  parameter integer TICK_NS = 25
) (
  input  wire          clk_i,
  input  wire          reset_i,
  input  wire          tick_enable_i,

  input  wire          two_byte_interface_i,  // from the host
  input  wire          visited_i,             // from a port of the CICL
  input  wire [`ORDER] order_i,
  input  wire          gives_first_i,         // from cicl_data
  input  wire          gives_second_i,
  input  wire [0:15]   bytes_i,
  input  wire          completes_i,
  input  wire          for_two_i,

  output reg  [0:2]    tag_o,                 // the in tag that has no answer yet
  output wire [`SIGHT] sight_o,
  output wire          interrupt_request_o,

  input  wire          operational_in_i,      // the interface
  input  wire          select_in_i,
  input  wire          address_in_i,
  input  wire          status_in_i,
  input  wire          service_in_i,
  input  wire          request_in_i,
  input  wire          disconnect_in_i,
  input  wire [0:7]    bus_in_i,
  input  wire          bus_in_parity_i,
  input  wire          mark_0_in_i,
  input  wire          mark_1_in_i,
  input  wire          mark_in_parity_i,
  input  wire [0:7]    bus_1_in_i,
  input  wire          bus_1_in_parity_i,
  output wire          operational_out_o,
  output wire          select_out_o,          // and hold out
  output wire          address_out_o,
  output wire          command_out_o,
  output wire          service_out_o,
  output wire          suppress_out_o,
  output wire [0:7]    bus_out_o,
  output wire          bus_out_parity_o,
  output wire          mark_0_out_o,
  output wire          mark_1_out_o,          // and the marks' parity
  output wire [0:7]    bus_1_out_o,
  output wire          bus_1_out_parity_o
);
  `include "codes.vh"
  `include "delays.vh"

  reg       operational_out_q;
  reg       select_out_q;
  reg       address_out_q;
  reg       suppress_out_q;
  reg       interrupt_request_q;
  reg [0:7] bus_out_q;
  reg [0:7] bus_1_out_q;
  reg       two_marks_q;  // the answer is for two bytes
  reg [0:1] answer_q;     // what the in tag is to get
  reg       raised_q;     // service out or command out is up

  assign interrupt_request_o = interrupt_request_q;
  assign operational_out_o   = operational_out_q;
  assign select_out_o        = select_out_q;
  assign address_out_o       = address_out_q;
  assign command_out_o       = raised_q && answer_q != ANSWER_SERVICE;
  assign service_out_o       = raised_q && answer_q == ANSWER_SERVICE;
  assign suppress_out_o      = suppress_out_q;
  assign bus_out_o           = bus_out_q;
  assign bus_out_parity_o    = ~^bus_out_q;
  assign mark_0_out_o        = two_byte_interface_i && operational_out_q;
  assign mark_1_out_o        = two_marks_q;
  assign bus_1_out_o         = bus_1_out_q;
  assign bus_1_out_parity_o  = mark_0_out_o && ~^bus_1_out_q;

  wire any_tag      = address_in_i || status_in_i || service_in_i;
  wire is_answering = answer_q != ANSWER_NONE;

  always @* begin
    case ({address_in_i, status_in_i, service_in_i})
      3'b000:  tag_o = TAG_NONE;
      3'b100:  tag_o = is_answering ? TAG_NONE : TAG_ADDRESS;
      3'b010:  tag_o = is_answering ? TAG_NONE : TAG_STATUS;
      3'b001:  tag_o = is_answering ? TAG_NONE : TAG_SERVICE;
      default: tag_o = TAG_SEVERAL;
    endcase
  end

  wire is_ordered = visited_i && order_i[`ORDER_ANSWER] != ANSWER_NONE;
  wire gives_data = completes_i && (gives_first_i || gives_second_i);

  wire settle_running, settle_ending;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) settle (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  ((is_ordered && order_i[`ORDER_DESKEWS]) || gives_data),
    .running_o(settle_running),
    .ending_o (settle_ending)
  );

  wire deskew_running, unused_deskew_ending;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) deskew (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!any_tag),
    .running_o(deskew_running),
    .ending_o (unused_deskew_ending)
  );

  wire hold_out_gap_running, hold_out_gap_ending;

  chan360_timer #(.NS(HOLD_OUT_GAP_NS), .TICK_NS(TICK_NS)) hold_out_gap (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (select_out_q),
    .running_o(hold_out_gap_running),
    .ending_o (hold_out_gap_ending)
  );

  wire bad_first  = bus_in_parity_i != ~^bus_in_i;
  wire bad_second = bus_1_in_parity_i != ~^bus_1_in_i || !mark_0_in_i || !mark_in_parity_i;

  assign sight_o = {
    operational_out_q, select_out_q, address_out_q, suppress_out_q, is_answering,
    !hold_out_gap_running || hold_out_gap_ending, tag_o, !deskew_running,
    operational_in_i, select_in_i, request_in_i, disconnect_in_i, mark_0_in_i, bus_in_i, bad_first,
    two_byte_interface_i && mark_1_in_i, bus_1_in_i, bad_second
  };

  // After a stack, command out stays up until the unit has gone.
  wire is_needed = operational_out_q && (any_tag || (answer_q == ANSWER_STACK && operational_in_i));

  always @(posedge clk_i) begin
    if (reset_i) begin
      operational_out_q   <= 1'b0;
      select_out_q        <= 1'b0;
      address_out_q       <= 1'b0;
      suppress_out_q      <= 1'b0;
      interrupt_request_q <= 1'b0;
      bus_out_q           <= 8'd0;
      bus_1_out_q         <= 8'd0;
      two_marks_q         <= 1'b0;
      answer_q            <= ANSWER_NONE;
      raised_q            <= 1'b0;
    end else if (tick_enable_i) begin
      if (is_answering && is_needed) begin
        raised_q <= raised_q || !settle_running || settle_ending;
      end else if (is_answering) begin
        answer_q    <= ANSWER_NONE;
        raised_q    <= 1'b0;
        two_marks_q <= 1'b0;
        bus_out_q   <= 8'd0;
        bus_1_out_q <= 8'd0;
      end

      // The CICL's orders come after, and so win.
      if (visited_i) begin
        operational_out_q   <= order_i[`ORDER_OPERATIONAL_OUT];
        select_out_q        <= order_i[`ORDER_SELECT_OUT];
        address_out_q       <= order_i[`ORDER_ADDRESS_OUT];
        suppress_out_q      <= order_i[`ORDER_SUPPRESS_OUT];
        interrupt_request_q <= order_i[`ORDER_INTERRUPT_REQUEST];
        if (order_i[`ORDER_SETS_BUS]) bus_out_q <= order_i[`ORDER_BUS_OUT];
        if (is_ordered)               answer_q  <= order_i[`ORDER_ANSWER];
      end
      if (gives_first_i)  bus_out_q   <= bytes_i[0:7];
      if (gives_second_i) bus_1_out_q <= bytes_i[8:15];
      if (completes_i) begin
        two_marks_q <= for_two_i;
        answer_q    <= ANSWER_SERVICE;
      end
    end
  end
endmodule

`default_nettype wire
