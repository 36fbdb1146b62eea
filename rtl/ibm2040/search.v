// The interrupt buffer has room for one ending. While it is full a unit's status is stacked, but an
// ending that no unit can hold, such as a program check in a chain, must wait in its UCW. This unit
// finds those, with a bit for each UCW. The manual is silent on the case, so it is our own.
`default_nettype none

module ibm2040_search (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:10] mpx_address_i,  // from mpx_storage
  input  wire        mpx_write_i,
  input  wire [0:15] mpx_data_i,

  output wire [0:7]  unit_o,         // no lower unit's is
  output wire        found_o         // its ending is waiting
);
  `include "codes.vh"

  reg       searching_q;  // an ending may be waiting in a UCW
  reg [0:7] unit_q;
  reg       has_bit_q;    // this unit's bit has been read
  reg       ended_q;      // that bit

  assign unit_o = unit_q;

  wire unused_bits = &{mpx_data_i};  // only part of it is needed

  (* no_rw_check *)
  reg endings [0:255];

  wire stores_op = mpx_write_i && mpx_address_i[0:2] == UCW_FLAGS;
  wire has_ended = mpx_data_i[5:7] == OP_ENDED;

  assign found_o = has_bit_q && ended_q;

  always @(posedge clk_i) begin
    if (!reset_i && tick_enable_i && stores_op) endings[mpx_address_i[3:10]] <= has_ended;
  end

  // Each ending that is stored sends the search back to the first unit. It rests at a find until
  // that ending has been taken.
  always @(posedge clk_i) begin
    if (reset_i) begin
      searching_q <= 1'b0;
      unit_q      <= 8'd0;
      has_bit_q   <= 1'b0;
      ended_q     <= 1'b0;
    end else if (tick_enable_i) begin
      if (stores_op) begin
        has_bit_q <= 1'b0;
        if (has_ended) begin
          searching_q <= 1'b1;
          unit_q      <= 8'd0;
        end
      end else if (searching_q && !has_bit_q) begin
        ended_q   <= endings[unit_q];
        has_bit_q <= 1'b1;
      end else if (has_bit_q && !ended_q) begin
        searching_q <= ~&unit_q;
        unit_q      <= unit_q + 8'd1;
        has_bit_q   <= 1'b0;
      end
    end
  end
endmodule

`default_nettype wire
