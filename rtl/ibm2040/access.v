// Times a microinstruction. One with a storage cycle takes four machine cycles, the 2.5 us of the
// Model 40's cores, or more if storage is slower. Its halfword goes through the doubleword port
// that every channel has.
`default_nettype none

module ibm2040_access (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,      // from the host
  input  wire        t2_i,            // from clock
  input  wire        cycle_ends_i,
  input  wire [0:3]  destination_i,   // from ros
  input  wire [0:2]  access_i,
  input  wire [0:4]  signal_field_i,
  input  wire [0:4]  order_field_i,
  input  wire [0:23] a_i,             // from adder
  input  wire        storage_done_i,  // from storage
  input  wire [0:63] storage_word_i,
  input  wire        no_such_address_i,
  input  wire        wrong_key_i,
  input  wire        bad_address_i,
  input  wire [0:23] s_i,             // from subchannel
  input  wire [0:3]  subchannel_key_i,
  input  wire        could_pair_i,    // from buffer

  output wire        pair_o,          // a buffer service is for two bytes
  output wire        begins_o,        // T2 of its first cycle
  output wire        done_o,          // its last tick
  output wire [0:4]  order_o,         // in that tick: its order
  output wire [0:4]  signal_o,        // its signal
  output wire [0:3]  sets_o,          // its destination
  output wire [0:2]  accessed_o,      // and its storage cycle
  output wire        wanted_o,        // the storage port is to begin
  output wire [0:23] address_o,       // for main storage: A, or a selector's S
  output wire [0:3]  key_o,           // the protection key; zero for the fixed locations
  output wire [0:7]  marks_o,         // the bytes to store
  output wire [0:15] halfword_o,      // the halfword that was fetched
  output wire        refused_o        // storage refused the cycle
);
  `include "codes.vh"

  reg [0:1] beat_q;  // the machine cycles that this microinstruction has had, up to three
  reg       pair_q;

  assign pair_o = pair_q;

  localparam [0:1] LAST_BEAT = 2'd3;

  wire is_main      = access_i != ACCESS_NONE && access_i < READ_MPX;
  wire is_data      = access_i == FETCH_DATA || access_i == STORE_DATA;
  wire stores_pair  = access_i == STORE_FIXED || (access_i == STORE_DATA && pair_q);
  wire has_had_time = beat_q == LAST_BEAT && (storage_done_i || !is_main);

  assign begins_o = t2_i && beat_q == 2'd0;
  assign done_o   = cycle_ends_i && (access_i == ACCESS_NONE || has_had_time);

  assign order_o    = done_o ? order_field_i : ORDER_NONE;
  assign signal_o   = done_o ? signal_field_i : SIGNAL_NONE;
  assign sets_o     = done_o ? destination_i : TO_NOWHERE;
  assign accessed_o = done_o ? access_i : ACCESS_NONE;

  assign wanted_o   = begins_o && is_main;
  assign address_o  = is_data && selector_i ? s_i : a_i;
  assign key_o      = is_data || access_i == FETCH_CCW ? subchannel_key_i : 4'd0;
  assign marks_o    = stores_pair            ? 8'hC0 >> {address_o[21:22], 1'b0} :
                      access_i == STORE_DATA ? 8'h80 >> address_o[21:23]         : 8'h00;
  assign halfword_o = storage_word_i[{address_o[21:22], 4'd0} +: 16];
  assign refused_o  = is_main && (no_such_address_i || wrong_key_i || bad_address_i);

  always @(posedge clk_i) begin
    if (reset_i) begin
      beat_q <= 2'd0;
      pair_q <= 1'b0;
    end else if (tick_enable_i) begin
      if (done_o)                                   beat_q <= 2'd0;
      else if (cycle_ends_i && beat_q != LAST_BEAT) beat_q <= beat_q + 2'd1;

      if (begins_o) pair_q <= could_pair_i;
    end
  end
endmodule

`default_nettype wire
