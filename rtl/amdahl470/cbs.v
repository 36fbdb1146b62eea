// The channel buffer store: for each channel a buffer of 32 bytes, and its address word. The even
// cycles are the CICL's. The OCL and the DACL share the odd ones, in that order ("Channel Buffer
// Store"). A word that is read is there for the next cycle.
`default_nettype none
`include "bundles.vh"

module amdahl470_cbs (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        clearing_i,       // from machine_reset
  input  wire [0:7]  clear_address_i,
  input  wire        odd_i,            // from clock
  input  wire        cicl_moves_i,     // from the engines
  input  wire [`CBS] cicl_access_i,
  input  wire        ocl_uses_i,
  input  wire [`CBS] ocl_access_i,
  input  wire [`CBS] dacl_access_i,

  output wire [0:7]  address_o,        // the channel, and its word
  output wire        read_o,           // it is read in this tick
  output wire [0:3]  lanes_o,          // the bytes of it that are written
  output wire [0:31] data_o,           // with this
  output wire [0:31] word_o            // the word that was read last
);
  `include "codes.vh"

  localparam integer WORDS = 256;

  reg [`CBS] access;

  always @* begin
    if (clearing_i)        access = {clear_address_i, 1'b0, ALL_WORD_LANES, 32'd0};
    else if (cicl_moves_i) access = cicl_access_i;
    else if (!odd_i)       access = {`CBS_BITS{1'b0}};
    else                   access = ocl_uses_i ? ocl_access_i : dacl_access_i;
  end

  assign {address_o, read_o, lanes_o, data_o} = access;

  // Its words descend, since Yosys 0.23 takes the wrong part of one that ascends.
  reg [31:0] words [0:WORDS-1];
  reg [0:31] word_q;

  assign word_o = word_q;

  always @(posedge clk_i) begin
    if (tick_enable_i) begin
      if (lanes_o[0]) words[address_o][31:24] <= data_o[0:7];
      if (lanes_o[1]) words[address_o][23:16] <= data_o[8:15];
      if (lanes_o[2]) words[address_o][15:8]  <= data_o[16:23];
      if (lanes_o[3]) words[address_o][7:0]   <= data_o[24:31];
    end
  end

  always @(posedge clk_i) begin
    if (reset_i)                      word_q <= 32'd0;
    else if (tick_enable_i && read_o) word_q <= words[address_o];
  end
endmodule

`default_nettype wire
