// Part of ibm2870.v: the wiring of the main channel, which all the subchannels share.

ibm2870_machine_reset #(.TICK_NS(TICK_NS)) u_machine_reset (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .panel_test_i(panel_test_i),               .panel_reset_i(panel_reset_i),
  .panel_log_on_machine_check_i(panel_log_on_machine_check_i),
  .reset_due_i(reset_due),                   .select_channel_i(select_channel),
  .interrupt_response_i(interrupt_response), .system_reset_i(system_reset),
  .initial_program_load_i(initial_program_load),
  .panel_resets_i(panel_resets),
  .mas_res_o(mas_res),       .address_o(clear_address),
  .resetting_o(resetting),   .clear_o(clear)
);

ibm2870_ipl #(.TICK_NS(TICK_NS)) u_ipl (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .real_timers_i(real_timers_i),     .job_i(job),
  .initial_program_load_i(initial_program_load),
  .select_channel_i(select_channel), .system_reset_i(system_reset),
  .loading_o(ipl_loading), .due_o(ipl_due)
);

ibm2870_instruction #(.TICK_NS(TICK_NS)) u_instruction (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .diagnose_select_channel_i(diagnose_select_channel_i),
  .diagnose_reverse_byte_counter_parity_i(diagnose_reverse_byte_counter_parity_i),
  .resetting_i(resetting),                   .ipl_loading_i(ipl_loading),
  .ipl_due_i(ipl_due),                       .next_job_i(next_job),
  .next_unit_i(next_unit),                   .report_for_cpu_i(report_for_cpu),
  .verdict_i(verdict),                       .ending_step_i(ending_step),
  .next_step_i(next_step),                   .queue_holds_i(queue_holds),
  .queue_unit_i(queue_unit),                 .frze_i(frze),
  .reset_due_i(reset_due),                   .select_channel_i(select_channel),
  .uabo_i(uabo),                             .start_io_i(start_io),
  .test_io_i(test_io),                       .halt_io_i(halt_io),
  .interrupt_response_i(interrupt_response), .test_channel_i(test_channel),
  .feeding_i(feeding),                       .ports_started_i(ports_started),
  .ports_for_cpu_i(ports_for_cpu),           .ports_busy_i(ports_busy),
  .ports_installed_i(ports_installed),       .sscs_irpt_pend_i(sscs_irpt_pend),
  .sscs_cu_irpt_i(sscs_cu_irpt),             .mpx_burst_i(mpx_burst),
  .ports_unit_address_i(ports_unit_address), .ports_idle_i(ports_idle),
  .answered_o(answered),              .condition_code_o(sent_code),
  .uabi_o(sent_unit),                 .release_o(sent_release),
  .interrupt_request_o(sent_request), .job_o(cpu_job),
  .unit_o(cpu_unit),                  .port_o(cpu_port),
  .waiting_o(cpu_waiting)
);

ibm2870_time_out #(.TICK_NS(TICK_NS)) u_time_out (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .real_timers_i(real_timers_i), .cpu_waiting_i(cpu_waiting),
  .job_i(job),
  .expired_o(timed_out)
);

ibm2870_priority #(.TICK_NS(TICK_NS)) u_priority (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .resetting_i(resetting),                   .ipl_loading_i(ipl_loading),
  .cpu_waiting_i(cpu_waiting),               .cpu_port_i(cpu_port),
  .cpu_job_i(cpu_job),                       .answered_i(answered),
  .cpu_unit_i(cpu_unit),                     .ending_step_i(ending_step),
  .reply_i(reply),                           .searching_i(searching),
  .queue_holds_i(queue_holds),               .search_unit_i(search_unit),
  .log_stop_i(log_stop),                     .frze_i(frze),
  .log_unit_i(log_unit),                     .select_channel_i(select_channel),
  .test_channel_i(test_channel),             .interrupt_response_i(interrupt_response),
  .ports_data_req_i(ports_data_req),         .ports_csw_req_i(ports_csw_req),
  .ports_ccw_req_i(ports_ccw_req),           .ports_busy_i(ports_busy),
  .ports_free_i(ports_free),                 .ports_unit_address_i(ports_unit_address),
  .ports_in_reset_i(ports_in_reset),
  .job_o(job),             .port_o(port),
  .unit_o(unit),           .replied_o(replied),
  .next_job_o(next_job),   .next_port_o(next_port),
  .next_unit_o(next_unit)
);

