// The data register, which holds whichever word a sequence needs besides UCW 0:
//
//   UCW 1  a multiplex subchannel's data, or a selector subchannel's on its way
//   UCW 2  the key, the next CCW's address, and in bits 40-63 the address after the latest TIC;
//          once the operation has ended, its CSW
//   UCW 3  the address of the next IDAW, in bits 8-31
`default_nettype none

module ibm2870_data (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [0:3]   channel_address_i,  // from the host
  input  wire [0:2]   port_i,             // from priority
  input  wire [0:3]   job_i,
  input  wire [0:7]   unit_i,
  input  wire         interface_check_i,  // from report
  input  wire         report_testing_i,
  input  wire [0:7]   report_status_i,
  input  wire [0:5]   step_i,             // from sequencer
  input  wire [0:5]   next_step_i,
  input  wire         tic_i,
  input  wire [0:3]   verdict_i,
  input  wire [0:5]   ending_step_i,
  input  wire         write_i,            // from control
  input  wire [0:2]   byte_counter_i,
  input  wire [0:1]   operation_i,
  input  wire [0:7]   channel_status_i,
  input  wire [0:15]  count_i,
  input  wire         control_working_i,
  input  wire         ended_i,
  input  wire [0:63]  ucw_0_i,
  input  wire [0:23]  data_address_i,
  input  wire [0:63]  local_word_i,       // from local_storage
  input  wire [0:63]  sbo_word_i,         // from storage
  input  wire         storage_invalid_i,
  input  wire [0:7]   frozen_status_i,    // from logout
  input  wire [0:63]  log_word_3_i,
  input  wire         flt_retry_i,        // from flt
  input  wire         redirecting_i,
  input  wire [0:7]   mpx_in_byte_i,      // from the multiplex tags
  input  wire [0:319] ports_b_i,          // from each port's buffers

  output wire [0:63]  value_o,            // the data register
  output wire         odd_idaw_o,         // its address names the right half of a doubleword
  output wire [0:7]   mpx_out_byte_o      // a multiplex subchannel's next byte of output, or zero
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:23] IDAW_BYTES = 24'd4;

  // The CCWs with which the fault-locating-test feed backspaces, and reads the next block.
  localparam [0:23] FLT_RETRY_ADDRESS = 24'h80;
  localparam [0:23] FLT_READ_ADDRESS  = 24'h88;

  localparam [0:63] UCW_CONTROL_CHECK = {41'd0, 1'b1, 22'd0};  // bit 41 of UCW 0

  reg [0:63] value_q;

  assign value_o = value_q;

  wire [0:23] address      = value_q[8:31];
  wire [0:23] next_address = address + (step_i == STEP_FETCH_IDAW ? IDAW_BYTES : DOUBLEWORD);
  wire [0:63] stepped      = {value_q[0:7], next_address, value_q[32:63]};

  assign odd_idaw_o     = value_q[29];
  assign mpx_out_byte_o = write_i ? byte_in_lane(value_q, byte_counter_i) : 8'd0;

  wire [0:2] input_lane = lane_of(byte_counter_i, operation_i);
  wire [0:63] b;

  ibm2870_port_select #(.WIDTH(64)) select_b (
    .port_i(port_i), .lines_i(ports_b_i), .lines_o(b)
  );

  // The CSW names the CCW that was bad, or else the TIC that led outside storage.
  reg [0:63] after_ccw;

  always @* begin
    if (next_step_i == STEP_FETCH_CCW) begin
      after_ccw = {value_q[0:7], sbo_word_i[8:31], 8'd0, next_address};
    end else if (tic_i && storage_invalid_i) begin
      after_ccw = {value_q[0:7], value_q[40:63], value_q[32:63]};
    end else begin
      after_ccw = stepped;
    end
  end

  // What an instruction stores at once has no key, address or count.
  wire [0:7] interface_status = interface_check_i ? INTERFACE_CONTROL_CHECK : NO_STATUS;

  reg [0:15] reported_status;

  always @* begin
    if (job_i == JOB_PSEUDO_LOG) reported_status = {NO_STATUS, frozen_status_i};
    else if (report_testing_i)   reported_status = {report_status_i, interface_status};
    else                         reported_status = {report_status_i, channel_status_i};
  end

  wire [0:63] reported_csw = {32'd0, reported_status, 16'd0};
  wire [0:63] ipl_unit     = {20'd0, channel_address_i, unit_i, 32'd0};

  reg [0:63] after_verdict;

  always @* begin
    if (next_step_i == STEP_LOG_IN_3)       after_verdict = log_word_3_i;
    else if (next_step_i == STEP_STORE_CSW) after_verdict = reported_csw;
    else if (job_i == JOB_PSEUDO_LOG)       after_verdict = 64'd0;
    else if (verdict_i == VERDICT_LOADED)   after_verdict = ipl_unit;
    else if (job_i == JOB_LOAD)             after_verdict = {8'd0, DOUBLEWORD, 32'd0};
    else                                    after_verdict = b;
  end

  // A check after the ending joins the CSW that waits.
  reg [0:63] csw;

  always @* begin
    if (job_i == JOB_PCI) begin
      csw = {value_q[0:31], NO_STATUS, PCI, count_i};
    end else if (control_working_i) begin
      csw = {value_q[0:31], report_status_i, channel_status_i, count_i};
    end else begin
      csw = (ended_i ? value_q : 64'd0) | {40'd0, interface_status, 16'd0};
    end
  end

  wire [0:23] flt_address = flt_retry_i ? FLT_RETRY_ADDRESS : FLT_READ_ADDRESS;
  wire [0:63] redirected  = {local_word_i[0:7], flt_address, local_word_i[32:63]};

  // Log word 1 is UCW 0, of which a pseudo log has only one bit.
  wire [0:63] pseudo_word_1 = frozen_status_i == CHANNEL_CONTROL_CHECK ? UCW_CONTROL_CHECK : 64'd0;

  always @(posedge clk_i) begin
    if (reset_i) begin
      value_q <= 64'd0;
    end else if (tick_enable_i) begin
      case (ending_step_i)
        STEP_FETCH_UCW_1, STEP_FETCH_UCW_3, STEP_LOG_IN_FETCH, STEP_FETCH_LOG_2, STEP_FETCH_LOG_3,
        STEP_TEST_FETCH:  value_q <= local_word_i;
        STEP_FETCH_UCW_2: value_q <= redirecting_i ? redirected : local_word_i;
        STEP_FETCH_CSW,
        STEP_STORE_CSW:   value_q <= next_step_i == STEP_LOG_1 ? ucw_0_i : local_word_i;
        STEP_LOG_IN_2, STEP_LOG_1,
        STEP_TEST_ON:     value_q <= reported_csw;
        STEP_LOG_2:       value_q <= log_word_3_i;
        STEP_LOG_3:       value_q <= pseudo_word_1;
        STEP_DISPATCH,
        STEP_JUDGE:       value_q <= after_verdict;
        STEP_FETCH_DATA:  value_q <= sbo_word_i;
        STEP_FETCH_CAW:   value_q <= {sbo_word_i[0:31], 32'd0};
        STEP_SKIP_CCW,
        STEP_FETCH_IDAW:  value_q <= stepped;
        STEP_FETCH_CCW:   value_q <= after_ccw;
        STEP_STORE_UCW_2: value_q <= {8'd0, data_address_i, 32'd0};
        STEP_ASSEMBLE:    value_q <= csw;
        STEP_MOVE_BYTE: begin
          if (!write_i) value_q <= with_byte_in_lane(value_q, input_lane, mpx_in_byte_i);
        end
        default: ;
      endcase
    end
  end
endmodule

`default_nettype wire
