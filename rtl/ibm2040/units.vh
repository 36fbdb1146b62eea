// Part of ibm2040.v: the wiring of its units.

ibm2040_machine_reset #(.TICK_NS(TICK_NS)) u_machine_reset (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .channel_type_i(channel_type_i),                 .select_channel_i(select_channel_i),
  .initial_program_load_i(initial_program_load_i), .system_reset_i(system_reset_i),
  .clearing_o(clearing),   .address_o(clear_address),
  .loading_o(loading),     .load_due_o(load_due),
  .resetting_o(resetting), .clear_o(clear),
  .selector_o(selector)
);

ibm2040_clock #(.TICK_NS(TICK_NS)) u_clock (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .data_flow_hold_i(data_flow_hold_i), .step_i(step),
  .stopped_i(stopped),                 .next_step_i(next_step),
  .on_o(data_flow_borrowed_o),     .t_o(time_step),
  .t2_o(t2),                       .ends_o(cycle_ends),
  .request_o(data_flow_request_o)
);

ibm2040_ros u_ros (
  .step_i(step),
  .from_o(source),                       .function_o(adder_function),
  .emit_o(emit),                         .to_o(destination),
  .local_o(local_use),                   .writes_o(writes_local),
  .clears_b_o(clears_b),                 .access_o(access),
  .signal_o(signal_field),               .order_o(order_field),
  .first_condition_o(first_condition),   .first_target_o(first_target),
  .second_condition_o(second_condition), .second_target_o(second_target),
  .next_o(last_target),                  .calls_o(is_call)
);

ibm2040_labels u_labels (
  .selector_i(selector), .step_i(step),
  .label_o(label)
);

ibm2040_sequencer u_sequencer (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .panel_stop_on_ros_i(panel_stop_on_ros_i), .panel_ros_address_i(panel_ros_address_i),
  .first_condition_i(first_condition),       .first_target_i(first_target),
  .second_condition_i(second_condition),     .second_target_i(second_target),
  .last_target_i(last_target),               .is_call_i(is_call),
  .label_i(label),                           .conditions_i(conditions),
  .entry_i(entry),                           .done_i(done),
  .step_o(step),       .robar_o(robar),
  .stopped_o(stopped), .next_step_o(next_step),
  .dispatches_o(),     .enters_loop_o(enters_loop)
);

ibm2040_conditions u_conditions (
  .selector_i(selector),                       .start_io_i(start_io_i),
  .test_io_i(test_io_i),                       .halt_io_i(halt_io_i),
  .interrupt_response_i(interrupt_response_i),
  .panel_log_on_machine_check_i(panel_log_on_machine_check_i),
  .loading_i(loading),                         .c_i(c),
  .result_i(result),                           .carry_i(carry),
  .refused_i(refused),                         .no_such_address_i(no_such_address),
  .unit_i(unit),                               .op_i(op),
  .skip_i(skip),                               .tic_i(tic),
  .changed_i(changed),                         .working_i(working),
  .moving_i(moving),                           .chains_i(chains),
  .begins_command_i(begins_command),           .cck_i(cck),
  .icc_i(icc),                                 .check_bits_i(check_bits),
  .stop_i(stop),                               .seen_bus_in_i(seen_bus_in),
  .bad_parity_i(bad_parity),                   .tag_check_i(tag_check),
  .has_address_i(has_address),                 .has_status_i(has_status),
  .short_busy_i(short_busy),                   .stacked_i(stacked),
  .disconnecting_i(disconnecting),             .unobtainable_i(unobtainable),
  .answering_i(answering),                     .free_i(free),
  .departed_i(departed),                       .is_initial_i(is_initial),
  .modifier_i(modifier),                       .holds_i(holds),
  .is_ours_i(is_ours),                         .has_room_i(has_room),
  .serving_i(serving),                         .probing_i(probing),
  .bad_unit_i(bad_unit),                       .more_blocks_i(more_blocks),
  .holds_o(conditions)
);

