// A 2870's selector subchannel keeps a channel's rules. The four differ only in the addresses that they serve.
module ibm2870_selector_proof (
  input wire clk_i
);
  `include "codes.vh"

  localparam [0:2] PORT = SSC_1;

  `include "ibm2870_port.vh"
endmodule
