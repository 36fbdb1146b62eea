// The layout of log word 3 ("Log Word Definitions"). Words 1 and 2 are UCW 0 and UCW 2.
`default_nettype none

module ibm2870_log_words (
  input  wire [0:3]  channel_address_i,     // from the host
  input  wire [0:3]  job_i,                 // from priority
  input  wire [0:2]  port_i,
  input  wire [0:7]  unit_i,
  input  wire [0:3]  report_outcome_i,      // from report
  input  wire        report_for_cpu_i,
  input  wire        trg_9_i,               // from mode
  input  wire [0:2]  byte_counter_i,        // from control
  input  wire        incorrect_length_i,
  input  wire        channel_data_check_i,
  input  wire [0:3]  cause_i,               // from logout
  input  wire        second_check_i,
  input  wire        ucw_0_check_i,
  input  wire        ucw_2_check_i,
  input  wire        storage_check_i,
  input  wire        idaw_check_i,
  input  wire        unit_address_check_i,
  input  wire        start_io_i,            // from simulated_cpu
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire [0:14] ports_buffer_count_i,  // from each port's buffers

  output reg  [0:63] word_3_o               // the controls, the address and the checks
);
  `include "codes.vh"

  wire is_pseudo          = job_i == JOB_PSEUDO_LOG;
  wire unused_channel_bit = channel_address_i[0];

  wire [0:3] error = is_pseudo ? cause_i : report_outcome_i;
  wire [0:2] selector_count;

  ibm2870_port_select #(.WIDTH(3)) select_selector_count (
    .port_i(port_i), .lines_i(ports_buffer_count_i), .lines_o(selector_count)
  );

  always @* begin
    word_3_o = 64'd0;

    // A log is taken when the ending is judged, so of the triggers only 9 can be on.
    if (!is_pseudo) begin
      word_3_o[4]  = report_for_cpu_i && start_io_i;
      word_3_o[5]  = report_for_cpu_i && test_io_i;
      word_3_o[6]  = report_for_cpu_i && halt_io_i;
      word_3_o[7]  = job_i == JOB_CHAIN;
      word_3_o[16] = trg_9_i;
      word_3_o[20] = ~^byte_counter_i;
    end

    word_3_o[21:23] = channel_address_i[1:3];
    word_3_o[24:31] = unit_i;
    word_3_o[35]    = error == OUTCOME_DISCONNECT_IN;
    word_3_o[39]    = second_check_i;
    word_3_o[40]    = ucw_0_check_i;
    word_3_o[41]    = ucw_2_check_i;
    word_3_o[43]    = storage_check_i;
    word_3_o[45]    = error == OUTCOME_TIME_OUT;
    word_3_o[47]    = idaw_check_i;
    word_3_o[48]    = unit_address_check_i;
    word_3_o[51]    = error == OUTCOME_WRONG_ADDRESS;
    word_3_o[52]    = error == OUTCOME_NO_SELECTION;
    word_3_o[53]    = error == OUTCOME_TAG_SEQUENCE;
    word_3_o[54]    = error == OUTCOME_BAD_ADDRESS;
    word_3_o[55]    = error == OUTCOME_BAD_STATUS;

    if (!is_pseudo && port_i != MULTIPLEX) begin
      word_3_o[56]    = ~^selector_count;
      word_3_o[57:59] = selector_count;
      word_3_o[60]    = incorrect_length_i;
      word_3_o[61]    = channel_data_check_i;
    end
  end
endmodule

`default_nettype wire
