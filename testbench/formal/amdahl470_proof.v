// A channel of the 470 keeps a channel's rules against any units that keep theirs.
`include "bundles.vh"

module amdahl470_proof (
  input wire clk_i
);
  localparam [0:7] ADDRESS_BITS = 8'hFF;

  `include "amdahl470_channel.vh"

  // These two are left to amdahl470_chaining_proof.v.
  always @* assume (!broken[54] && !broken[55]);
endmodule
