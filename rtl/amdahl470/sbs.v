// The subchannel buffer store, and beside it the subchannel status store ("Multiplexing"). Only the
// OCL uses them, in odd cycles. subchannel.v has the layout. Its registers are clear during a reset,
// so storing them clears the stores.
`default_nettype none

module amdahl470_sbs (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        clearing_i,       // from machine_reset
  input  wire [0:10] clear_address_i,
  input  wire        odd_i,            // from clock
  input  wire [0:4]  ols_i,            // from ocl
  input  wire [0:10] pool_address_i,   // from pool
  input  wire [0:63] csw_i,            // from subchannel
  input  wire [0:63] transfer_word_i,
  input  wire [0:63] address_word_i,
  input  wire [0:3]  status_i,

  output wire [0:10] address_o,        // a subchannel's place in the stores
  output wire        read_o,           // it is read in this tick
  output wire        store_o,          // it is written, from the OCL's subchannel registers
  output wire [0:3]  new_status_o,     // with this status
  output wire [0:63] csw_o,            // what was read last
  output wire [0:63] transfer_word_o,
  output wire [0:63] address_word_o,
  output wire [0:3]  status_o
);
  `include "codes.vh"

  assign address_o    = clearing_i ? clear_address_i : pool_address_i;
  assign read_o       = odd_i && (ols_i == OLS_FETCH_SUBCHANNEL || ols_i == OLS_GATHER_LOG);
  assign store_o      = clearing_i || (odd_i && ols_i == OLS_STORE_SUBCHANNEL);
  assign new_status_o = status_i;

  reg [63:0] csws           [0:LAST_SUBCHANNEL];
  reg [63:0] transfer_words [0:LAST_SUBCHANNEL];
  reg [63:0] address_words  [0:LAST_SUBCHANNEL];
  reg [3:0]  statuses       [0:LAST_SUBCHANNEL];

  reg [0:63] csw_q;
  reg [0:63] transfer_word_q;
  reg [0:63] address_word_q;
  reg [0:3]  status_q;

  assign csw_o           = csw_q;
  assign transfer_word_o = transfer_word_q;
  assign address_word_o  = address_word_q;
  assign status_o        = status_q;

  always @(posedge clk_i) begin
    if (tick_enable_i && store_o) begin
      csws[address_o]           <= csw_i;
      transfer_words[address_o] <= transfer_word_i;
      address_words[address_o]  <= address_word_i;
      statuses[address_o]       <= status_i;
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      csw_q           <= 64'd0;
      transfer_word_q <= 64'd0;
      address_word_q  <= 64'd0;
      status_q        <= 4'd0;
    end else if (tick_enable_i && read_o) begin
      csw_q           <= csws[address_o];
      transfer_word_q <= transfer_words[address_o];
      address_word_q  <= address_words[address_o];
      status_q        <= statuses[address_o];
    end
  end
endmodule

`default_nettype wire
