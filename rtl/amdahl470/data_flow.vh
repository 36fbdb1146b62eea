// The CICL, the DACL, the buffer store between them, and the path to storage. Part of amdahl470.v.

genvar port;
generate
  for (port = 0; port < 2; port = port + 1) begin : g_port
    localparam integer PLACE = CICL_PLACE + port * CICL_SPACING;

    wire [0:3] channel = entries[PLACE][`SCS_CHANNEL];

    assign port_channels[port] = channel;

    amdahl470_cicl_port u_cicl_port (
      .entry_i       (entries[PLACE]),
      .sight_i       (sights[channel]),
      .channel_type_i(channel_type_i[2*channel +: 2]),
      .cpu_channel_i (cpu_channel),
      .cpu_waiting_i (cpu_waiting),
      .expired_i     (expired),
      .entry_o       (updated[PLACE]),
      .visits_o      (port_visits[port]),
      .order_o       (port_orders[port])
    );
  end
endgenerate

localparam integer AFTER_FIRST  = CICL_PLACE + 1;
localparam integer AFTER_SECOND = CICL_PLACE + CICL_SPACING + 1;

wire [0:3] chosen_channel, unused_place;

amdahl470_cicl_data u_cicl_data (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .even_i        (even),
  .entries_i     ({entries[AFTER_FIRST], entries[AFTER_FIRST + 1],
                   entries[AFTER_SECOND], entries[AFTER_SECOND + 1]}),
  .sight_i       (sights[chosen_channel]),
  .word_i        (cbs_word),
  .entries_o     ({updated[AFTER_FIRST], updated[AFTER_FIRST + 1],
                   updated[AFTER_SECOND], updated[AFTER_SECOND + 1]}),
  .moves_o       (cicl_moves),
  .place_o       (unused_place),
  .chosen_o      (chosen_channel),
  .access_o      (cicl_access),
  .channel_o     (served_channel),
  .gives_first_o (gives_first),
  .gives_second_o(gives_second),
  .bytes_o       (given_bytes),
  .completes_o   (completes),
  .for_two_o     (for_two)
);

wire [0:3]  scanned_channel = entries[DACL_SCAN_PLACE][`SCS_CHANNEL];
wire        found, dacl_ends, dacl_crossed, post_due;
wire [0:3]  found_channel, found_bytes, dacl_channel, dacl_bytes, post_channel;
wire [0:1]  found_top, dacl_refusal;
wire [0:4]  found_pointer;
wire [0:10] dacl_causes;
wire [`CBS] dacl_access;

amdahl470_dacl_scan u_dacl_scan (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .entry_i       (entries[DACL_SCAN_PLACE]),
  .channel_type_i(channel_type_i[2*scanned_channel +: 2]),
  .ocl_channel_i (at_ocl[`SCS_CHANNEL]),
  .dacl_step_i   (dacl_step),
  .dacl_ends_i   (dacl_ends),
  .dacl_channel_i(dacl_channel),
  .post_due_i    (post_due),
  .post_channel_i(post_channel),
  .found_o       (found),
  .channel_o     (found_channel),
  .top_o         (found_top),
  .pointer_o     (found_pointer),
  .bytes_o       (found_bytes),
  .holds_ocl_o   (dacl_holds)
);

amdahl470_dacl u_dacl (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .odd_i             (odd),
  .even_i            (even),
  .found_i           (found),
  .found_channel_i   (found_channel),
  .found_top_i       (found_top),
  .found_pointer_i   (found_pointer),
  .found_bytes_i     (found_bytes),
  .post_due_i        (post_due),
  .ocl_uses_cbs_i    (ocl_uses_cbs),
  .cbs_word_i        (cbs_word),
  .storage_done_i    (storage_done && !for_ocl),
  .storage_word_i    (storage_word),
  .invalid_address_i (storage_invalid),
  .protection_check_i(storage_protected),
  .address_check_i   (storage_address_check),
  .data_check_i      (storage_data_check),
  .step_o            (dacl_step),
  .ends_o            (dacl_ends),
  .channel_o         (dacl_channel),
  .bytes_o           (dacl_bytes),
  .crossed_o         (dacl_crossed),
  .refusal_o         (dacl_refusal),
  .causes_o          (dacl_causes),
  .access_o          (dacl_access),
  .order_address_o   (dacl_address),
  .order_key_o       (dacl_key),
  .order_marks_o     (dacl_marks),
  .order_data_o      (dacl_data)
);