ibm2870_report u_report (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .job_i(job),                          .next_port_i(next_port),
  .next_job_i(next_job),                .select_channel_i(select_channel),
  .uabo_parity_i(uabo_parity),          .uabo_i(uabo),
  .ports_outcome_i(ports_outcome),      .ports_data_cyc_i(ports_data_cyc),
  .ports_for_cpu_i(ports_for_cpu),      .ports_testing_i(ports_testing),
  .ports_busy_i(ports_busy),            .ports_in_byte_i(ports_in_byte),
  .ports_is_initial_i(ports_is_initial),
  .status_o(report_status),           .outcome_o(report_outcome),
  .initial_o(report_initial),         .for_cpu_o(report_for_cpu),
  .testing_o(report_testing),         .in_data_o(report_in_data),
  .port_busy_o(report_port_busy),     .bad_address_o(bad_unit_address),
  .has_status_o(has_status),          .interface_check_o(interface_check)
);

ibm2870_verdicts u_verdicts (
  .ipl_loading_i(ipl_loading),           .port_i(port),
  .job_i(job),                           .report_port_busy_i(report_port_busy),
  .bad_unit_address_i(bad_unit_address), .report_status_i(report_status),
  .report_initial_i(report_initial),     .has_status_i(has_status),
  .report_outcome_i(report_outcome),     .report_testing_i(report_testing),
  .report_for_cpu_i(report_for_cpu),     .control_working_i(control_working),
  .count_i(count),                       .halted_i(halted),
  .stop_i(stop),                         .deferred_i(deferred),
  .ended_i(ended),                       .channel_status_i(channel_status),
  .chains_command_i(chains_command),     .takes_ending_i(takes_ending),
  .test_io_i(test_io),                   .select_channel_i(select_channel),
  .flt_restarts_i(flt_restarts),         .feeding_i(feeding),
  .ports_irpt_pend_i(ports_irpt_pend),   .ports_installed_i(ports_installed),
  .dispatch_o(dispatch),  .judgement_o(judgement)
);

ibm2870_next_step u_next_step (
  .port_i(port),                     .job_i(job),
  .report_testing_i(report_testing), .verdict_i(verdict),
  .step_i(step),                     .begins_command_i(begins_command),
  .trg_7_i(trg_7),                   .trg_11_i(trg_11),
  .stop_i(stop),                     .deferred_i(deferred),
  .count_i(count),                   .stores_i(stores),
  .byte_counter_i(byte_counter),     .dab_i(dab),
  .write_i(write),                   .ida_i(ida),
  .chain_data_i(chain_data),         .leaves_block_i(leaves_block),
  .data_i(data),                     .local_word_i(local_word),
  .good_word_i(good_word),           .is_tic_i(is_tic),
  .refused_i(refused),               .stores_log_i(stores_log),
  .machine_check_i(machine_check),   .logged_i(logged),
  .ports_modifier_i(ports_modifier),
  .successor_o(successor)
);

ibm2870_sequencer #(.TICK_NS(TICK_NS)) u_sequencer (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .next_job_i(next_job),             .job_i(job),
  .dispatch_i(dispatch),             .judgement_i(judgement),
  .successor_i(successor),           .trg_3_i(trg_3),
  .chains_command_i(chains_command), .stop_i(stop),
  .local_done_i(local_done),         .storage_done_i(storage_done),
  .step_o(step),                     .fresh_o(fresh),
  .tic_o(tic),                       .init_ida_o(init_ida),
  .ending_step_o(ending_step),       .next_step_o(next_step),
  .verdict_o(verdict),               .reply_o(reply),
  .begins_command_o(begins_command), .select_o(select),
  .gate_ccw_o(gate_ccw)
);

ibm2870_mode u_mode (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .port_i(port),               .job_i(job),
  .ending_step_i(ending_step), .next_step_i(next_step),
  .verdict_i(verdict),
  .trg_2_o(trg_2),  .trg_3_o(trg_3),
  .trg_7_o(trg_7),  .trg_9_o(trg_9),
  .trg_11_o(trg_11)
);

