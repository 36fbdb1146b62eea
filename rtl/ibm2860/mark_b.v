// One mark for each byte that has been read into the B-register ("Mark-B Register").
//
// A write has no use for marks. Write data chaining therefore parks the tail of the old count here,
// bits 23 to 19 in marks 0 to 4, and frees the count register for the next CCW.
`default_nettype none

module ibm2860_mark_b (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [8:103] pulses_i,           // from clock
  input  wire [19:23] count_i,            // from count
  input  wire [2:2]   count_parity_i,
  input  wire         last_word_i,        // from transfer
  input  wire [0:7]   fill_lanes_i,       // from buffering
  input  wire [0:7]   clear_lanes_i,
  input  wire         write_chain_due_i,  // from write_chain

  output wire [0:7]   value_o,
  output wire         parity_o,
  output wire [19:23] count_o,        // the parked count, less 8 once its end is in B
  output wire         count_parity_o  // its parity
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:7] value_q;   // the bytes of B that hold data; or a parked count, bits reversed
  reg       parity_q;  // their parity

  assign value_o  = value_q;
  assign parity_o = parity_q;

  wire [0:7] marks_of_count = {count_i[23], count_i[22], count_i[21], count_i[20], count_i[19],
                               3'd0};

  // The parked count is never decremented: the last word trigger supplies its two high bits.
  wire [21:23] ctb          = {value_q[2], value_q[1], value_q[0]};
  wire         parked_8     = value_q[3];
  wire         whole_word   = ctb == 3'd0;
  wire [19:23] in_last_word = {1'b0, whole_word, ctb};

  assign count_o        = last_word_i ? in_last_word : in_last_word + 5'd8;
  assign count_parity_o = parity_q ^ (last_word_i && !whole_word && parked_8);

  wire park_count = write_chain_due_i && rises(pulses_i, ROUTINE_S4, T2);

  always @(posedge clk_i) begin
    if (reset_i) begin
      value_q  <= NO_LANES;
      parity_q <= 1'b1;
    end else if (tick_enable_i) begin
      if (clear_lanes_i == ALL_LANES) begin
        value_q  <= NO_LANES;
        parity_q <= 1'b1;
      end else if (park_count) begin
        value_q  <= marks_of_count;
        parity_q <= count_parity_i[2];
      end else begin
        // A byte gated to two lanes flips the parity once, since one of the two will be cleared.
        value_q  <= (value_q | fill_lanes_i) & ~clear_lanes_i;
        parity_q <= parity_q ^ (fill_lanes_i != NO_LANES);
      end
    end
  end
endmodule

`default_nettype wire
