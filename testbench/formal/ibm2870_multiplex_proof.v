// The 2870's multiplex interface keeps a channel's rules.
module ibm2870_multiplex_proof (
  input wire clk_i
);
  `include "codes.vh"

  localparam [0:2] PORT = MULTIPLEX;

  `include "ibm2870_port.vh"
endmodule
