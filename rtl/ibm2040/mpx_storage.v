// Mpx storage: a UCW of five halfwords for each of 256 units, and its protection key, which is
// read and written with the count. IBM's is part of the main core array, and so has its cycle.
//
//   0  the count
//   1  the data address; after an ending, the unit's status
//   2  CDA, CC, SILI, skip, PCI and the op code; the data address's extension
//   3  the next CCW's address
//   4  WLR, program, protection, CDK, CCK and ICC; that address's extension
`default_nettype none

module ibm2040_mpx_storage (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,        // from the host
  input  wire        clearing_i,        // from machine_reset
  input  wire [0:10] clear_address_i,
  input  wire [0:15] emit_i,            // from ros
  input  wire [0:2]  access_i,
  input  wire [0:23] a_i,               // from adder
  input  wire [0:23] result_i,
  input  wire        begins_i,          // from access
  input  wire [0:2]  accessed_i,
  input  wire [0:3]  subchannel_key_i,  // from subchannel

  output wire [0:15] word_o,            // the halfword that was read
  output wire [0:3]  key_o,             // its UCW's key
  output wire [0:10] address_o,         // the halfword's number, and then the unit
  output wire        read_o,            // it is read
  output wire        write_o,           // it is replaced
  output wire [0:15] data_o,            // by this
  output wire [0:3]  key_data_o         // and with the count, the key by this
);
  `include "codes.vh"

  reg [0:15] word_q;
  reg [0:3]  key_q;

  assign word_o = word_q;
  assign key_o  = key_q;

  wire unused_bits = &{emit_i, a_i, result_i};  // only part of each is needed

  (* no_rw_check *)
  reg [15:0] halfwords [0:1279];

  (* no_rw_check *)
  reg [3:0] keys [0:255];

  wire       is_meant = access_i == READ_MPX || access_i == WRITE_MPX;
  wire [0:2] number   = is_meant ? emit_i[13:15] : UCW_COUNT;
  wire [0:7] unit     = address_o[3:10];

  assign address_o  = clearing_i ? clear_address_i : {number, a_i[12:19]};
  assign read_o     = begins_i && access_i == READ_MPX && !selector_i;
  assign write_o    = (clearing_i || accessed_i == WRITE_MPX) && !selector_i;
  assign data_o     = clearing_i ? 16'd0 : result_i[8:23];
  assign key_data_o = clearing_i ? 4'd0 : subchannel_key_i;

  always @(posedge clk_i) begin
    if (!reset_i && tick_enable_i && write_o) begin
      halfwords[address_o] <= data_o;
      if (address_o[0:2] == UCW_COUNT) keys[unit] <= key_data_o;
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      word_q <= 16'd0;
      key_q  <= 4'd0;
    end else if (tick_enable_i) begin
      if (read_o && !write_o) begin
        word_q <= halfwords[address_o];
        key_q  <= keys[unit];
      end
    end
  end
endmodule

`default_nettype wire
