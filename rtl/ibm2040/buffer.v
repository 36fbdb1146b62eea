// A selector's buffer, W0 to W4. Bytes enter at the W4 end, from bus in or from storage, and shift
// by themselves toward W0, which feeds bus out; W0 and W1 go to storage. The manual gives those
// paths ("Selector Channel Errors", "Roll Chart"). When buffer service is due is our own.
`default_nettype none

module ibm2040_buffer (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        pair_i,         // from access
  input  wire [0:4]  order_i,
  input  wire [0:15] fetched_i,
  input  wire        refused_i,
  input  wire [0:23] s_i,            // from subchannel
  input  wire [0:15] t_i,
  input  wire        transferring_i,
  input  wire        writing_i,
  input  wire        backward_i,
  input  wire        deferred_i,     // from checks
  input  wire        stop_i,
  input  wire [0:7]  seen_bus_in_i,  // from keys
  input  wire        tag_check_i,    // from receiver
  input  wire        has_status_i,
  input  wire        has_byte_i,
  input  wire        halt_i,         // from connection

  output wire        w0_full_o,      // W0 holds a byte
  output wire [0:7]  w0_o,           // the oldest byte, for bus out or storage
  output wire [0:7]  w1_o,           // the next, for storage
  output wire [0:7]  w2_o,
  output wire [0:7]  w3_o,           // takes the first byte of a halfword from storage
  output wire [0:7]  w4_o,           // takes the second, or bus in
  output wire [0:2]  count_o,        // how many do
  output wire        pair_o,         // a buffer service could move two
  output wire        takes_o,        // W4 takes bus in
  output wire        gives_o,        // W0 goes to bus out
  output wire        request_o,      // buffer service is due
  output wire        drained_o       // no input is on its way to storage that must get there first
);
  `include "codes.vh"

  reg [0:7] w0_q;
  reg [0:7] w1_q;
  reg [0:7] w2_q;
  reg [0:7] w3_q;
  reg [0:7] w4_q;
  reg [0:4] full_q;  // which of them hold a byte

  assign w0_o = w0_q;
  assign w1_o = w1_q;
  assign w2_o = w2_q;
  assign w3_o = w3_q;
  assign w4_o = w4_q;

  wire unused_bits = &{s_i};  // only part of it is needed

  wire is_active = transferring_i && !stop_i;
  wire reads     = is_active && !writing_i;
  wire writes    = is_active && writing_i;
  wire is_ending = has_status_i || tag_check_i || halt_i;
  wire is_asked  = has_byte_i && !halt_i;
  wire is_empty  = full_q == 5'd0;
  wire fits_pair = s_i[23] == backward_i && t_i > 16'd1;
  wire is_needed = !deferred_i || (is_asked && is_empty);

  wire must_empty = reads && full_q[0] && (pair_o || !fits_pair || is_ending);
  wire must_fill  = writes && t_i != 16'd0 && ~|full_q[3:4] && is_needed && !is_ending;

  // Input is never taken beyond the count, so between two CCWs the unit waits.
  assign count_o   = {2'd0, full_q[0]} + {2'd0, full_q[1]} + {2'd0, full_q[2]} +
                     {2'd0, full_q[3]} + {2'd0, full_q[4]};
  assign pair_o    = is_active && fits_pair && (writing_i || full_q[1]);
  assign takes_o   = reads && is_asked && {13'd0, count_o} < t_i && !full_q[4];
  assign gives_o   = writes && is_asked && full_q[0];
  assign request_o = must_empty || must_fill;
  assign w0_full_o = full_q[0];
  assign drained_o = !(reads && is_ending && !is_empty);

  wire moves   = order_i == ORDER_MOVE_BUFFER && !refused_i && transferring_i;
  wire fills   = moves && writing_i;
  wire empties = moves && !writing_i;

  // A byte moves up when the place before it is free.
  wire [0:3] arrives = full_q[1:4] & ~full_q[0:3];
  wire [0:4] shifted = (full_q | {arrives, 1'b0}) & ~{1'b0, arrives};
  wire [0:4] enters  = {3'd0, fills && pair_i, fills || takes_o};
  wire [0:4] leaves  = {empties || gives_o, empties && pair_i, 3'd0};

  always @(posedge clk_i) begin
    if (reset_i) begin
      w0_q   <= 8'd0;
      w1_q   <= 8'd0;
      w2_q   <= 8'd0;
      w3_q   <= 8'd0;
      w4_q   <= 8'd0;
      full_q <= 5'd0;
    end else if (tick_enable_i) begin
      full_q <= order_i == ORDER_MEASURE ? 5'd0 : (shifted | enters) & ~leaves;

      if (arrives[0]) w0_q <= w1_q;
      if (arrives[1]) w1_q <= w2_q;
      if (arrives[2]) w2_q <= w3_q;

      if (fills && pair_i) w3_q <= fetched_i[0:7];
      else if (arrives[3]) w3_q <= w4_q;

      if (takes_o)    w4_q <= seen_bus_in_i;
      else if (fills) w4_q <= pair_i || s_i[23] ? fetched_i[8:15] : fetched_i[0:7];
    end
  end
endmodule

`default_nettype wire