ibm2040_priority u_priority (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),             .select_channel_i(select_channel_i),
  .loading_i(loading),               .resetting_i(resetting),
  .found_i(found),                   .order_i(order),
  .signal_i(signal),                 .t_i(t),
  .op_i(op),                         .cda_i(cda),
  .skip_i(skip),                     .pci_i(pci),
  .transferring_i(transferring),     .working_i(working),
  .moving_i(moving),                 .writing_i(writing),
  .stop_i(stop),                     .buffer_count_i(buffer_count),
  .buffer_request_i(buffer_request), .drained_i(drained),
  .tag_check_i(tag_check),           .has_address_i(has_address),
  .has_status_i(has_status),         .has_byte_i(has_byte),
  .polling_i(polling),               .answering_i(answering),
  .departed_i(departed),             .is_open_i(is_open),
  .leaving_i(leaving),               .halt_i(halt),
  .chaining_i(chaining),             .busy_i(busy),
  .holds_i(holds),                   .requesting_i(requesting),
  .cpu_calls_i(cpu_calls),
  .log_due_i(log_due),
  .loaded_o(loaded),
  .dumped_o(dumped), .entry_o(entry)
);

ibm2040_adder u_adder (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .channel_address_i(channel_address_i), .real_timers_i(real_timers_i),
  .uabo_i(uabo_i),                       .source_i(source),
  .adder_function_i(adder_function),     .emit_i(emit),
  .clears_b_i(clears_b),                 .access_i(access),
  .step_i(step),                         .enters_loop_i(enters_loop),
  .local_word_i(local_word),             .mpx_word_i(mpx_word),
  .search_unit_i(search_unit),           .begins_i(begins),
  .done_i(done),                         .sets_i(sets),
  .accessed_i(accessed),                 .fetched_i(fetched),
  .unit_i(unit),                         .t_i(t),
  .subchannel_key_i(subchannel_key),     .flags_i(flags),
  .backward_i(backward),                 .check_bits_i(check_bits),
  .channel_status_i(channel_status),     .w0_i(w0),
  .w1_i(w1),                             .could_pair_i(could_pair),
  .seen_bus_in_i(seen_bus_in),           .log_address_i(log_address),
  .log_value_i(log_value),
  .a_o(a),         .c_o(c),
  .d_o(d),         .result_o(result),
  .carry_o(carry)
);

ibm2040_local_storage u_local_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),                   .clearing_i(clearing),
  .clear_address_i(clear_address),         .time_step_i(time_step),
  .local_use_i(local_use),                 .writes_local_i(writes_local),
  .result_i(result),                       .done_i(done),
  .log_local_address_i(log_local_address),
  .word_o(local_word), .address_o(),
  .write_o(),          .data_o()
);

ibm2040_mpx_storage u_mpx_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),           .clearing_i(clearing),
  .clear_address_i(clear_address), .emit_i(emit),
  .access_i(access),               .a_i(a),
  .result_i(result),               .begins_i(begins),
  .accessed_i(accessed),           .subchannel_key_i(subchannel_key),
  .word_o(mpx_word),       .key_o(mpx_key),
  .address_o(mpx_address), .read_o(),
  .write_o(mpx_write),     .data_o(mpx_data),
  .key_data_o()
);

ibm2040_search u_search (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .mpx_address_i(mpx_address), .mpx_write_i(mpx_write),
  .mpx_data_i(mpx_data),
  .unit_o(search_unit), .found_o(found)
);

ibm2040_access u_access (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),               .t2_i(t2),
  .cycle_ends_i(cycle_ends),           .destination_i(destination),
  .access_i(access),                   .signal_field_i(signal_field),
  .order_field_i(order_field),         .a_i(a),
  .storage_done_i(storage_done),       .storage_word_i(storage_word),
  .no_such_address_i(no_such_address), .wrong_key_i(wrong_key),
  .bad_address_i(bad_address),         .s_i(s),
  .subchannel_key_i(subchannel_key),   .could_pair_i(could_pair),
  .pair_o(pair),               .begins_o(begins),
  .done_o(done),               .order_o(order),
  .signal_o(signal),           .sets_o(sets),
  .accessed_o(accessed),       .wanted_o(storage_wanted),
  .address_o(storage_address), .key_o(storage_key),
  .marks_o(storage_marks),     .halfword_o(fetched),
  .refused_o(refused)
);