ibm2870_control u_control (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .indirect_addressing_i(indirect_addressing_i),
  .prefixing_i(prefixing_i),                 .prefix_cpu_id_i(prefix_cpu_id_i),
  .ipl_loading_i(ipl_loading),               .port_i(port),
  .job_i(job),                               .interface_check_i(interface_check),
  .report_testing_i(report_testing),         .report_in_data_i(report_in_data),
  .ending_step_i(ending_step),               .verdict_i(verdict),
  .trg_2_i(trg_2),                           .local_word_i(local_word),
  .local_check_i(local_check),               .good_word_i(good_word),
  .is_tic_i(is_tic),                         .sbo_command_i(sbo_command),
  .sbo_address_i(sbo_address),               .sbo_count_i(sbo_count),
  .sbo_flags_i(sbo_flags),                   .idaw_address_i(idaw_address),
  .bad_control_word_i(bad_control_word),     .storage_invalid_i(storage_invalid),
  .storage_protected_i(storage_protected),   .malformed_i(malformed),
  .storage_data_check_i(storage_data_check), .feeding_i(feeding),
  .flt_restarts_i(flt_restarts),             .mpx_bad_byte_i(mpx_bad_byte),
  .ports_b_count_i(ports_b_count),           .ports_unsent_i(ports_unsent),
  .ports_missed_i(ports_missed),             .ports_too_long_i(ports_too_long),
  .ports_bad_input_i(ports_bad_input),       .ports_simulated_i(ports_simulated),
  .key_o(control_key),                   .operation_o(operation),
  .address_o(data_address),              .count_o(count),
  .byte_counter_o(byte_counter),         .cd_o(chain_data),
  .pci_o(pci),                           .ida_o(ida),
  .cpu_id_o(cpu_id),                     .halted_o(halted),
  .ended_o(ended),                       .incorrect_length_o(incorrect_length),
  .deferred_o(deferred),                 .control_check_o(control_check),
  .data_check_o(channel_data_check),     .command_o(ccw_command),
  .word_o(ucw_0),                        .dab_o(dab),
  .channel_status_o(channel_status),     .working_o(control_working),
  .write_o(write),                       .stores_o(stores),
  .stop_o(stop),                         .last_word_o(last_word),
  .double_last_word_o(double_last_word), .end_count_o(end_count),
  .leaves_block_o(leaves_block),         .chains_command_o(chains_command)
);

ibm2870_data u_data (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .channel_address_i(channel_address_i), .port_i(port),
  .job_i(job),                           .unit_i(unit),
  .interface_check_i(interface_check),   .report_testing_i(report_testing),
  .report_status_i(report_status),       .step_i(step),
  .next_step_i(next_step),               .tic_i(tic),
  .verdict_i(verdict),                   .ending_step_i(ending_step),
  .write_i(write),                       .byte_counter_i(byte_counter),
  .operation_i(operation),               .channel_status_i(channel_status),
  .count_i(count),                       .control_working_i(control_working),
  .ended_i(ended),                       .ucw_0_i(ucw_0),
  .data_address_i(data_address),         .local_word_i(local_word),
  .sbo_word_i(sbo_word),                 .storage_invalid_i(storage_invalid),
  .frozen_status_i(frozen_status),       .log_word_3_i(log_word_3),
  .flt_retry_i(flt_retry),               .redirecting_i(redirecting),
  .mpx_in_byte_i(mpx_in_byte),           .ports_b_i(ports_b),
  .value_o(data),               .odd_idaw_o(odd_idaw),
  .mpx_out_byte_o(mpx_out_byte)
);

ibm2870_local_storage #(.TICK_NS(TICK_NS)) u_local_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .mas_res_i(mas_res),             .clear_address_i(clear_address),
  .unit_i(unit),                   .step_i(step),
  .fresh_i(fresh),                 .ending_step_i(ending_step),
  .ucw_0_i(ucw_0),                 .data_i(data),
  .word_o(local_word),  .address_o(),
  .data_o(),            .fetch_o(),
  .store_o(),           .done_o(local_done),
  .check_o(local_check)
);

