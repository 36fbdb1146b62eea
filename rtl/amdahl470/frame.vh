// Reset, the clock, the path to the CPU, and the sixteen places with their RILs. Part of amdahl470.v.

amdahl470_machine_reset u_machine_reset (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .system_reset_i        (system_reset_i),
  .initial_program_load_i(initial_program_load_i),
  .clearing_o            (clearing),
  .address_o             (clear_address),
  .clear_o               (clear)
);

amdahl470_clock #(.TICK_NS(TICK_NS)) u_clock (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .odd_channel_i(port_channels[0][3]),
  .cycle_o      (cycle),
  .odd_o        (odd),
  .even_o       (even)
);

amdahl470_ipl #(.TICK_NS(TICK_NS)) u_ipl (
  .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
  .real_timers_i         (real_timers_i[cpu_channel]),
  .initial_program_load_i(initial_program_load_i),
  .system_reset_i        (system_reset_i),
  .selecting_i           (cpu_selecting),
  .loading_o             (loading),
  .due_o                 (load_due)
);

wire unused_calling;

amdahl470_instruction u_instruction (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .select_channel_i    (select_channel_i),
  .interrupt_response_i(interrupt_response_i),
  .start_io_i          (start_io_i),
  .test_io_i           (test_io_i),
  .halt_io_i           (halt_io_i),
  .test_channel_i      (test_channel_i),
  .store_channel_id_i  (store_channel_id_i),
  .loading_i           (loading),
  .load_due_i          (load_due),
  .cycle_i             (cycle),
  .passing_i           (at_ocl),
  .next_job_i          (next_job),
  .ending_ols_i        (ending_ols),
  .verdict_i           (verdict),
  .for_cpu_i           (seen[`SCS_FOR_CPU]),
  .reported_unit_i     (reported_unit),
  .passed_over_o       (cpu_passed_over),
  .taken_o             (cpu_taken),
  .condition_code_o    (condition_code_o),
  .uabi_o              (uabi_o),
  .release_o           (release_o),
  .calling_o           (unused_calling),
  .selecting_o         (cpu_selecting),
  .channel_o           (cpu_channel),
  .job_o               (cpu_job),
  .waiting_o           (cpu_waiting)
);

amdahl470_time_out #(.TICK_NS(TICK_NS)) u_time_out (
  .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
  .real_timers_i(real_timers_i[cpu_channel]),
  .cpu_waiting_i(cpu_waiting),
  .cpu_taken_i  (cpu_taken),
  .cpu_job_i    (cpu_job),
  .cpu_channel_i(cpu_channel),
  .passing_i    (at_ocl),
  .expired_o    (expired)
);

// A place has the RIL of the channel with its number, and whichever entry is passing. The channels
// pass each engine in ascending order.
genvar place;
generate
  for (place = 0; place < PLACE_COUNT; place = place + 1) begin : g_place
    localparam integer BEFORE        = (place + PLACE_COUNT - 1) % PLACE_COUNT;
    localparam integer FIRST_CHANNEL = (PLACE_COUNT - place) % PLACE_COUNT;

    amdahl470_scs #(.CHANNEL(FIRST_CHANNEL[3:0])) u_scs (
      .clk_i(clk_i), .reset_i(clear),
      .load_i (cycle_enable),
      .entry_i(updated[BEFORE]),
      .entry_o(entries[place])
    );

    wire at_first  = port_visits[0] && port_channels[0] == place;
    wire at_second = port_visits[1] && port_channels[1] == place;
    wire is_served = cycle && served_channel == place;

    wire [0:2] unused_tag;

    amdahl470_ril #(.TICK_NS(TICK_NS)) u_ril (
      .clk_i(clk_i), .reset_i(clear), .tick_enable_i(tick_enable_i),
      .two_byte_interface_i(two_byte_interface_i[place]),
      .visited_i           (cycle && (at_first || at_second)),
      .order_i             (at_second ? port_orders[1] : port_orders[0]),
      .gives_first_i       (is_served && gives_first),
      .gives_second_i      (is_served && gives_second),
      .bytes_i             (given_bytes),
      .completes_i         (is_served && completes),
      .for_two_i           (for_two),
      .tag_o               (unused_tag),
      .sight_o             (sights[place]),
      .interrupt_request_o (interrupt_request_o[place]),
      .operational_in_i    (operational_in_i[place]),
      .select_in_i         (select_in_i[place]),
      .address_in_i        (address_in_i[place]),
      .status_in_i         (status_in_i[place]),
      .service_in_i        (service_in_i[place]),
      .request_in_i        (request_in_i[place]),
      .disconnect_in_i     (disconnect_in_i[place]),
      .bus_in_i            (bus_in_i[8*place +: 8]),
      .bus_in_parity_i     (bus_in_parity_i[place]),
      .mark_0_in_i         (mark_0_in_i[place]),
      .mark_1_in_i         (mark_1_in_i[place]),
      .mark_in_parity_i    (mark_in_parity_i[place]),
      .bus_1_in_i          (bus_1_in_i[8*place +: 8]),
      .bus_1_in_parity_i   (bus_1_in_parity_i[place]),
      .operational_out_o   (operational_out_o[place]),
      .select_out_o        (select_out_o[place]),
      .address_out_o       (address_out_o[place]),
      .command_out_o       (command_out_o[place]),
      .service_out_o       (service_out_o[place]),
      .suppress_out_o      (suppress_out_o[place]),
      .bus_out_o           (bus_out_o[8*place +: 8]),
      .bus_out_parity_o    (bus_out_parity_o[place]),
      .mark_0_out_o        (mark_0_out_o[place]),
      .mark_1_out_o        (mark_1_out_o[place]),
      .bus_1_out_o         (bus_1_out_o[8*place +: 8]),
      .bus_1_out_parity_o  (bus_1_out_parity_o[place])
    );

    // No engine updates an entry here.
    localparam integer AFTER_PORT = (place - CICL_PLACE) % CICL_SPACING;

    if (AFTER_PORT > QUADRANT / 2 && place != DACL_POST_PLACE && place != OCL_PLACE) begin : g_plain
      assign updated[place] = entries[place];
    end
  end
endgenerate
