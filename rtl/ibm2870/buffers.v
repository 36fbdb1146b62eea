// The data path of a selector subchannel: its A and B registers and its byte counter ("SSC
// Indicators"). Input goes from bus in through A and B to the main channel, and output from the
// main channel through A and B to bus out.
//
// The count and the data address stay in UCW 0. All that the subchannel knows of the count is where
// in a doubleword it ends, and whether that is the doubleword on the interface or the next. Between
// two data-chained CCWs the unit waits.
`default_nettype none

module ibm2870_buffers #(
  parameter integer TICK_NS = 25,
  parameter [0:2]   PORT    = 3'd1  // which selector subchannel, from 1 to 4
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:5]  ending_step_i,   // from sequencer
  input  wire        gate_ccw_i,
  input  wire [0:3]  reply_i,
  input  wire        deferred_i,      // from control
  input  wire        last_word_i,
  input  wire        stop_i,
  input  wire        write_i,
  input  wire        double_last_word_i,
  input  wire [0:1]  operation_i,
  input  wire        chain_data_i,
  input  wire [0:2]  dab_i,
  input  wire [0:2]  end_count_i,
  input  wire [0:63] data_i,          // from data
  input  wire        halt_i,          // from subchannel
  input  wire        data_cyc_i,
  input  wire [0:3]  outcome_i,
  input  wire        served_i,
  input  wire        held_i,
  input  wire [0:4]  tag_step_i,      // from tags
  input  wire        error_i,
  input  wire [0:7]  in_byte_i,
  input  wire        bad_byte_i,

  output wire [0:63] b_o,             // the doubleword to be stored, or being sent
  output wire [0:2]  byte_counter_o,  // bytes of the doubleword passed
  output wire [0:2]  b_count_o,       // the byte counter's value when input went to B
  output wire        missed_o,        // the unit has asked for output that storage refused
  output wire        too_long_o,      // the unit has asked for more than the count
  output wire        data_check_o,    // a byte has come with even parity
  output wire        ending_o,        // no more bytes will move
  output wire        byte_moves_o,    // service in is answered with service out
  output wire        refuses_o,       // or with command out
  output wire        request_o,       // the main channel is needed, for data or a CCW
  output wire        drained_o,       // it has had all the input
  output wire [0:7]  byte_o,          // the next byte of output, or zero
  output wire [0:4]  unsent_o         // bytes of output that were fetched and have not gone
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam integer PACE_NS = PORT == SSC_4 ? SLOW_BYTE_NS : BYTE_NS;

  reg [0:63] a_q;          // the doubleword being assembled, or the next to be sent
  reg [0:63] b_q;
  reg [0:1]  operation_q;  // which way data moves
  reg        cd_q;         // the CCW chains data
  reg [0:2]  byte_counter_q;
  reg [0:2]  end_count_q;  // its value after the CCW's last byte
  reg [0:2]  b_count_q;
  reg        a_full_q;     // A is ready to move to B
  reg        a_started_q;  // A holds some input
  reg        b_full_q;     // B holds data
  reg        lw_q;         // last word: the count ends in this doubleword
  reg        dbl_lw_q;     // double last word: it ends in the next
  reg        ct_zr_q;      // the CCW's last byte has moved
  reg        stopped_q;    // a check has ended the transfer
  reg        starved_q;    // storage has refused the next output
  reg        missed_q;
  reg        too_long_q;
  reg        data_check_q;

  assign b_o            = b_q;
  assign byte_counter_o = byte_counter_q;
  assign b_count_o      = b_count_q;
  assign missed_o       = missed_q;
  assign too_long_o     = too_long_q;
  assign data_check_o   = data_check_q;

  wire pace_running, pace_ending;

  chan360_timer #(.NS(PACE_NS), .TICK_NS(TICK_NS)) pace (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (byte_moves_o),
    .running_o(pace_running),
    .ending_o (pace_ending)
  );

  wire pace_elapsed = pace_ending || !pace_running;

  // Toward the interface
  wire is_write = operation_q == OPERATION_WRITE;
  wire is_empty = !a_full_q && !b_full_q;
  wire is_asked = tag_step_i == TAGS_SERVICE && !halt_i && !error_i;
  wire is_spent = ct_zr_q ? !cd_q : starved_q && is_empty;
  wire is_over  = !data_cyc_i || stopped_q || is_spent;
  wire has_room = is_write ? b_full_q : !a_full_q && !ct_zr_q;

  assign ending_o     = tag_step_i == TAGS_STATUS || outcome_i != OUTCOME_NONE;
  assign refuses_o    = is_asked && is_over;
  assign byte_moves_o = is_asked && !is_over && has_room && pace_elapsed;
  assign byte_o       = is_write ? byte_in_lane(b_q, byte_counter_q) : 8'd0;

  // Toward the main channel
  wire wants_data = !a_full_q && !dbl_lw_q && !starved_q && !ending_o;
  wire wants_ccw  = ct_zr_q && cd_q;

  assign request_o = is_write ? data_cyc_i && !stopped_q && (wants_data || wants_ccw) : b_full_q;
  assign drained_o = !request_o && !a_started_q;

  wire [0:3] last_bytes = {end_count_q == 3'd0, end_count_q};  // 1 to 8
  wire [0:3] bytes_in_a = !a_full_q ? 4'd0 : dbl_lw_q ? last_bytes : ALL_BYTES;
  wire [0:3] bytes_in_b = !b_full_q ? 4'd0 : lw_q ? last_bytes : ALL_BYTES;
  wire [0:4] fetched    = {1'b0, bytes_in_a} + {1'b0, bytes_in_b};

  assign unsent_o = is_write && !is_empty ? fetched - {2'd0, byte_counter_q} : 5'd0;

  // A byte
  wire [0:2] input_lane   = lane_of(byte_counter_q, operation_q);
  wire [0:2] next_count   = byte_counter_q + 3'd1;
  wire       is_last_byte = lw_q && next_count == end_count_q;
  wire       ends_word    = is_last_byte || next_count == 3'd0;
  wire       is_refused   = refuses_o && data_cyc_i && !stopped_q;

  // What the main channel does for this port
  wire delivers  = served_i && ending_step_i == STEP_DELIVER && !deferred_i;
  wire finishes  = served_i && ending_step_i == STEP_FINISH;
  wire takes_ccw = served_i && gate_ccw_i;
  wire is_judged = served_i && reply_i >= REPLY_STACK;

  // Where two of these set one register, the later wins.
  always @(posedge clk_i) begin
    if (reset_i) begin
      a_q            <= 64'd0;
      b_q            <= 64'd0;
      operation_q    <= OPERATION_IDLE;
      cd_q           <= 1'b0;
      byte_counter_q <= 3'd0;
      end_count_q    <= 3'd0;
      b_count_q      <= 3'd0;
      a_full_q       <= 1'b0;
      a_started_q    <= 1'b0;
      b_full_q       <= 1'b0;
      lw_q           <= 1'b0;
      dbl_lw_q       <= 1'b0;
      ct_zr_q        <= 1'b0;
      stopped_q      <= 1'b0;
      starved_q      <= 1'b0;
      missed_q       <= 1'b0;
      too_long_q     <= 1'b0;
      data_check_q   <= 1'b0;
    end else if (tick_enable_i) begin
      if (byte_moves_o) begin
        byte_counter_q <= next_count;
        ct_zr_q        <= is_last_byte;
        if (is_write) begin
          b_full_q <= !ends_word;
        end else begin
          a_q          <= with_byte_in_lane(a_q, input_lane, in_byte_i);
          a_started_q  <= 1'b1;
          a_full_q     <= ends_word;
          data_check_q <= data_check_q || bad_byte_i;
        end
      end else if (a_full_q && !b_full_q) begin
        b_q         <= a_q;
        b_count_q   <= byte_counter_q;
        b_full_q    <= 1'b1;
        a_full_q    <= 1'b0;
        a_started_q <= 1'b0;
        lw_q        <= dbl_lw_q;
      end else if (ending_o && a_started_q) begin
        a_full_q <= 1'b1;
      end

      if (held_i)                 stopped_q  <= 1'b1;
      if (is_refused && ct_zr_q)  too_long_q <= 1'b1;
      if (is_refused && !ct_zr_q) missed_q   <= 1'b1;

      if (delivers) begin
        a_q      <= data_i;
        a_full_q <= 1'b1;
        dbl_lw_q <= last_word_i;
      end
      if (finishes) begin
        stopped_q <= stop_i;
        starved_q <= write_i && deferred_i;
      end
      if (finishes && !write_i) begin
        b_full_q <= 1'b0;
        dbl_lw_q <= double_last_word_i;
      end
      if (takes_ccw) begin
        operation_q    <= operation_i;
        cd_q           <= chain_data_i;
        byte_counter_q <= dab_i;
        end_count_q    <= end_count_i;
        lw_q           <= !write_i && last_word_i;
        dbl_lw_q       <= !write_i && double_last_word_i;
        ct_zr_q        <= 1'b0;
      end
      if (is_judged) begin
        operation_q  <= OPERATION_IDLE;
        a_full_q     <= 1'b0;
        a_started_q  <= 1'b0;
        b_full_q     <= 1'b0;
        missed_q     <= 1'b0;
        too_long_q   <= 1'b0;
        data_check_q <= 1'b0;
      end
    end
  end
endmodule

`default_nettype wire
