// What follows a channel or interface control check ("Logout").
//
// After a type I error the sequencer logs three words into the subchannel's UCWs, and stores them
// with its CSW. A type II error freezes the channel: as soon as the CPU attends to it, a pseudo log
// tells what little is known, and the channel resets itself and every unit. In test mode the log
// switch makes any check stop the channel instead.
`default_nettype none

module ibm2870_logout (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:3]  channel_address_i,             // from the host
  input  wire        panel_log_on_machine_check_i,  // from the panel
  input  wire        panel_test_i,
  input  wire [0:3]  job_i,                         // from priority
  input  wire [0:2]  port_i,
  input  wire [0:7]  unit_i,
  input  wire [0:3]  report_outcome_i,              // from report
  input  wire        report_for_cpu_i,
  input  wire        interface_check_i,
  input  wire        report_testing_i,
  input  wire        bad_unit_address_i,
  input  wire [0:5]  next_step_i,                   // from sequencer
  input  wire [0:5]  ending_step_i,
  input  wire [0:5]  step_i,
  input  wire        trg_9_i,                       // from mode
  input  wire        trg_7_i,
  input  wire        trg_11_i,
  input  wire [0:2]  byte_counter_i,                // from control
  input  wire        incorrect_length_i,
  input  wire        channel_data_check_i,
  input  wire        control_check_i,
  input  wire        local_check_i,                 // from local_storage
  input  wire        storage_done_i,                // from storage
  input  wire        bad_control_word_i,
  input  wire        start_io_i,                    // from simulated_cpu
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire [0:4]  ports_fatal_i,                 // from each port's tags
  input  wire [0:39] ports_unit_address_i,
  input  wire [0:19] ports_tag_outcome_i,
  input  wire [0:14] ports_buffer_count_i,          // from each port's buffers

  output wire [0:7]  unit_o,                        // logout register: whose log it is
  output wire        logged_o,                      // this sequence has stored the log words
  output wire        frze_o,                        // freeze: there has been a type II error
  output wire        reset_due_o,                   // the pseudo log is over
  output wire        stop_o,                        // in test mode, a check has stopped the channel
  output wire [0:63] word_3_o,                      // log word 3
  output wire [0:7]  frozen_status_o,               // the channel status of a pseudo log
  output wire        machine_check_o,               // the subchannel has either control check
  output wire        stores_o                       // log words go to main storage
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:7] unit_q;
  reg       in_proc_q;             // its log words wait in local storage
  reg       logged_q;
  reg       frze_q;
  reg [0:3] cause_q;               // the type II error, if an interface had it
  reg       unit_address_check_q;  // the CPU's unit address had even parity
  reg       second_check_q;        // a check came before the last was logged out
  reg       storage_check_q;       // main storage found bad parity
  reg       idaw_check_q;          // in an IDAW
  reg       ucw_0_check_q;         // UCW 0 had bad parity
  reg       ucw_2_check_q;         // another UCW had
  reg       reset_due_q;
  reg       stop_q;

  assign unit_o      = unit_q;
  assign logged_o    = logged_q;
  assign frze_o      = frze_q;
  assign reset_due_o = reset_due_q;
  assign stop_o      = stop_q;

  ibm2870_log_words u_log_words (
    .channel_address_i(channel_address_i),       .job_i(job_i),
    .port_i(port_i),                             .unit_i(unit_i),
    .report_outcome_i(report_outcome_i),         .report_for_cpu_i(report_for_cpu_i),
    .trg_9_i(trg_9_i),                           .byte_counter_i(byte_counter_i),
    .incorrect_length_i(incorrect_length_i),     .channel_data_check_i(channel_data_check_i),
    .cause_i(cause_q),                           .second_check_i(second_check_q),
    .ucw_0_check_i(ucw_0_check_q),               .ucw_2_check_i(ucw_2_check_q),
    .storage_check_i(storage_check_q),           .idaw_check_i(idaw_check_q),
    .unit_address_check_i(unit_address_check_q), .start_io_i(start_io_i),
    .test_io_i(test_io_i),                       .halt_io_i(halt_io_i),
    .ports_buffer_count_i(ports_buffer_count_i), .word_3_o(word_3_o)
  );

  assign frozen_status_o = cause_q != OUTCOME_NONE ? INTERFACE_CONTROL_CHECK :
                                                     CHANNEL_CONTROL_CHECK;
  assign machine_check_o = interface_check_i || (control_check_i && !report_testing_i);
  assign stores_o        = panel_log_on_machine_check_i && !panel_test_i;

  // Type II errors. Of those on the interfaces, the lowest port's is kept.
  wire [0:2] fatal_port = ports_fatal_i[MULTIPLEX] ? MULTIPLEX :
                                                     first_selector(ports_fatal_i[SSC_1:SSC_4]);
  wire [0:7] fatal_unit;
  wire [0:3] fatal_cause;

  ibm2870_port_select #(.WIDTH(8)) select_fatal_unit (
    .port_i(fatal_port), .lines_i(ports_unit_address_i), .lines_o(fatal_unit)
  );

  ibm2870_port_select #(.WIDTH(4)) select_fatal_cause (
    .port_i(fatal_port), .lines_i(ports_tag_outcome_i), .lines_o(fatal_cause)
  );

  wire logs_in   = next_step_i == STEP_LOG_IN_3;
  wire bad_unit  = ending_step_i == STEP_DISPATCH && bad_unit_address_i;
  wire is_second = logs_in && in_proc_q;

  // The progress of a log
  wire is_pseudo    = job_i == JOB_PSEUDO_LOG;
  wire is_logged_in = ending_step_i == STEP_LOG_IN_3 && !frze_q;
  wire is_stored    = ending_step_i == (is_pseudo ? STEP_LOG_1 : STEP_LOG_3);
  wire is_released  = ending_step_i == STEP_RELEASE;
  wire is_told      = is_released && job_i != JOB_PCI && unit_q == unit_i &&
                      (trg_7_i ? machine_check_o : trg_11_i);
  wire is_over      = ending_step_i == STEP_END;

  // What it will say
  wire bad_storage = storage_done_i && bad_control_word_i;
  wire bad_idaw    = bad_storage && step_i == STEP_FETCH_IDAW;
  wire bad_ucw_0   = local_check_i && step_i == STEP_FETCH_UCW_0;
  wire bad_ucw_2   = local_check_i && step_i != STEP_FETCH_UCW_0;
  wire has_check   = frze_q || (is_over && (machine_check_o || channel_data_check_i));

  always @(posedge clk_i) begin
    if (reset_i) begin
      unit_q               <= 8'd0;
      in_proc_q            <= 1'b0;
      logged_q             <= 1'b0;
      frze_q               <= 1'b0;
      cause_q              <= OUTCOME_NONE;
      unit_address_check_q <= 1'b0;
      second_check_q       <= 1'b0;
      storage_check_q      <= 1'b0;
      idaw_check_q         <= 1'b0;
      ucw_0_check_q        <= 1'b0;
      ucw_2_check_q        <= 1'b0;
      reset_due_q          <= 1'b0;
      stop_q               <= 1'b0;
    end else if (tick_enable_i) begin
      if (!frze_q) begin
        if (|ports_fatal_i) begin
          frze_q  <= 1'b1;
          unit_q  <= fatal_unit;
          cause_q <= fatal_cause;
        end else if (bad_unit || is_second) begin
          frze_q  <= 1'b1;
          unit_q  <= unit_i;
          cause_q <= is_second && interface_check_i ? report_outcome_i : OUTCOME_NONE;
        end else if (logs_in) begin
          unit_q <= unit_i;
        end
      end

      in_proc_q       <= latch(in_proc_q, logs_in, is_told);
      logged_q        <= latch(logged_q, is_stored, is_over);
      storage_check_q <= latch(storage_check_q, bad_storage, is_logged_in);
      idaw_check_q    <= latch(idaw_check_q, bad_idaw, is_logged_in);
      ucw_0_check_q   <= latch(ucw_0_check_q, bad_ucw_0, is_logged_in);
      ucw_2_check_q   <= latch(ucw_2_check_q, bad_ucw_2, is_logged_in);

      // Only a reset turns these off.
      unit_address_check_q <= unit_address_check_q || bad_unit;
      second_check_q       <= second_check_q || is_second;
      reset_due_q          <= reset_due_q || (is_released && is_pseudo);
      stop_q               <= stop_q || (panel_test_i && panel_log_on_machine_check_i && has_check);
    end
  end
endmodule

`default_nettype wire