// D is in every halfword of the storage bus, and the marks choose.
chan360_storage_port #(.TICK_NS(TICK_NS)) u_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .wanted_i(storage_wanted),               .taken_i(done),
  .order_address_i(storage_address[0:20]), .order_key_i(storage_key),
  .order_marks_i(storage_marks),           .order_data_i({4{d}}),
  .bcu_response_i(bcu_response_i),         .data_request_i(data_request_i),
  .accept_i(accept_i),                     .advance_i(advance_i),
  .sbo_i(sbo_i),                           .invalid_address_i(invalid_address_i),
  .protection_check_i(protection_check_i), .address_check_i(address_check_i),
  .data_check_i(data_check_i),
  .busy_o(),                         .done_o(storage_done),
  .word_o(storage_word),             .invalid_address_o(no_such_address),
  .protection_check_o(wrong_key),    .address_check_o(bad_address),
  .data_check_o(bad_data),           .storage_request_o(storage_request_o),
  .address_valid_o(address_valid_o), .sab_o(sab_o),
  .sab_parity_o(sab_parity_o),       .key_o(key_o),
  .key_parity_o(key_parity_o),       .marks_o(marks_o),
  .marks_parity_o(marks_parity_o),   .store_o(store_o),
  .sbi_o(sbi_o),                     .sbi_parity_o(sbi_parity_o)
);

ibm2040_subchannel u_subchannel (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector), .interrupt_response_i(interrupt_response_i),
  .loading_i(loading),   .emit_i(emit),
  .c_i(c),               .result_i(result),
  .mpx_key_i(mpx_key),   .pair_i(pair),
  .order_i(order),       .signal_i(signal),
  .sets_i(sets),         .accessed_i(accessed),
  .refused_i(refused),   .buffer_count_i(buffer_count),
  .halt_i(halt),         .chaining_i(chaining),
  .serving_i(serving),
  .unit_o(unit),                     .s_o(s),
  .t_o(t),                           .key_o(subchannel_key),
  .op_o(op),                         .cda_o(cda),
  .sili_o(sili),                     .skip_o(skip),
  .pci_o(pci),                       .tic_o(tic),
  .changed_o(changed),               .transferring_o(transferring),
  .flags_o(flags),                   .working_o(working),
  .moving_o(moving),                 .write_o(writing),
  .backward_o(backward),             .chains_o(chains),
  .begins_command_o(begins_command)
);

ibm2040_checks u_checks (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),               .interrupt_response_i(interrupt_response_i),
  .robar_i(robar),                     .c_i(c),
  .result_i(result),                   .order_i(order),
  .accessed_i(accessed),               .refused_i(refused),
  .no_such_address_i(no_such_address), .wrong_key_i(wrong_key),
  .bad_address_i(bad_address),         .bad_data_i(bad_data),
  .t_i(t),                             .cda_i(cda),
  .sili_i(sili),                       .pci_i(pci),
  .transferring_i(transferring),       .working_i(working),
  .moving_i(moving),                   .buffer_count_i(buffer_count),
  .takes_i(takes),                     .seen_address_in_i(seen_address_in),
  .seen_status_in_i(seen_status_in),   .bad_parity_i(bad_parity),
  .probing_i(probing),                 .bad_unit_i(bad_unit),
  .parity_errors_i(parity_errors),     .out_error_i(out_error),
  .cdk_o(cdk),                       .cck_o(cck),
  .icc_o(icc),                       .robar_o(check_robar),
  .parity_o(parity_check),           .deferred_o(deferred),
  .bits_o(check_bits),               .stop_o(stop),
  .channel_status_o(channel_status)
);

ibm2040_parity u_parity (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector), .step_i(step),
  .loaded_i(loaded),     .done_i(done),
  .order_i(order),       .sets_i(sets),
  .signal_i(signal),     .t_i(t),
  .flags_i(flags),       .cck_i(cck),
  .w0_i(w0),             .w0_full_i(w0_full),
  .gives_i(gives),       .any_tag_i(any_tag),
  .bus_out_i(bus_out_o), .answering_i(answering),
  .is_open_i(is_open),   .in_reset_i(in_reset),
  .out_error_i(out_error),
  .causes_o(parity_causes), .log_due_o(log_due),
  .errors_o(parity_errors)
);

