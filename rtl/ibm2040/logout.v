// The channel's part of the log-out ("Main Storage Allocation for Log Out"). A block is two bytes
// of data, an extension, and a byte of parity flags, which is zero here. Every selector has SC1's
// blocks. Where the figure has lost a bit's place, the bits are in its order, from the left.
`default_nettype none

module ibm2040_logout (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,             // from the host
  input  wire        dumped_i,               // from priority
  input  wire [0:23] local_word_i,           // from local_storage
  input  wire [0:4]  order_i,                // from access
  input  wire [0:7]  unit_i,                 // from subchannel
  input  wire [0:23] s_i,
  input  wire [0:15] t_i,
  input  wire [0:3]  subchannel_key_i,
  input  wire        pci_i,
  input  wire [0:7]  flags_i,
  input  wire        writing_i,
  input  wire        backward_i,
  input  wire        cdk_i,                  // from checks
  input  wire        cck_i,
  input  wire        icc_i,
  input  wire [0:11] check_robar_i,
  input  wire        parity_check_i,
  input  wire [0:7]  check_bits_i,
  input  wire [0:7]  w0_i,                   // from buffer
  input  wire [0:7]  w1_i,
  input  wire [0:7]  w2_i,
  input  wire [0:7]  w3_i,
  input  wire [0:7]  w4_i,
  input  wire [0:2]  buffer_count_i,
  input  wire        seen_operational_in_i,  // from keys
  input  wire        seen_select_in_i,
  input  wire        seen_address_in_i,
  input  wire        seen_status_in_i,
  input  wire        seen_service_in_i,
  input  wire        seen_request_in_i,
  input  wire        tag_check_i,            // from receiver
  input  wire        out_check_i,
  input  wire        operational_out_i,      // from tags
  input  wire        selecting_i,
  input  wire        addressing_i,
  input  wire        commanding_i,
  input  wire        servicing_i,
  input  wire        unobtainable_i,
  input  wire        is_open_i,              // from connection
  input  wire        is_initial_i,
  input  wire        halt_i,
  input  wire        suppress_out_i,
  input  wire [0:1]  holds_i,                // from interruption
  input  wire        bad_unit_i,             // from instruction
  input  wire        serving_i,
  input  wire [0:4]  parity_causes_i,        // from parity

  output wire        logged_o,               // all of them have
  output reg  [0:8]  address_o,              // where the next goes
  output wire [0:6]  local_address_o,        // the word of local storage that it needs
  output reg  [0:23] value_o,                // its extension and its data
  output wire        more_o                  // it is not the last
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:3] block_q;  // how many blocks have been stored
  reg       logged_q;

  assign logged_o = logged_q;

  localparam [0:3] LAST_SELECTOR_BLOCK = 4'd14;
  localparam [0:3] LAST_MPX_BLOCK      = 4'd10;

  // IBM's check latches add CCK to an ICC: a selector's always, and the multiplexer's in data
  // service ("Channel Control Check"). The CSW has the ICC alone.
  wire has_cck    = cck_i || bad_unit_i || (icc_i && (selector_i || !serving_i));
  wire bad_bus_in = parity_check_i && icc_i;
  wire is_pending = holds_i != HOLDS_NOTHING;

  wire [0:1] bad_t;
  wire       bad_flags, bad_w0, bad_bus_out;

  assign {bad_t, bad_flags, bad_w0, bad_bus_out} = parity_causes_i;

  wire [0:7]  extension = local_word_i[0:7];
  wire [0:15] requests  = {is_pending && !selector_i, is_pending && selector_i, 14'd0};
  wire [0:15] robar     = icc_i ? {4'd0, check_robar_i} : 16'd0;
  wire [0:15] tags      = {selecting_i, seen_select_in_i, addressing_i, seen_address_in_i,
                           commanding_i, seen_status_in_i, servicing_i, seen_service_in_i,
                           operational_out_i, seen_operational_in_i, suppress_out_i,
                           seen_request_in_i, is_initial_i, is_open_i, unobtainable_i, halt_i};
  wire [0:15] flags     = {flags_i[0:3], 2'd0, writing_i, backward_i, 5'd0, buffer_count_i};
  wire [0:15] status    = {pci_i, check_bits_i[0:3], has_cck, icc_i, 1'b0,
                           1'b0, bad_t, bad_w0 || bad_bus_out, bad_bus_in, bad_flags,
                           tag_check_i || out_check_i, 1'b0};
  wire [0:15] checks    = {bad_bus_in || bad_bus_out, tag_check_i, dumped_i, cdk_i, has_cck, icc_i,
                           10'd0};

  reg [0:3] word;  // of local storage

  task halfword(input [8:0] address, input [15:0] data);
    {address_o, value_o} = {address, 8'd0, data};
  endtask

  always @* begin
    case ({selector_i, block_q})
      {1'b0, 4'd5}:               word = LOCAL_ROAR;
      {1'b0, 4'd6}, {1'b0, 4'd7}: word = LOCAL_CCW;
      {1'b1, 4'd6}:               word = LOCAL_CCW;
      {1'b1, 4'd7}:               word = LOCAL_D;
      {1'b1, 4'd8}:               word = LOCAL_A;
      default:                    word = LOCAL_DATA;
    endcase
  end

  // A block that is given no value is the whole word of local storage.
  always @* begin
    {address_o, value_o} = {9'd0, local_word_i};
    if (selector_i) begin
      case (block_q)
        4'd0:    halfword(9'h088, requests);
        4'd1:    halfword(9'h098, robar);
        4'd2:    {address_o, value_o} = {9'h0B0, s_i};
        4'd3:    halfword(9'h0B4, t_i);
        4'd4:    address_o = 9'h0C0;
        4'd5:    halfword(9'h0C4, {flags_i, unit_i});
        4'd6:    address_o = 9'h0CC;
        4'd7:    address_o = 9'h0D0;
        4'd8:    address_o = 9'h0D4;
        4'd9:    halfword(9'h0F0, flags);
        4'd10:   halfword(9'h0F8, tags);
        4'd11:   halfword(9'h104, {w0_i, w1_i});
        4'd12:   halfword(9'h108, {w2_i, subchannel_key_i, 4'd0});
        4'd13:   halfword(9'h10C, {w3_i, w4_i});
        4'd14:   halfword(9'h120, status);
        default: ;
      endcase
    end else begin
      case (block_q)
        4'd0:    halfword(9'h088, requests);
        4'd1:    halfword(9'h098, robar);
        4'd2:    halfword(9'h100, tags);
        4'd3:    halfword(9'h11C, checks);
        4'd4:    halfword(9'h128, {6'd0, holds_i, unit_i});
        4'd5:    address_o = 9'h12C;
        4'd6:    halfword(9'h130, {check_bits_i, extension});
        4'd7:    halfword(9'h134, local_word_i[8:23]);
        4'd8:    halfword(9'h138, {flags_i, extension});
        4'd9:    halfword(9'h13C, local_word_i[8:23]);
        4'd10:   halfword(9'h140, t_i);
        default: ;
      endcase
    end
  end

  assign local_address_o = local_address(word, selector_i);
  assign more_o          = block_q < (selector_i ? LAST_SELECTOR_BLOCK : LAST_MPX_BLOCK);

  always @(posedge clk_i) begin
    if (reset_i) begin
      block_q  <= 4'd0;
      logged_q <= 1'b0;
    end else if (tick_enable_i) begin
      if (order_i == ORDER_NEXT_BLOCK) begin
        block_q  <= more_o ? block_q + 4'd1 : 4'd0;
        logged_q <= !more_o;
      end
    end
  end
endmodule

`default_nettype wire
