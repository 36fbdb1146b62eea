// A channel of the 470 keeps the rules on chaining too. They compare addresses, which the prover
// follows bit by bit, so here the units have only two.
`include "bundles.vh"

module amdahl470_chaining_proof (
  input wire clk_i
);
  localparam [0:7] ADDRESS_BITS = 8'h01;

  `include "amdahl470_channel.vh"
endmodule