ibm2040_buffer u_buffer (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .pair_i(pair),                 .order_i(order),
  .fetched_i(fetched),           .refused_i(refused),
  .s_i(s),                       .t_i(t),
  .transferring_i(transferring), .writing_i(writing),
  .backward_i(backward),         .deferred_i(deferred),
  .stop_i(stop),                 .seen_bus_in_i(seen_bus_in),
  .tag_check_i(tag_check),       .has_status_i(has_status),
  .has_byte_i(has_byte),         .halt_i(halt),
  .w0_full_o(w0_full),
  .w0_o(w0),           .w1_o(w1),
  .w2_o(w2),           .w3_o(w3),
  .w4_o(w4),           .count_o(buffer_count),
  .pair_o(could_pair), .takes_o(takes),
  .gives_o(gives),     .request_o(buffer_request),
  .drained_o(drained)
);

ibm2040_keys u_keys (
  .operational_in_i(operational_in_i),             .select_in_i(select_in_i),
  .address_in_i(address_in_i),                     .status_in_i(status_in_i),
  .service_in_i(service_in_i),                     .request_in_i(request_in_i),
  .bus_in_i(bus_in_i),                             .bus_in_parity_i(bus_in_parity_i),
  .panel_test_i(panel_test_i),                     .panel_unit_address_i(panel_unit_address_i),
  .panel_request_in_i(panel_request_in_i),         .panel_select_in_i(panel_select_in_i),
  .panel_operational_in_i(panel_operational_in_i), .panel_address_in_i(panel_address_in_i),
  .panel_status_in_i(panel_status_in_i),           .panel_service_in_i(panel_service_in_i),
  .operational_in_o(seen_operational_in), .select_in_o(seen_select_in),
  .address_in_o(seen_address_in),         .status_in_o(seen_status_in),
  .service_in_o(seen_service_in),         .request_in_o(seen_request_in),
  .bus_in_o(seen_bus_in),                 .bad_parity_o(bad_parity)
);

ibm2040_receiver #(.TICK_NS(TICK_NS)) u_receiver (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .panel_test_i(panel_test_i),                 .signal_i(signal),
  .seen_operational_in_i(seen_operational_in), .seen_select_in_i(seen_select_in),
  .seen_address_in_i(seen_address_in),         .seen_status_in_i(seen_status_in),
  .seen_service_in_i(seen_service_in),         .selecting_i(selecting),
  .commanding_i(commanding),                   .servicing_i(servicing),
  .polling_i(polling),                         .unobtainable_i(unobtainable),
  .answering_i(answering),                     .is_open_i(is_open),
  .is_initial_i(is_initial),                   .leaving_i(leaving),
  .marks_reset_i(marks_reset),                 .selector_i(selector),
  .check_o(tag_check),        .any_tag_o(any_tag),
  .tag_rises_o(tag_rises),    .connects_o(connects),
  .address_in_o(has_address), .status_in_o(has_status),
  .service_in_o(has_byte),    .short_busy_o(short_busy),
  .out_check_o(out_check),    .out_error_o(out_error)
);

ibm2040_tags #(.TICK_NS(TICK_NS)) u_tags (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),                       .manual_timing_i(manual_timing_i),
  .result_i(result),                           .signal_i(signal),
  .sets_i(sets),                               .w0_i(w0),
  .takes_i(takes),                             .gives_i(gives),
  .seen_operational_in_i(seen_operational_in), .seen_select_in_i(seen_select_in),
  .seen_status_in_i(seen_status_in),           .seen_request_in_i(seen_request_in),
  .tag_check_i(tag_check),                     .any_tag_i(any_tag),
  .has_address_i(has_address),                 .has_status_i(has_status),
  .is_open_i(is_open),                         .is_initial_i(is_initial),
  .in_reset_i(in_reset),                       .may_poll_i(may_poll),
  .bus_out_o(bus_out_o),           .operational_out_o(operational_out_o),
  .select_out_o(selecting),        .address_out_o(addressing),
  .command_out_o(commanding),      .service_out_o(servicing),
  .polling_o(polling),             .stacked_o(stacked),
  .disconnecting_o(disconnecting), .unobtainable_o(unobtainable),
  .answering_o(answering),         .quiet_o(),
  .free_o(free),                   .departed_o(departed),
  .dismisses_o(dismisses)
);

