// The handshake with the bus control unit, one cycle at a time, and the tests of a control word as
// it comes ("Main Storage Indicators"). The manual's timing is lost, so it is the 2860's.
`default_nettype none

module ibm2870_storage #(
  parameter integer TICK_NS = 25
) (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire         indirect_addressing_i,      // from the host
  input  wire         diagnose_select_channel_i,  // from the CPU
  input  wire         diagnose_block_storage_data_check_i,
  input  wire         accept_i,                   // from the BCU
  input  wire         data_request_i,
  input  wire         advance_i,
  input  wire         bcu_response_i,
  input  wire         invalid_address_i,
  input  wire         protection_check_i,
  input  wire         address_check_i,
  input  wire         data_check_i,
  input  wire [0:63]  sbo_i,
  input  wire         panel_test_i,               // from the panel
  input  wire         panel_simulate_storage_i,
  input  wire [0:63]  panel_data_i,
  input  wire [0:5]   step_i,                     // from sequencer
  input  wire         fresh_i,
  input  wire         tic_i,
  input  wire         init_ida_i,
  input  wire         trg_2_i,                    // from mode
  input  wire [0:1]   operation_i,                // from control
  input  wire         odd_idaw_i,                 // from data

  output wire         sto_req_o,                  // storage request
  output wire         addressed_o,                // the cycle has the buses
  output wire         done_o,                     // the cycle is over
  output wire [0:63]  word_o,                     // what was on the storage bus out
  output wire         invalid_address_o,          // storage has no such location
  output wire         protection_check_o,         // storage refused the key
  output wire         data_check_o,               // storage saw bad parity in the data
  output wire         address_settled_o,          // the address bus has had its time
  output wire [0:7]   command_o,                  // the word as a CCW: its command, or a CAW's key
  output wire [0:23]  address_o,                  // its address
  output wire [32:37] flags_o,                    // its flags
  output wire [0:15]  count_o,                    // its count
  output wire [0:23]  idaw_address_o,             // the word as two IDAWs: the wanted address
  output wire         refused_o,                  // the cycle brought no data
  output wire         bad_control_word_o,         // a control check: bad parity, but not in data
  output wire         is_tic_o,                   // the word is a TIC
  output wire         malformed_o,                // the CAW, CCW or IDAW is a program check
  output wire         good_word_o                 // it came, and has no fault
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg        sto_req_q;
  reg        addressed_q;
  reg        accept_q;         // accepted, and no advance pulse yet
  reg        done_q;
  reg [0:63] word_q;
  reg        invalid_address_q;
  reg        protection_check_q;
  reg        address_check_q;  // storage saw bad parity on address, key or marks
  reg        data_check_q;
  reg        simulated_q;      // the panel's data switches answer this cycle

  assign sto_req_o          = sto_req_q;
  assign addressed_o        = addressed_q;
  assign done_o             = done_q;
  assign word_o             = word_q;
  assign invalid_address_o  = invalid_address_q;
  assign protection_check_o = protection_check_q;
  assign data_check_o       = data_check_q;

  // The handshake
  wire is_control_word = step_i == STEP_FETCH_CAW || step_i == STEP_FETCH_CCW ||
                         step_i == STEP_FETCH_IDAW;
  wire needs_cycle     = is_control_word || step_i == STEP_FETCH_DATA ||
                         step_i == STEP_STORE_DATA || step_i == STEP_STORE_CSW ||
                         step_i == STEP_STORE_IPL_UNIT || step_i == STEP_LOG_1 ||
                         step_i == STEP_LOG_2 || step_i == STEP_LOG_3;

  wire begins    = fresh_i && needs_cycle;
  wire simulates = panel_test_i && panel_simulate_storage_i;
  wire accepting = sto_req_q && addressed_q && accept_i && data_request_i;
  wire advancing = accept_q && advance_i;
  wire buses_off = !bcu_response_i && !data_request_i;

  wire address_delay_running, unused_address_delay_ending;

  chan360_timer #(.NS(ADDRESS_VALID_NS), .TICK_NS(TICK_NS)) address_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!bcu_response_i),
    .running_o(address_delay_running),
    .ending_o (unused_address_delay_ending)
  );

  wire unused_simulated_cycle_running, simulated_cycle_ending;

  chan360_timer #(.NS(SIMULATED_CYCLE_NS), .TICK_NS(TICK_NS)) simulated_cycle (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (begins && simulates),
    .running_o(unused_simulated_cycle_running),
    .ending_o (simulated_cycle_ending)
  );

  wire unused_advance_delay_running, advance_delay_ending;

  chan360_timer #(.NS(RAW_ADVANCE_NS), .TICK_NS(TICK_NS)) advance_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (advancing || simulated_cycle_ending),
    .running_o(unused_advance_delay_running),
    .ending_o (advance_delay_ending)
  );

  wire check_delay_running, check_delay_ending;

  chan360_timer #(.NS(DATA_CHECK_NS), .TICK_NS(TICK_NS)) check_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (advance_delay_ending),
    .running_o(check_delay_running),
    .ending_o (check_delay_ending)
  );

  assign address_settled_o = !address_delay_running;

  wire is_blocked  = diagnose_select_channel_i && diagnose_block_storage_data_check_i;
  wire is_checking = check_delay_running && !simulated_q && !is_blocked;

  // The switches must hold the CCW, so the simulated CAW is zero.
  wire [0:63] switches = step_i == STEP_FETCH_CAW ? 64'd0 : panel_data_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      sto_req_q          <= 1'b0;
      addressed_q        <= 1'b0;
      accept_q           <= 1'b0;
      done_q             <= 1'b0;
      word_q             <= 64'd0;
      invalid_address_q  <= 1'b0;
      protection_check_q <= 1'b0;
      address_check_q    <= 1'b0;
      data_check_q       <= 1'b0;
      simulated_q        <= 1'b0;
    end else if (tick_enable_i) begin
      sto_req_q   <= latch(sto_req_q, begins && !simulates, accepting);
      addressed_q <= latch(addressed_q, sto_req_q && bcu_response_i, buses_off);
      accept_q    <= latch(accept_q, accepting, advancing);
      done_q      <= check_delay_ending;

      invalid_address_q  <= latch(invalid_address_q, advancing && invalid_address_i, begins);
      protection_check_q <= latch(protection_check_q, advancing && protection_check_i, begins);
      address_check_q    <= latch(address_check_q, advancing && address_check_i, begins);
      data_check_q       <= latch(data_check_q, is_checking && data_check_i, begins);

      if (begins)               simulated_q <= simulates;
      if (advance_delay_ending) word_q      <= simulated_q ? switches : sbo_i;
    end
  end

  // The word's fields
  wire [0:31] idaw = odd_idaw_i ? word_q[32:63] : word_q[0:31];

  assign command_o      = word_q[0:7];
  assign address_o      = word_q[8:31];
  assign flags_o        = word_q[32:37];
  assign count_o        = word_q[48:63];
  assign idaw_address_o = idaw[8:31];
  assign is_tic_o       = command_o[4:7] == COMMAND_TIC;

  // Its tests. Every IDAW but the first must name the byte at which a 2K block is entered.
  wire off_doubleword = |address_o[21:23];
  wire off_word       = |address_o[22:23];
  wire no_command     = command_o[4:7] == COMMAND_INVALID && !trg_2_i;
  wire bad_flags      = |word_q[38:39];
  wire bad_list       = flags_o[FLAG_IDA] && (!indirect_addressing_i || off_word);
  wire enters_block   = operation_i == OPERATION_READ_BACKWARD ? &idaw[21:31] : ~|idaw[21:31];

  wire bad_caw  = off_doubleword || |word_q[4:7];
  wire bad_tic  = off_doubleword || tic_i;
  wire bad_ccw  = no_command || bad_flags || bad_list || count_o == 16'd0;
  wire bad_idaw = |idaw[0:7] || !(init_ida_i || enters_block);

  wire breaks_rule = (step_i == STEP_FETCH_CAW && bad_caw) ||
                     (step_i == STEP_FETCH_CCW && (is_tic_o ? bad_tic : bad_ccw)) ||
                     (step_i == STEP_FETCH_IDAW && bad_idaw);
  wire is_readable = !refused_o && !bad_control_word_o;

  assign refused_o          = invalid_address_q || protection_check_q || address_check_q;
  assign bad_control_word_o = address_check_q || (data_check_q && is_control_word);
  assign malformed_o        = is_readable && breaks_rule;
  assign good_word_o        = is_readable && !breaks_rule;
endmodule

`default_nettype wire