ibm2870_storage #(.TICK_NS(TICK_NS)) u_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .indirect_addressing_i(indirect_addressing_i),
  .diagnose_select_channel_i(diagnose_select_channel_i),
  .diagnose_block_storage_data_check_i(diagnose_block_storage_data_check_i),
  .accept_i(accept_i),                     .data_request_i(data_request_i),
  .advance_i(advance_i),                   .bcu_response_i(bcu_response_i),
  .invalid_address_i(invalid_address_i),   .protection_check_i(protection_check_i),
  .address_check_i(address_check_i),       .data_check_i(data_check_i),
  .sbo_i(sbo_i),                           .panel_test_i(panel_test_i),
  .panel_simulate_storage_i(panel_simulate_storage_i),
  .panel_data_i(panel_data_i),             .step_i(step),
  .fresh_i(fresh),                         .tic_i(tic),
  .init_ida_i(init_ida),                   .trg_2_i(trg_2),
  .operation_i(operation),                 .odd_idaw_i(odd_idaw),
  .sto_req_o(sto_req),                    .addressed_o(addressed),
  .done_o(storage_done),                  .word_o(sbo_word),
  .invalid_address_o(storage_invalid),    .protection_check_o(storage_protected),
  .data_check_o(storage_data_check),      .address_settled_o(address_settled),
  .command_o(sbo_command),                .address_o(sbo_address),
  .flags_o(sbo_flags),                    .count_o(sbo_count),
  .idaw_address_o(idaw_address),          .refused_o(refused),
  .bad_control_word_o(bad_control_word),  .is_tic_o(is_tic),
  .malformed_o(malformed),                .good_word_o(good_word)
);

ibm2870_storage_gates u_storage_gates (
  .prefixing_i(prefixing_i),           .prefix_cpu_id_i(prefix_cpu_id_i),
  .bcu_response_i(bcu_response_i),     .data_request_i(data_request_i),
  .job_i(job),                         .step_i(step),
  .data_address_i(data_address),       .byte_counter_i(byte_counter),
  .dab_i(dab),                         .operation_i(operation),
  .cpu_id_i(cpu_id),                   .control_key_i(control_key),
  .data_i(data),                       .sto_req_i(sto_req),
  .addressed_i(addressed),             .address_settled_i(address_settled),
  .start_io_i(start_io),               .halt_io_i(halt_io),
  .storage_request_o(storage_request_o), .address_valid_o(address_valid_o),
  .sab_o(sab_o),                         .sab_parity_o(sab_parity_o),
  .key_o(key_o),                         .key_parity_o(key_parity_o),
  .marks_o(marks_o),                     .marks_parity_o(marks_parity_o),
  .store_o(store_o),                     .sbi_o(sbi_o),
  .sbi_parity_o(sbi_parity_o),           .prefix_data_id_o(prefix_data_id_o),
  .prefix_data_id_parity_o(prefix_data_id_parity_o)
);

ibm2870_queue u_queue (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .unit_i(unit),                       .port_i(port),
  .job_i(job),                         .report_testing_i(report_testing),
  .interface_check_i(interface_check), .verdict_i(verdict),
  .ending_step_i(ending_step),         .reply_i(reply),
  .select_i(select),                   .ended_i(ended),
  .control_working_i(control_working), .pci_i(pci),
  .holds_o(queue_holds),        .unit_o(queue_unit),
  .searching_o(searching),      .search_unit_o(search_unit),
  .takes_ending_o(takes_ending)
);

ibm2870_logout u_logout (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .channel_address_i(channel_address_i),
  .panel_log_on_machine_check_i(panel_log_on_machine_check_i),
  .panel_test_i(panel_test_i),               .job_i(job),
  .port_i(port),                             .unit_i(unit),
  .report_outcome_i(report_outcome),         .report_for_cpu_i(report_for_cpu),
  .interface_check_i(interface_check),       .report_testing_i(report_testing),
  .bad_unit_address_i(bad_unit_address),     .next_step_i(next_step),
  .ending_step_i(ending_step),               .step_i(step),
  .trg_9_i(trg_9),                           .trg_7_i(trg_7),
  .trg_11_i(trg_11),                         .byte_counter_i(byte_counter),
  .incorrect_length_i(incorrect_length),     .channel_data_check_i(channel_data_check),
  .control_check_i(control_check),           .local_check_i(local_check),
  .storage_done_i(storage_done),             .bad_control_word_i(bad_control_word),
  .start_io_i(start_io),                     .test_io_i(test_io),
  .halt_io_i(halt_io),                       .ports_fatal_i(ports_fatal),
  .ports_unit_address_i(ports_unit_address), .ports_tag_outcome_i(ports_tag_outcome),
  .ports_buffer_count_i(ports_buffer_count),
  .unit_o(log_unit),               .logged_o(logged),
  .frze_o(frze),                   .reset_due_o(reset_due),
  .stop_o(log_stop),               .word_3_o(log_word_3),
  .frozen_status_o(frozen_status), .machine_check_o(machine_check),
  .stores_o(stores_log)
);

