// The data address ("Data Address Register"). The address in a CAW or a TIC passes through it too,
// and so does that of an IDAW list.
// Bits 21-23, the DAB, are cleared once the byte counter and the count have taken them.
`default_nettype none

module ibm2860_data_address (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [8:31]  sbo_address_i,      // from the BCU
  input  wire [1:3]   sbo_address_parity_i,
  input  wire [8:103] pulses_i,           // from clock
  input  wire [0:23]  sum_i,              // from adder
  input  wire [0:2]   sum_parity_i,
  input  wire         to_data_address_i,
  input  wire         ccw_in_force_i,
  input  wire         backward_i,         // from command
  input  wire         load_address_i,     // from fetch
  input  wire         force_ccw_i,        // from ipl
  input  wire         manual_address_i,   // from simulated_cpu
  input  wire [0:20]  list_doubleword_i,  // from indirect
  input  wire [0:2]   list_parity_i,
  input  wire [0:23]  idaw_address_i,
  input  wire [0:2]   idaw_parity_i,
  input  wire         load_idaw_i,

  output wire [0:23]  value_o,
  output wire [0:2]   parity_o,
  output wire [0:2]   dab_o,               // its byte bits, inverted for read backward
  output wire [0:2]   doubleword_parity_o  // its parity without the byte bits
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:23] value_q;   // the data address
  reg [0:2]  parity_q;  // its parity

  assign value_o  = value_q;
  assign parity_o = parity_q;

  wire [0:2] byte_bits = value_q[21:23];

  assign dab_o               = backward_i ? ~byte_bits : byte_bits;
  assign doubleword_parity_o = {parity_q[0:1], parity_q[2] ^ (^byte_bits)};

  wire point_at_list = rises(pulses_i, ROUTINE_INDIRECT, T0);

  always @(posedge clk_i) begin
    if (reset_i) begin
      value_q  <= 24'd0;
      parity_q <= ZERO_ADDRESS_PARITY;
    end else if (tick_enable_i) begin
      if (force_ccw_i) begin
        value_q  <= 24'd0;
        parity_q <= ZERO_ADDRESS_PARITY;
      end else if (load_idaw_i) begin
        value_q  <= idaw_address_i;
        parity_q <= idaw_parity_i;
      end else if (load_address_i || manual_address_i) begin
        value_q  <= sbo_address_i;
        parity_q <= sbo_address_parity_i;
      end else if (point_at_list) begin
        value_q  <= {list_doubleword_i, 3'd0};
        parity_q <= list_parity_i;
      end else if (to_data_address_i) begin
        value_q  <= sum_i;
        parity_q <= sum_parity_i;
      end else if (ccw_in_force_i) begin
        value_q  <= {value_q[0:20], 3'd0};
        parity_q <= doubleword_parity_o;
      end
    end
  end
endmodule

`default_nettype wire
