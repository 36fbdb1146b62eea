// The first of the DACL's three sections ("Data Access Control Logic"). It sees each channel once in
// sixteen cycles, and keeps the most urgent for the next access: that whose input has filled most of
// its buffer, or whose output has left most of it empty. Of equals it keeps the first after the
// channel that was served last.
`default_nettype none
`include "bundles.vh"

module amdahl470_dacl_scan (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,  // this clock ends a cycle

  input  wire [`SCS] entry_i,         // from its place
  input  wire [0:1]  channel_type_i,  // that channel's jumpers
  input  wire [0:3]  ocl_channel_i,   // from the OCL's place
  input  wire [0:2]  dacl_step_i,     // from dacl
  input  wire        dacl_ends_i,
  input  wire [0:3]  dacl_channel_i,
  input  wire        post_due_i,      // from dacl_post
  input  wire [0:3]  post_channel_i,

  output wire        found_o,         // a channel needs storage
  output wire [0:3]  channel_o,       // the most urgent
  output wire [0:1]  top_o,           // its operation
  output wire [0:4]  pointer_o,       // its first byte in the buffer
  output wire [0:3]  bytes_o,         // how many the access will move
  output wire        holds_ocl_o      // one of the sections has the channel at the OCL's place
);
  `include "codes.vh"
  `include "logic.vh"

  reg       found_q;
  reg [0:3] channel_q;
  reg [0:5] priority_q;  // bytes of input or room for output; 32 if it waits
  reg [0:1] top_q;
  reg [0:4] pointer_q;
  reg [0:3] bytes_q;

  assign found_o   = found_q;
  assign channel_o = channel_q;
  assign top_o     = top_q;
  assign pointer_o = pointer_q;
  assign bytes_o   = bytes_q;

  wire is_accessing = dacl_step_i != DACL_IDLE;

  assign holds_ocl_o = (found_q && channel_q == ocl_channel_i) ||
                       (is_accessing && dacl_channel_i == ocl_channel_i) ||
                       (post_due_i && post_channel_i == ocl_channel_i);

  wire [0:3] channel = entry_i[`SCS_CHANNEL];
  wire [0:5] pointer = entry_i[`SCS_DACLP];
  wire [0:5] fill    = fill_of(entry_i);
  wire [0:5] rest    = DOUBLEWORD_BYTES - {3'd0, pointer[3:5]};

  // A unit in byte mode may leave after any byte, so it gets no more than a doubleword ahead.
  wire       may_leave    = channel_type_i == TYPE_BYTE_MULTIPLEXER && !entry_i[`SCS_BURST];
  wire [0:5] most         = may_leave ? 6'd0 : BUFFER_BYTES - DOUBLEWORD_BYTES;
  wire       wants_output = {10'd0, fill} < entry_i[`SCS_COUNT] && fill <= most &&
                            entry_i[`SCS_REFUSAL] == REFUSAL_NONE && !is_stopped(entry_i);

  // Part of a doubleword is stored only when no more is coming.
  wire is_over        = entry_i[`SCS_COUNT] == 16'd0 || entry_i[`SCS_GTS] != GTS_CONNECTED;
  wire wants_to_store = fill >= (is_over ? 6'd1 : rest);

  wire is_under_way  = (is_accessing && dacl_channel_i == channel) ||
                       (post_due_i && post_channel_i == channel);
  wire needs_storage = entry_i[`SCS_LOADED] && !entry_i[`SCS_HELD] && !entry_i[`SCS_CROSSED] &&
                       !is_under_way && (is_output(entry_i) ? wants_output : wants_to_store);

  // Every channel that can go no further has the highest, so that busier ones cannot starve it.
  wire [0:5] input_urgency = is_over || fill >= FULL_BUFFER ? BUFFER_BYTES : fill;
  wire [0:5] urgency       = is_output(entry_i) ? BUFFER_BYTES - fill : input_urgency;

  wire [0:3] its_turn  = channel - dacl_channel_i - 4'd1;
  wire [0:3] kept_turn = channel_q - dacl_channel_i - 4'd1;

  wire is_taken  = found_q && !is_accessing && dacl_ends_i;
  wire is_same   = found_q && channel_q == channel;
  wire is_better = urgency > priority_q || (urgency == priority_q && its_turn < kept_turn);
  wire has_room  = is_taken ? !is_same : !found_q || is_same || is_better;

  always @(posedge clk_i) begin
    if (reset_i) begin
      found_q    <= 1'b0;
      channel_q  <= 4'd0;
      priority_q <= 6'd0;
      top_q      <= OPERATION_READ;
      pointer_q  <= 5'd0;
      bytes_q    <= 4'd0;
    end else if (cycle_enable_i && has_room && needs_storage) begin
      found_q    <= 1'b1;
      channel_q  <= channel;
      priority_q <= urgency;
      top_q      <= entry_i[`SCS_TOP];
      pointer_q  <= pointer[1:5];
      bytes_q    <= is_output(entry_i) || fill > rest ? rest[2:5] : fill[2:5];
    end else if (cycle_enable_i && is_taken) begin
      found_q <= 1'b0;
    end
  end

  wire unused_lap = pointer[0];
endmodule

`default_nettype wire
