// The OCL, its subchannel registers and the stores behind them. Part of amdahl470.v.

// ocl
wire [0:7] ocl_subchannel, wanted_unit, wanted_subchannel;
wire [0:8] counter;
wire       interrupted, tic, loads;

// ocl_jobs, ocl_verdicts, ocl_steps, control_word
wire [0:3]  found_job;
wire [0:4]  found_verdict, step_after;
wire        wrong_length, is_retry;
wire        is_tic, malformed, good_word;
wire [0:23] idaw;

// subchannel, logout
wire [0:1]  state, top;
wire        retrying, crossed, first_block, halted, own_unit, stop, logged;
wire [0:3]  subchannel_key, subchannel_status;
wire [0:7]  subchannel_unit, command, flags, channel_status;
wire [0:10] causes;
wire [0:15] count;
wire [0:23] command_address, retry_address, data_address, list_address;
wire [0:63] transfer_word, address_word;

// pool, sbs
wire [0:7]  range, subchannel_of_unit;
wire        is_shared;
wire [0:10] pool_address;
wire [0:63] stored_csw, stored_transfer, stored_addresses;
wire [0:3]  stored_status;
wire        fetched_interrupts = interrupts(stored_status[0:2]);

amdahl470_ocl u_ocl (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .cycle_i             (cycle),
  .even_i              (even),
  .uabo_i              (uabo_i),
  .passing_channel_i   (at_ocl[`SCS_CHANNEL]),
  .dacl_holds_i        (dacl_holds),
  .found_job_i         (found_job),
  .found_verdict_i     (found_verdict),
  .is_retry_i          (is_retry),
  .step_after_i        (step_after),
  .seen_i              (seen),
  .storage_word_i      (storage_word),
  .storage_done_i      (storage_done && for_ocl),
  .good_word_i         (good_word),
  .is_tic_i            (is_tic),
  .range_i             (range),
  .subchannel_of_unit_i(subchannel_of_unit),
  .fetched_interrupts_i(fetched_interrupts),
  .retrying_i          (retrying),
  .command_address_i   (command_address),
  .retry_address_i     (retry_address),
  .list_address_i      (list_address),
  .address_word_i      ({subchannel_key, 3'd0, flags[FLAG_IDA], data_address}),
  .job_o               (job),
  .ols_o               (ols),
  .verdict_o           (verdict),
  .unit_o              (ocl_unit),
  .subchannel_o        (ocl_subchannel),
  .interrupted_o       (interrupted),
  .address_o           (ocl_address),
  .tic_o               (tic),
  .counter_o           (counter),
  .loads_o             (loads),
  .next_job_o          (next_job),
  .ending_ols_o        (ending_ols),
  .next_verdict_o      (next_verdict),
  .next_ols_o          (next_ols),
  .wanted_unit_o       (wanted_unit),
  .wanted_subchannel_o (wanted_subchannel),
  .uses_cbs_o          (ocl_uses_cbs),
  .access_o            (ocl_access)
);

amdahl470_scs u_seen (
  .clk_i(clk_i), .reset_i(clear),
  .load_i (tick_enable_i && next_job != JOB_NONE),
  .entry_i(at_ocl),
  .entry_o(seen)
);

amdahl470_ocl_jobs u_ocl_jobs (
  .entry_i          (at_ocl),
  .cpu_channel_i    (cpu_channel),
  .cpu_job_i        (cpu_job),
  .cpu_passed_over_i(cpu_passed_over),
  .cpu_taken_i      (cpu_taken),
  .job_o            (found_job)
);

amdahl470_ocl_verdicts u_ocl_verdicts (
  .job_i          (job),
  .seen_i         (seen),
  .channel_type_i (ocl_type),
  .serves_ipl_i   (serves_ipl),
  .bad_uabo_i     (uabo_parity_i != ~^uabo_i),
  .cpu_selecting_i(cpu_selecting),
  .cpu_job_i      (cpu_job),
  .state_i        (state),
  .same_unit_i    (subchannel_unit == ocl_unit),
  .own_unit_i     (own_unit),
  .retrying_i     (retrying),
  .halted_i       (halted),
  .flags_i        (flags[0:2]),
  .has_rest_i     (channel_status[1] || count != 16'd0),
  .has_check_i    (|channel_status[2:7]),
  .stop_i         (stop),
  .verdict_o      (found_verdict),
  .wrong_length_o (wrong_length),
  .is_retry_o     (is_retry)
);

amdahl470_ocl_steps u_ocl_steps (
  .job_i               (job),
  .ols_i               (ols),
  .verdict_i           (verdict),
  .next_verdict_i      (next_verdict),
  .counter_i           (counter),
  .has_pending_i       (seen[`SCS_PENDING] != 9'd0),
  .testing_i           (seen[`SCS_TESTING]),
  .fetched_interrupts_i(fetched_interrupts),
  .good_word_i         (good_word),
  .is_tic_i            (is_tic),
  .logs_i              (reported_causes != NO_CAUSE && panel_log_on_machine_check_i[ocl_channel]),
  .log_length_i        (log_length),
  .step_o              (step_after)
);

amdahl470_ocl_post u_ocl_post (
  .entry_i           (at_ocl),
  .channel_type_i    (ocl_type),
  .begins_i          (next_job != JOB_NONE),
  .posts_i           (ending_ols == OLS_POST),
  .job_i             (job),
  .verdict_i         (verdict),
  .unit_i            (ocl_unit),
  .subchannel_i      (ocl_subchannel),
  .interrupted_i     (interrupted),
  .loads_i           (loads),
  .is_shared_i       (is_shared),
  .logged_i          (logged),
  .interrupts_i      (interrupts(subchannel_status[0:2])),
  .command_i         (command),
  .top_i             (top),
  .first_byte_i      (data_address[21:23]),
  .count_i           (count),
  .chain_data_i      (flags[FLAG_CHAIN_DATA]),
  .crossed_i         (crossed),
  .overflow_i        (channel_status[1]),
  .program_check_i   (channel_status[2]),
  .protection_check_i(channel_status[3]),
  .causes_i          (causes),
  .entry_o           (updated[OCL_PLACE])
);

amdahl470_control_word u_control_word (
  .word_i       (storage_word),
  .has_check_i  (storage_invalid || storage_protected || storage_address_check || storage_data_check),
  .job_i        (job),
  .ols_i        (ols),
  .tic_i        (tic),
  .right_word_i (ocl_address[21]),
  .top_i        (seen[`SCS_TOP]),
  .first_block_i(first_block),
  .idaw_o       (idaw),
  .is_tic_o     (is_tic),
  .malformed_o  (malformed),
  .good_o       (good_word)
);

amdahl470_subchannel u_subchannel (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .job_i             (job),
  .ending_ols_i      (ending_ols),
  .verdict_i         (verdict),
  .next_verdict_i    (next_verdict),
  .ocl_unit_i        (ocl_unit),
  .ocl_address_i     (ocl_address),
  .tic_i             (tic),
  .serves_ipl_i      (serves_ipl),
  .brought_status_i  (brought_status),
  .wrong_length_i    (wrong_length),
  .is_retry_i        (is_retry),
  .seen_i            (seen),
  .cbs_address_i     (cbs_word[8:31]),
  .stored_csw_i      (stored_csw),
  .stored_transfer_i (stored_transfer),
  .stored_addresses_i(stored_addresses),
  .stored_status_i   (stored_status),
  .word_i            (storage_word),
  .invalid_address_i (storage_invalid),
  .protection_check_i(storage_protected),
  .address_check_i   (storage_address_check),
  .data_check_i      (storage_data_check),
  .good_word_i       (good_word),
  .is_tic_i          (is_tic),
  .malformed_i       (malformed),
  .idaw_i            (idaw),
  .state_o           (state),
  .retrying_o        (retrying),
  .unit_o            (subchannel_unit),
  .key_o             (subchannel_key),
  .command_o         (command),
  .flags_o           (flags),
  .command_address_o (command_address),
  .retry_address_o   (retry_address),
  .data_address_o    (data_address),
  .list_address_o    (list_address),
  .count_o           (count),
  .crossed_o         (crossed),
  .first_block_o     (first_block),
  .halted_o          (halted),
  .causes_o          (causes),
  .top_o             (top),
  .own_unit_o        (own_unit),
  .channel_status_o  (channel_status),
  .stop_o            (stop),
  .csw_o             (csw),
  .transfer_word_o   (transfer_word),
  .address_word_o    (address_word),
  .status_o          (subchannel_status)
);

amdahl470_logout u_logout (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .channel_i          (ocl_channel),
  .seen_causes_i      (seen[`SCS_CAUSES]),
  .outcome_i          (seen[`SCS_OUTCOME]),
  .channel_type_i     (ocl_type),
  .pool_groups_i      (ocl_groups),
  .job_i              (job),
  .verdict_i          (verdict),
  .ending_ols_i       (ending_ols),
  .next_ols_i         (next_ols),
  .doubleword_i       (counter[0:4]),
  .ocl_unit_i         (ocl_unit),
  .subchannel_unit_i  (subchannel_unit),
  .subchannel_causes_i(causes),
  .csw_i              (csw),
  .transfer_word_i    (transfer_word),
  .address_word_i     (address_word),
  .stored_status_i    (stored_status),
  .causes_o           (reported_causes),
  .unit_o             (reported_unit),
  .length_o           (log_length),
  .doubleword_o       (log_doubleword),
  .logged_o           (logged)
);

amdahl470_pool u_pool (
  .channel_i           (ocl_channel),
  .channel_type_i      (ocl_type),
  .pool_origin_i       (pool_origin_i[4*ocl_channel +: 4]),
  .pool_groups_i       (ocl_groups),
  .shared_subchannels_i(shared_subchannels_i[ocl_channel]),
  .range_o             (range),
  .unit_i              (wanted_unit),
  .of_unit_o           (subchannel_of_unit),
  .subchannel_i        (wanted_subchannel),
  .is_shared_o         (is_shared),
  .address_o           (pool_address)
);

wire [0:10] unused_sbs_address;
wire        unused_sbs_read, unused_sbs_store;
wire [0:3]  unused_new_status;

amdahl470_sbs u_sbs (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .clearing_i     (clearing),
  .clear_address_i(clear_address),
  .odd_i          (odd),
  .ols_i          (ols),
  .pool_address_i (pool_address),
  .csw_i          (csw),
  .transfer_word_i(transfer_word),
  .address_word_i (address_word),
  .status_i       (subchannel_status),
  .address_o      (unused_sbs_address),
  .read_o         (unused_sbs_read),
  .store_o        (unused_sbs_store),
  .new_status_o   (unused_new_status),
  .csw_o          (stored_csw),
  .transfer_word_o(stored_transfer),
  .address_word_o (stored_addresses),
  .status_o       (stored_status)
);

wire unused_fields = ^{flags[3:4], flags[6:7], channel_status[0]};
