// The part of the CPU's data flow that a channel borrows: the adder, the gates into it, and the
// registers A, B, C and D. An address is a halfword with an extension byte before it.
`default_nettype none

module ibm2040_adder (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:3]  channel_address_i,  // from the host
  input  wire        real_timers_i,
  input  wire [0:7]  uabo_i,             // from the CPU
  input  wire [0:4]  source_i,           // from ros
  input  wire [0:1]  adder_function_i,
  input  wire [0:15] emit_i,
  input  wire        clears_b_i,
  input  wire [0:2]  access_i,
  input  wire [0:7]  step_i,             // from sequencer
  input  wire        enters_loop_i,
  input  wire [0:23] local_word_i,       // from local_storage
  input  wire [0:15] mpx_word_i,         // from mpx_storage
  input  wire [0:7]  search_unit_i,      // from search
  input  wire        begins_i,           // from access
  input  wire        done_i,
  input  wire [0:3]  sets_i,
  input  wire [0:2]  accessed_i,
  input  wire [0:15] fetched_i,
  input  wire [0:7]  unit_i,             // from subchannel
  input  wire [0:15] t_i,
  input  wire [0:3]  subchannel_key_i,
  input  wire [0:7]  flags_i,
  input  wire        backward_i,
  input  wire [0:7]  check_bits_i,       // from checks
  input  wire [0:7]  channel_status_i,
  input  wire [0:7]  w0_i,               // from buffer
  input  wire [0:7]  w1_i,
  input  wire        could_pair_i,
  input  wire [0:7]  seen_bus_in_i,      // from keys
  input  wire [0:8]  log_address_i,      // from logout
  input  wire [0:23] log_value_i,

  output wire [0:23] a_o,                // addresses main storage and Mpx storage
  output wire [0:15] c_o,                // a command and an extension, or a byte from bus in
  output wire [0:15] d_o,                // the halfword for main storage
  output wire [0:23] result_o,           // the adder's output
  output wire        carry_o             // its carry out of the halfword
);
  `include "codes.vh"

  reg [0:23] a_q;
  reg [0:15] b_q;  // counts for the time-outs
  reg [0:15] c_q;
  reg [0:15] d_q;

  assign a_o = a_q;
  assign c_o = c_q;
  assign d_o = d_q;

  // Without the real timers, the wait for a free interface has 64 passes and not 65536.
  localparam [0:23] SHORT_FREE_INCREMENT = 24'h000400;

  wire [0:7] c1        = c_q[8:15];
  wire [0:7] extension = local_word_i[0:7];
  wire [0:7] main_byte = a_q[23] ? fetched_i[8:15] : fetched_i[0:7];

  // The earlier byte goes to the lower address, unless the read is backward.
  wire [0:15] from_buffer = !could_pair_i ? {w0_i, w0_i} :
                            backward_i    ? {w1_i, w0_i} : {w0_i, w1_i};

  reg [0:23] operand;

  always @* begin
    case (source_i)
      FROM_A:             operand = a_q;
      FROM_B:             operand = {8'd0, b_q};
      FROM_C:             operand = {8'd0, c_q};
      FROM_D:             operand = {8'd0, d_q};
      FROM_T:             operand = {8'd0, t_i};
      FROM_LOCAL:         operand = local_word_i;
      FROM_MAIN:          operand = {8'd0, fetched_i};
      FROM_MAIN_BYTE:     operand = {16'd0, main_byte};
      FROM_MPX:           operand = {8'd0, mpx_word_i};
      FROM_BUS_IN:        operand = {16'd0, seen_bus_in_i};
      FROM_COMMAND:       operand = {16'd0, c_q[0:7]};
      FROM_C1_TWICE:      operand = {8'd0, c1, c1};
      FROM_BUFFER:        operand = {8'd0, from_buffer};
      FROM_UNIT:          operand = {16'd0, unit_i};
      FROM_CPU_UNIT:      operand = {16'd0, uabo_i};
      FROM_FOUND_UNIT:    operand = {16'd0, search_unit_i};
      FROM_UCW_ADDRESS:   operand = {12'd0, unit_i, 4'd0};
      FROM_IO_ADDRESS:    operand = {12'd0, channel_address_i, unit_i};
      FROM_FLAGS:         operand = {8'd0, flags_i, extension};
      FROM_CHECKS:        operand = {8'd0, check_bits_i, extension};
      FROM_KEY:           operand = {8'd0, subchannel_key_i, 4'd0, extension};
      FROM_STATUS:        operand = {8'd0, c1, channel_status_i};
      FROM_LOG_ADDRESS:   operand = {15'd0, log_address_i};
      FROM_LOG_DATA:      operand = {8'd0, log_value_i[8:23]};
      FROM_LOG_EXTENSION: operand = {8'd0, log_value_i[0:7], 8'd0};
      default:            operand = 24'd0;
    endcase
  end

  reg [0:23] addend;

  always @* begin
    if (adder_function_i == NEXT_BYTE)                      addend = {{23{backward_i}}, 1'b1};
    else if (adder_function_i == EXTEND)                    addend = {c1, 16'd0};
    else if (access_i == READ_MPX || access_i == WRITE_MPX) addend = 24'd0;
    else if (step_i == STEP_FREE_COUNT && !real_timers_i)   addend = SHORT_FREE_INCREMENT;
    else                                                    addend = {8'd0, emit_i};
  end

  assign result_o = operand + addend;
  assign carry_o  = result_o[7];

  wire steps_a = accessed_i == FETCH_CCW || accessed_i == FETCH_FIXED || accessed_i == STORE_FIXED;
  wire zeros_b = enters_loop_i || (done_i && clears_b_i);
  wire stores  = begins_i && (access_i == STORE_DATA || access_i == STORE_FIXED);

  always @(posedge clk_i) begin
    if (reset_i) begin
      a_q <= 24'd0;
      b_q <= 16'd0;
      c_q <= 16'd0;
      d_q <= 16'd0;
    end else if (tick_enable_i) begin
      if (sets_i == TO_A) a_q <= result_o;
      else if (steps_a)   a_q <= a_q + 24'd2;

      if (zeros_b)             b_q <= 16'd0;
      else if (sets_i == TO_B) b_q <= result_o[8:23];

      if (sets_i == TO_C)           c_q <= result_o[8:23];
      if (sets_i == TO_D || stores) d_q <= result_o[8:23];
    end
  end
endmodule

`default_nettype wire
