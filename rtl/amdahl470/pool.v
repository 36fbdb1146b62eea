// Which subchannel a unit has ("470V/5-I Subchannels", "Shared Subchannels"). A multiplexer has 64,
// 128 or 256 of the pool's 1,024, and a selector one of its own beyond them.
`default_nettype none

module amdahl470_pool (
  input  wire [0:3]  channel_i,        // the OCL's
  input  wire [0:1]  channel_type_i,   // its jumpers
  input  wire [0:3]  pool_origin_i,
  input  wire [0:2]  pool_groups_i,
  input  wire        shared_subchannels_i,

  output wire [0:7]  range_o,          // the bits of a subchannel's number that count

  input  wire [0:7]  unit_i,
  output wire [0:7]  of_unit_o,        // its subchannel

  input  wire [0:7]  subchannel_i,
  output wire        is_shared_o,
  output wire [0:10] address_o         // its place in the stores
);
  `include "codes.vh"

  assign range_o = {pool_groups_i[1:2], 6'd0} - 8'd1;

  // The shared subchannels are the lowest: one for each sixteen units within the channel's range.
  wire [0:7] significant = unit_i & range_o;
  wire       shares      = shared_subchannels_i && significant != unit_i;

  assign of_unit_o   = shares ? {4'd0, significant[0:3]} : significant;
  assign is_shared_o = shared_subchannels_i && !pool_groups_i[0] &&
                       subchannel_i < {3'd0, pool_groups_i, 2'd0};

  wire [0:9] in_pool = {pool_origin_i, 6'd0} + {2'd0, subchannel_i};

  assign address_o = channel_type_i == TYPE_SELECTOR ? POOL_SIZE | {7'd0, channel_i} : {1'b0, in_pool};
endmodule

`default_nettype wire