amdahl470_dacl_post u_dacl_post (
  .clk_i(clk_i), .reset_i(clear), .cycle_enable_i(cycle_enable),
  .entry_i   (entries[DACL_POST_PLACE]),
  .finished_i(dacl_ends && dacl_step == DACL_WRITE_ADDRESS),
  .channel_i (dacl_channel),
  .bytes_i   (dacl_bytes),
  .crossed_i (dacl_crossed),
  .refusal_i (dacl_refusal),
  .causes_i  (dacl_causes),
  .entry_o   (updated[DACL_POST_PLACE]),
  .due_o     (post_due),
  .channel_o (post_channel)
);

wire [`CBS] unused_access;

amdahl470_cbs u_cbs (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .clearing_i     (clearing),
  .clear_address_i(clear_address[3:10]),
  .odd_i          (odd),
  .cicl_moves_i   (cicl_moves),
  .cicl_access_i  (cicl_access),
  .ocl_uses_i     (ocl_uses_cbs),
  .ocl_access_i   (ocl_access),
  .dacl_access_i  (dacl_access),
  .address_o      (unused_access[`CBS_ADDRESS]),
  .read_o         (unused_access[`CBS_READ]),
  .lanes_o        (unused_access[`CBS_LANES]),
  .data_o         (unused_access[`CBS_DATA]),
  .word_o         (cbs_word)
);

wire        storage_busy, storage_wanted;
wire [0:20] order_address;
wire [0:3]  order_key;
wire [0:7]  order_marks;
wire [0:63] order_data;

amdahl470_storage_gates u_storage_gates (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .busy_i          (storage_busy),
  .cpu_job_i       (cpu_job),
  .channel_i       (ocl_channel),
  .channel_type_i  (ocl_type),
  .ols_i           (ols),
  .verdict_i       (verdict),
  .unit_i          (ocl_unit),
  .ocl_address_i   (ocl_address[0:20]),
  .brought_status_i(brought_status),
  .csw_i           (csw),
  .causes_i        (reported_causes),
  .log_bytes_i     (log_length[0:8]),
  .log_doubleword_i(log_doubleword),
  .dacl_wants_i    (dacl_step == DACL_STORAGE),
  .dacl_address_i  (dacl_address),
  .dacl_key_i      (dacl_key),
  .dacl_marks_i    (dacl_marks),
  .dacl_data_i     (dacl_data),
  .for_ocl_o       (for_ocl),
  .wanted_o        (storage_wanted),
  .address_o       (order_address),
  .key_o           (order_key),
  .marks_o         (order_marks),
  .data_o          (order_data)
);

// An engine takes the outcome of its cycle in the next even cycle.
chan360_storage_port #(.TICK_NS(TICK_NS)) u_storage (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .wanted_i          (storage_wanted),
  .taken_i           (even),
  .order_address_i   (order_address),
  .order_key_i       (order_key),
  .order_marks_i     (order_marks),
  .order_data_i      (order_data),
  .busy_o            (storage_busy),
  .done_o            (storage_done),
  .word_o            (storage_word),
  .invalid_address_o (storage_invalid),
  .protection_check_o(storage_protected),
  .address_check_o   (storage_address_check),
  .data_check_o      (storage_data_check),
  .bcu_response_i    (bcu_response_i),
  .data_request_i    (data_request_i),
  .accept_i          (accept_i),
  .advance_i         (advance_i),
  .sbo_i             (sbo_i),
  .invalid_address_i (invalid_address_i),
  .protection_check_i(protection_check_i),
  .address_check_i   (address_check_i),
  .data_check_i      (data_check_i),
  .storage_request_o (storage_request_o),
  .address_valid_o   (address_valid_o),
  .sab_o             (sab_o),
  .sab_parity_o      (sab_parity_o),
  .key_o             (key_o),
  .key_parity_o      (key_parity_o),
  .marks_o           (marks_o),
  .marks_parity_o    (marks_parity_o),
  .store_o           (store_o),
  .sbi_o             (sbi_o),
  .sbi_parity_o      (sbi_parity_o)
);
