// The count and its decodes ("Count Register Circuits"). Its bits are numbered as the adder's.
//
// During a transfer it holds the CCW's count plus the DAB, which takes a 17th bit, and loses 8 for
// each doubleword. Bits 21-23, the CTB, then mark where the data ends in the last doubleword.
`default_nettype none

module ibm2860_count (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [48:63] sbo_count_i,        // from the BCU
  input  wire [6:7]   sbo_count_parity_i,
  input  wire [8:103] pulses_i,           // from clock
  input  wire [7:23]  sum_i,              // from adder
  input  wire [0:2]   sum_parity_i,
  input  wire         to_count_i,
  input  wire [19:23] parked_count_i,     // from mark_b
  input  wire         parked_parity_i,
  input  wire         load_ccw_i,         // from fetch
  input  wire         clear_registers_i,  // from selection
  input  wire         clear_count_i,      // from transfer
  input  wire         write_chaining_i,   // from write_chain
  input  wire         force_ccw_i,        // from ipl

  output wire [7:23]  value_o,
  output wire [0:2]   parity_o,
  output wire         up_to_8_o,  // one doubleword is left
  output wire         up_to_16_o  // two doublewords are left at most
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:23] IPL_COUNT = 24'd24;

  reg [7:23] value_q;   // the count
  reg [0:2]  parity_q;  // its parity, as bits 7-23 of an address

  assign value_o  = value_q;
  assign parity_o = parity_q;

  // Decoded, since a comparator's carry chain would be the channel's longest path.
  assign up_to_8_o  = value_q[7:20] == 14'd0 || value_q == 17'd8;
  assign up_to_16_o = value_q[7:19] == 13'd0 || value_q == 17'd16;

  wire unpark = write_chaining_i && rises(pulses_i, ROUTINE_RESIDUAL, T0);

  always @(posedge clk_i) begin
    if (reset_i) begin
      value_q  <= 17'd0;
      parity_q <= ZERO_ADDRESS_PARITY;
    end else if (tick_enable_i) begin
      if (clear_registers_i || clear_count_i) begin
        value_q  <= 17'd0;
        parity_q <= ZERO_ADDRESS_PARITY;
      end else if (force_ccw_i) begin
        value_q  <= IPL_COUNT[7:23];
        parity_q <= address_parity(IPL_COUNT);
      end else if (load_ccw_i) begin
        value_q  <= {1'b0, sbo_count_i};
        parity_q <= {1'b1, sbo_count_parity_i};
      end else if (unpark) begin
        // The prefetched CCW never took over, so the residual count is the parked one.
        value_q  <= {12'd0, parked_count_i};
        parity_q <= {2'b11, parked_parity_i};
      end else if (to_count_i) begin
        value_q  <= sum_i[7:23];
        parity_q <= sum_parity_i;
      end
    end
  end
endmodule

`default_nettype wire