ibm2870_simulated_cpu u_simulated_cpu (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .cpu_select_channel_i(select_channel_i),     .cpu_start_io_i(start_io_i),
  .cpu_test_io_i(test_io_i),                   .cpu_halt_io_i(halt_io_i),
  .cpu_interrupt_response_i(interrupt_response_i),
  .cpu_uabo_i(uabo_i),                         .cpu_uabo_parity_i(uabo_parity_i),
  .cpu_test_channel_i(test_channel_i),         .cpu_initial_program_load_i(initial_program_load_i),
  .cpu_system_reset_i(system_reset_i),
  .console_time_clock_step_i(console_time_clock_step_i),
  .diagnose_select_channel_i(diagnose_select_channel_i),
  .panel_test_i(panel_test_i),                 .panel_unit_address_i(panel_unit_address_i),
  .panel_unit_address_parity_i(panel_unit_address_parity_i),
  .panel_auto_restart_i(panel_auto_restart_i), .panel_reset_i(panel_reset_i),
  .panel_start_io_i(panel_start_io_i),         .panel_test_io_i(panel_test_io_i),
  .panel_halt_io_i(panel_halt_io_i),           .panel_clear_interrupt_i(panel_clear_interrupt_i),
  .resetting_i(resetting),                     .clear_i(clear),
  .sent_release_i(sent_release),               .sent_code_i(sent_code),
  .sent_request_i(sent_request),               .sent_unit_i(sent_unit),
  .log_stop_i(log_stop),
  .last_code_o(),                               .resets_o(panel_resets),
  .select_channel_o(select_channel),            .start_io_o(start_io),
  .test_io_o(test_io),                          .halt_io_o(halt_io),
  .test_channel_o(test_channel),                .initial_program_load_o(initial_program_load),
  .system_reset_o(system_reset),                .interrupt_response_o(interrupt_response),
  .uabo_o(uabo),                                .uabo_parity_o(uabo_parity),
  .cpu_release_o(release_o),                    .cpu_condition_code_o(condition_code_o),
  .cpu_interrupt_request_o(interrupt_request_o),
  .cpu_uabi_o(uabi_o),                          .cpu_uabi_parity_o(uabi_parity_o),
  .cpu_channel_available_o(channel_available_o)
);

ibm2870_flt #(.TICK_NS(TICK_NS)) u_flt (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .fault_locating_i(fault_locating_i),       .flt_mode_i(flt_mode_i),
  .flt_stop_i(flt_stop_i),                   .flt_start_i(flt_start_i),
  .panel_test_i(panel_test_i),               .ipl_loading_i(ipl_loading),
  .sent_unit_i(sent_unit),                   .port_i(port),
  .has_status_i(has_status),                 .report_initial_i(report_initial),
  .report_status_i(report_status),           .ending_step_i(ending_step),
  .next_step_i(next_step),                   .verdict_i(verdict),
  .trg_2_i(trg_2),                           .control_working_i(control_working),
  .write_i(write),                           .stop_i(stop),
  .channel_data_check_i(channel_data_check), .incorrect_length_i(incorrect_length),
  .ports_data_cyc_i(ports_data_cyc),
  .feeding_o(feeding),            .stopped_o(flt_stopped),
  .retry_o(flt_retry),            .redirecting_o(redirecting),
  .bad_block_o(flt_data_check_o), .ended_o(flt_control_check_o),
  .tic_pulse_o(flt_tic_pulse_o),  .gap_pulse_o(flt_gap_pulse_o),
  .enabled_o(),                   .restarts_o(flt_restarts)
);