ibm2040_connection #(.TICK_NS(TICK_NS)) u_connection (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),             .halt_io_i(halt_io_i),
  .resetting_i(resetting),           .c_i(c),
  .signal_i(signal),                 .op_i(op),
  .chains_i(chains),                 .seen_operational_in_i(seen_operational_in),
  .seen_status_in_i(seen_status_in), .seen_service_in_i(seen_service_in),
  .tag_check_i(tag_check),           .tag_rises_i(tag_rises),
  .connects_i(connects),             .servicing_i(servicing),
  .polling_i(polling),               .unobtainable_i(unobtainable),
  .answering_i(answering),           .dismisses_i(dismisses),
  .holds_i(holds),                   .serving_i(serving),
  .cpu_calls_i(cpu_calls),
  .open_o(is_open),      .initial_o(is_initial),
  .leaving_o(leaving),   .burst_o(burst),
  .halt_o(halt),         .chaining_o(chaining),
  .modifier_o(modifier), .resetting_o(marks_reset),
  .in_reset_o(in_reset), .suppress_out_o(suppress_out_o),
  .busy_o(busy),         .halts_o(halts),
  .may_poll_o(may_poll)
);

ibm2040_interruption u_interruption (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),     .interrupt_response_i(interrupt_response_i),
  .loading_i(loading),       .emit_i(emit),
  .local_word_i(local_word), .order_i(order),
  .unit_i(unit),             .burst_i(burst),
  .holds_o(holds),       .is_ours_o(is_ours),
  .has_room_o(has_room), .request_o(requesting)
);

ibm2040_instruction u_instruction (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),                       .select_channel_i(select_channel_i),
  .start_io_i(start_io_i),                     .test_io_i(test_io_i),
  .halt_io_i(halt_io_i),                       .test_channel_i(test_channel_i),
  .interrupt_response_i(interrupt_response_i), .uabo_i(uabo_i),
  .uabo_parity_i(uabo_parity_i),               .loading_i(loading),
  .load_due_i(load_due),                       .resetting_i(resetting),
  .result_i(result),                           .order_i(order),
  .sets_i(sets),                               .is_open_i(is_open),
  .halt_i(halt),                               .busy_i(busy),
  .halts_i(halts),                             .requesting_i(requesting),
  .serving_o(serving),   .probing_o(probing),
  .bad_unit_o(bad_unit), .condition_code_o(condition_code_o),
  .uabi_o(uabi_o),       .release_o(release_o),
  .calls_o(cpu_calls)
);

ibm2040_logout u_logout (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .selector_i(selector),                       .dumped_i(dumped),
  .local_word_i(local_word),                   .order_i(order),
  .unit_i(unit),                               .s_i(s),
  .t_i(t),                                     .subchannel_key_i(subchannel_key),
  .pci_i(pci),                                 .flags_i(flags),
  .writing_i(writing),                         .backward_i(backward),
  .cdk_i(cdk),                                 .cck_i(cck),
  .icc_i(icc),                                 .check_robar_i(check_robar),
  .parity_check_i(parity_check),               .check_bits_i(check_bits),
  .w0_i(w0),                                   .w1_i(w1),
  .w2_i(w2),                                   .w3_i(w3),
  .w4_i(w4),                                   .buffer_count_i(buffer_count),
  .seen_operational_in_i(seen_operational_in), .seen_select_in_i(seen_select_in),
  .seen_address_in_i(seen_address_in),         .seen_status_in_i(seen_status_in),
  .seen_service_in_i(seen_service_in),         .seen_request_in_i(seen_request_in),
  .tag_check_i(tag_check),                     .operational_out_i(operational_out_o),
  .out_check_i(out_check),                     .serving_i(serving),
  .selecting_i(selecting),                     .addressing_i(addressing),
  .commanding_i(commanding),                   .servicing_i(servicing),
  .unobtainable_i(unobtainable),               .is_open_i(is_open),
  .is_initial_i(is_initial),                   .halt_i(halt),
  .suppress_out_i(suppress_out_o),             .holds_i(holds),
  .bad_unit_i(bad_unit),
  .parity_causes_i(parity_causes),
  .logged_o(),                         .address_o(log_address),
  .local_address_o(log_local_address), .value_o(log_value),
  .more_o(more_blocks)
);
