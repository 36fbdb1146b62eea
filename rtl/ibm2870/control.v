// The control register, which holds UCW 0 of the subchannel being served, and what each step does
// to it ("Control Register").
//
// The data address names the first byte of the doubleword that has yet to be stored or passed, and
// the byte counter the next to move. Output is fetched ahead, and an IDAW too, so storage's refusal
// is deferred until the unit reaches that byte ("Channel Indirect Data Address Feature").
`default_nettype none

module ibm2870_control (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire         indirect_addressing_i,  // from the host
  input  wire         prefixing_i,
  input  wire [0:1]   prefix_cpu_id_i,        // from the CPU
  input  wire         ipl_loading_i,          // from ipl
  input  wire [0:2]   port_i,                 // from priority
  input  wire [0:3]   job_i,
  input  wire         interface_check_i,      // from report
  input  wire         report_testing_i,
  input  wire         report_in_data_i,
  input  wire [0:5]   ending_step_i,          // from sequencer
  input  wire [0:3]   verdict_i,
  input  wire         trg_2_i,                // from mode
  input  wire [0:63]  local_word_i,           // from local_storage
  input  wire         local_check_i,
  input  wire         good_word_i,            // from storage
  input  wire         is_tic_i,
  input  wire [0:7]   sbo_command_i,
  input  wire [0:23]  sbo_address_i,
  input  wire [0:15]  sbo_count_i,
  input  wire [32:37] sbo_flags_i,
  input  wire [0:23]  idaw_address_i,
  input  wire         bad_control_word_i,
  input  wire         storage_invalid_i,
  input  wire         storage_protected_i,
  input  wire         malformed_i,
  input  wire         storage_data_check_i,
  input  wire         feeding_i,              // from flt
  input  wire         flt_restarts_i,
  input  wire         mpx_bad_byte_i,         // from the multiplex tags
  input  wire [0:14]  ports_b_count_i,        // from each port's buffers
  input  wire [0:24]  ports_unsent_i,
  input  wire [0:4]   ports_missed_i,
  input  wire [0:4]   ports_too_long_i,
  input  wire [0:4]   ports_bad_input_i,
  input  wire [0:4]   ports_simulated_i,      // from each port's simulated_unit

  output wire [0:3]   key_o,                  // the protection key
  output wire [0:1]   operation_o,            // which way data moves
  output wire [0:23]  address_o,              // the data address
  output wire [0:15]  count_o,                // the count
  output wire [0:2]   byte_counter_o,         // bytes of the doubleword passed
  output wire         cd_o,                   // chain data
  output wire         pci_o,                  // a program-controlled interruption is owed
  output wire         ida_o,                  // the data addresses come from a list
  output wire [0:1]   cpu_id_o,               // with prefixing: the CPU that started the operation
  output wire         halted_o,               // Halt I/O has been given
  output wire         ended_o,                // the operation is over, and its CSW waits in UCW 2
  output wire         incorrect_length_o,     // the unit's data and the count differ in length
  output wire         deferred_o,             // the next byte's address is bad or protected
  output wire         control_check_o,        // bad parity in a control word, address or UCW
  output wire         data_check_o,           // bad parity in data
  output wire [0:7]   command_o,              // command register: that of the latest CCW
  output wire [0:63]  word_o,                 // UCW 0, as it is stored
  output wire [0:2]   dab_o,                  // the address's byte bits, inverted if backward
  output wire [0:7]   channel_status_o,       // CSW bits 40-47
  output wire         working_o,              // the subchannel has an operation
  output wire         write_o,                // its data goes out
  output wire         stores_o,               // its data comes in, and is not skipped
  output wire         stop_o,                 // a check ends the transfer
  output wire         last_word_o,            // the count ends in the addressed doubleword
  output wire         double_last_word_o,     // it ends in the one after that
  output wire [0:2]   end_count_o,            // the byte counter's value after the last byte
  output wire         leaves_block_o,         // the last doubleword of a 2K block has been passed
  output wire         chains_command_o        // chain command, without chain data
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:15] IPL_COUNT       = 16'd24;
  localparam [0:16] ONE_DOUBLEWORD  = 17'd8;
  localparam [0:16] TWO_DOUBLEWORDS = 17'd16;

  reg [0:3]  key_q;
  reg [0:1]  operation_q;
  reg [0:23] address_q;
  reg [0:15] count_q;
  reg [0:2]  byte_counter_q;
  reg        cd_q;
  reg        cc_q;                // chain command
  reg        sli_q;               // suppress the length indication
  reg        skip_q;              // read without storing
  reg        pci_q;
  reg        ida_q;
  reg [0:1]  cpu_id_q;
  reg        halted_q;
  reg        ended_q;
  reg        incorrect_length_q;
  reg        deferred_q;
  reg        address_check_q;     // program check, for a deferred address with IDA
  reg        program_check_q;     // any other program check
  reg        protection_check_q;  // the key does not fit
  reg        control_check_q;
  reg        data_check_q;
  reg [0:7]  command_q;

  assign key_o              = key_q;
  assign operation_o        = operation_q;
  assign address_o          = address_q;
  assign count_o            = count_q;
  assign byte_counter_o     = byte_counter_q;
  assign cd_o               = cd_q;
  assign pci_o              = pci_q;
  assign ida_o              = ida_q;
  assign cpu_id_o           = cpu_id_q;
  assign halted_o           = halted_q;
  assign ended_o            = ended_q;
  assign incorrect_length_o = incorrect_length_q;
  assign deferred_o         = deferred_q;
  assign control_check_o    = control_check_q;
  assign data_check_o       = data_check_q;
  assign command_o          = command_q;

  // The fields of the word that local storage has fetched
  wire [0:3]  fetched_key;
  wire        fetched_incorrect_length;
  wire        fetched_halted;
  wire [0:1]  fetched_operation;
  wire [0:23] fetched_address;
  wire        fetched_cd;
  wire        fetched_cc;
  wire        fetched_sli;
  wire        fetched_skip;
  wire        fetched_pci;
  wire        fetched_ida;
  wire [0:1]  fetched_cpu_id;
  wire        fetched_deferred;
  wire        fetched_ended;
  wire        fetched_address_check;
  wire        fetched_control_check;
  wire        fetched_program_check;
  wire        fetched_protection_check;
  wire        fetched_data_check;
  wire [0:2]  fetched_byte_counter;
  wire [0:15] fetched_count;

  ibm2870_ucw u_ucw (
    .indirect_addressing_i(indirect_addressing_i),
    .key_i(key_q),                             .incorrect_length_i(incorrect_length_q),
    .halted_i(halted_q),                       .operation_i(operation_q),
    .address_i(address_q),                     .cd_i(cd_q),
    .cc_i(cc_q),                               .sli_i(sli_q),
    .skip_i(skip_q),                           .pci_i(pci_q),
    .ida_i(ida_q),                             .deferred_i(deferred_q),
    .cpu_id_i(cpu_id_q),                       .ended_i(ended_q),
    .address_check_i(address_check_q),         .control_check_i(control_check_q),
    .program_check_i(program_check_q),         .protection_check_i(protection_check_q),
    .data_check_i(data_check_q),               .byte_counter_i(byte_counter_q),
    .count_i(count_q),                         .local_word_i(local_word_i),
    .word_o(word_o),                           .fetched_key_o(fetched_key),
    .fetched_incorrect_length_o(fetched_incorrect_length),
    .fetched_halted_o(fetched_halted),         .fetched_operation_o(fetched_operation),
    .fetched_address_o(fetched_address),       .fetched_cd_o(fetched_cd),
    .fetched_cc_o(fetched_cc),                 .fetched_sli_o(fetched_sli),
    .fetched_skip_o(fetched_skip),             .fetched_pci_o(fetched_pci),
    .fetched_ida_o(fetched_ida),               .fetched_cpu_id_o(fetched_cpu_id),
    .fetched_deferred_o(fetched_deferred),     .fetched_ended_o(fetched_ended),
    .fetched_address_check_o(fetched_address_check),
    .fetched_control_check_o(fetched_control_check),
    .fetched_program_check_o(fetched_program_check),
    .fetched_protection_check_o(fetched_protection_check),
    .fetched_data_check_o(fetched_data_check), .fetched_byte_counter_o(fetched_byte_counter),
    .fetched_count_o(fetched_count)
  );

  // What the register says
  wire        backward    = operation_q == OPERATION_READ_BACKWARD;
  wire        bad_program = program_check_q || address_check_q;
  wire        bad_key     = protection_check_q && !deferred_q;
  wire [0:16] reach       = {1'b0, count_q} + {14'd0, dab_o};  // from the doubleword's first byte
  wire [0:7]  in_block    = address_q[13:20];                  // which doubleword of a 2K block

  assign dab_o              = lane_of(address_q[21:23], operation_q);
  assign working_o          = operation_q != OPERATION_IDLE && !ended_q;
  assign write_o            = operation_q == OPERATION_WRITE;
  assign stores_o           = working_o && !write_o && !skip_q;
  assign stop_o             = bad_program || bad_key || control_check_q;
  assign last_word_o        = reach <= ONE_DOUBLEWORD;
  assign double_last_word_o = !last_word_o && reach <= TWO_DOUBLEWORDS;
  assign end_count_o        = reach[14:16];
  assign leaves_block_o     = byte_counter_q == 3'd0 && (backward ? ~|in_block : &in_block);
  assign chains_command_o   = cc_q && !cd_q;
  assign channel_status_o   = {pci_q, incorrect_length_q, bad_program, bad_key, data_check_q,
                               control_check_q, interface_check_i, 1'b0};

  // The buffers of the selector subchannel that is served
  wire [0:2] b_count;
  wire [0:4] unsent;

  ibm2870_port_select #(.WIDTH(3)) select_b_count (
    .port_i(port_i), .lines_i(ports_b_count_i), .lines_o(b_count)
  );

  ibm2870_port_select #(.WIDTH(5)) select_unsent (
    .port_i(port_i), .lines_i(ports_unsent_i), .lines_o(unsent)
  );

  wire missed    = ports_missed_i[port_i];
  wire too_long  = ports_too_long_i[port_i];
  wire bad_input = ports_bad_input_i[port_i];

  wire tests_local = job_i == JOB_LOCAL_TEST;
  wire is_booting  = ipl_loading_i || feeding_i;

  // The steps that change the register. No two end together.
  wire loads_ucw  = ending_step_i == STEP_FETCH_UCW_0;
  wire has_caw    = ending_step_i == STEP_FETCH_CAW;
  wire has_ccw    = ending_step_i == STEP_FETCH_CCW;
  wire has_idaw   = ending_step_i == STEP_FETCH_IDAW;
  wire has_output = ending_step_i == STEP_FETCH_DATA && !tests_local;
  wire has_stored = ending_step_i == STEP_STORE_DATA && !tests_local;
  wire has_copied = (ending_step_i == STEP_FETCH_DATA || ending_step_i == STEP_STORE_DATA) &&
                     tests_local;
  wire moves_byte = ending_step_i == STEP_MOVE_BYTE;
  wire advances   = ending_step_i == STEP_ADVANCE;
  wire assembles  = ending_step_i == STEP_ASSEMBLE;
  wire delivers   = ending_step_i == STEP_DELIVER && !deferred_q;
  wire gathers    = ending_step_i == STEP_GATHER && working_o && !report_testing_i;
  wire takes_ccw  = has_ccw && good_word_i && !is_tic_i;
  wire takes_idaw = has_idaw && good_word_i;

  // And the verdicts. A test leaves the subchannel as it is, unless the unit has been reset and so
  // will never end.
  wire proceeds    = verdict_i == VERDICT_PROCEED;
  wire begins_ipl  = proceeds && job_i == JOB_LOAD;
  wire begins      = begins_ipl || (proceeds && (job_i == JOB_START || tests_local));
  wire takes_input = proceeds && job_i == JOB_DATA && port_i != MULTIPLEX && !write_o;
  wire stops_unit  = verdict_i == VERDICT_STOP && working_o && !halted_q;
  wire halts       = job_i == JOB_HALT &&
                     (verdict_i == VERDICT_HALT || verdict_i == VERDICT_SELECT);
  wire is_over     = verdict_i == VERDICT_NOT_OPERATIONAL || verdict_i == VERDICT_LOADED ||
                     verdict_i == VERDICT_ABANDON;
  wire is_judged   = ending_step_i == STEP_JUDGE;
  wire is_told     = ending_step_i == STEP_RELEASE && job_i != JOB_PCI;
  wire forgets     = ((is_judged && is_over) || is_told) &&
                     (!report_testing_i || interface_check_i);
  wire clears      = begins || forgets;

  // A new CCW. Data chaining keeps the command.
  reg [0:1] new_operation;

  always @* begin
    if (trg_2_i)                                          new_operation = operation_q;
    else if (sbo_command_i[7])                            new_operation = OPERATION_WRITE;
    else if (sbo_command_i[4:7] == COMMAND_READ_BACKWARD) new_operation = OPERATION_READ_BACKWARD;
    else                                                  new_operation = OPERATION_READ;
  end

  // The bytes that pass: one of a multiplex subchannel's, or a selector subchannel's doubleword.
  wire       passes       = moves_byte || delivers || takes_input;
  wire [0:2] input_bytes  = b_count - dab_o;  // zero for all eight
  wire [0:3] output_bytes = last_word_o ? count_q[12:15] : ALL_BYTES - {1'b0, dab_o};
  wire [0:3] bytes        = moves_byte ? 4'd1         :
                            delivers   ? output_bytes : {input_bytes == 3'd0, input_bytes};

  // A selector subchannel gives back the count of the output that it has not sent.
  wire [0:15] residual = count_q + {11'd0, unsent};

  wire [0:20] doubleword      = address_q[0:20];
  wire [0:20] next_doubleword = backward ? doubleword - 21'd1 : doubleword + 21'd1;

  // Address, count and flags
  always @(posedge clk_i) begin
    if (reset_i) begin
      key_q          <= 4'd0;
      operation_q    <= OPERATION_IDLE;
      address_q      <= 24'd0;
      count_q        <= 16'd0;
      byte_counter_q <= 3'd0;
      cd_q           <= 1'b0;
      cc_q           <= 1'b0;
      sli_q          <= 1'b0;
      skip_q         <= 1'b0;
      pci_q          <= 1'b0;
      ida_q          <= 1'b0;
      cpu_id_q       <= 2'd0;
      halted_q       <= 1'b0;
      ended_q        <= 1'b0;
    end else if (tick_enable_i) begin
      if (loads_ucw) begin
        key_q          <= fetched_key;
        operation_q    <= fetched_operation;
        address_q      <= fetched_address;
        count_q        <= fetched_count;
        byte_counter_q <= fetched_byte_counter;
        cd_q           <= fetched_cd;
        cc_q           <= fetched_cc;
        sli_q          <= fetched_sli;
        skip_q         <= fetched_skip;
        pci_q          <= fetched_pci;
        ida_q          <= fetched_ida;
        cpu_id_q       <= fetched_cpu_id;
        halted_q       <= fetched_halted;
        ended_q        <= fetched_ended;
      end else if (clears) begin
        // An IPL begins with a CCW that is made up.
        key_q          <= 4'd0;
        operation_q    <= begins_ipl ? OPERATION_READ : OPERATION_IDLE;
        address_q      <= 24'd0;
        count_q        <= begins_ipl ? IPL_COUNT : 16'd0;
        byte_counter_q <= 3'd0;
        cd_q           <= 1'b0;
        cc_q           <= begins_ipl;
        sli_q          <= begins_ipl;
        skip_q         <= 1'b0;
        pci_q          <= 1'b0;
        ida_q          <= 1'b0;
        cpu_id_q       <= begins && prefixing_i ? prefix_cpu_id_i : 2'd0;
        halted_q       <= 1'b0;
        ended_q        <= 1'b0;
      end else begin
        if (has_caw) key_q    <= sbo_command_i[0:3];
        if (halts)   halted_q <= working_o;
        if (gathers) count_q  <= residual;

        if (takes_ccw) begin
          operation_q    <= new_operation;
          address_q      <= sbo_address_i;
          count_q        <= sbo_count_i;
          byte_counter_q <= lane_of(sbo_address_i[21:23], new_operation);
          cd_q           <= sbo_flags_i[FLAG_CD];
          cc_q           <= sbo_flags_i[FLAG_CC];
          sli_q          <= sbo_flags_i[FLAG_SLI];
          skip_q         <= sbo_flags_i[FLAG_SKIP];
          pci_q          <= pci_q || (sbo_flags_i[FLAG_PCI] && !is_booting);
          ida_q          <= sbo_flags_i[FLAG_IDA];
        end
        if (takes_idaw) begin
          address_q      <= idaw_address_i;
          byte_counter_q <= lane_of(idaw_address_i[21:23], operation_q);
        end
        if (passes) begin
          count_q        <= count_q - {12'd0, bytes};
          byte_counter_q <= byte_counter_q + bytes[1:3];
        end
        if (advances) begin
          address_q[0:20]  <= byte_counter_q == 3'd0 ? next_doubleword : doubleword;
          address_q[21:23] <= lane_of(byte_counter_q, operation_q);
        end
        if (has_copied) begin
          address_q <= address_q + DOUBLEWORD;
          count_q   <= count_q - DOUBLEWORD[8:23];
        end
        if (assembles) begin
          pci_q   <= 1'b0;
          ended_q <= job_i != JOB_PCI;
        end
      end
    end
  end

  // The command register is no part of the UCW.
  always @(posedge clk_i) begin
    if (reset_i) begin
      command_q <= 8'd0;
    end else if (tick_enable_i) begin
      if (begins_ipl)                 command_q <= COMMAND_READ;
      else if (takes_ccw && !trg_2_i) command_q <= sbo_command_i;
    end
  end

  // Checks. Storage's refusal counts at once, unless it is of something fetched ahead.
  wire counts_now   = has_caw || has_ccw || has_stored || has_copied;
  wire has_cycle    = counts_now || has_idaw || has_output;
  wire defers       = (has_idaw && !good_word_i && !bad_control_word_i) ||
                      (has_output && (storage_invalid_i || storage_protected_i));
  wire never_needed = ending_step_i == STEP_FETCH_UCW_2 && deferred_q;
  wire is_reached   = (stops_unit && count_q != 16'd0) || takes_input || (gathers && missed);
  wire bad_address  = is_reached && deferred_q && !protection_check_q;
  wire bad_word     = counts_now && (storage_invalid_i || malformed_i);

  // A simulated unit has no length of its own.
  wire ends_early   = report_in_data_i && residual != 16'd0;
  wire wrong_length = (stops_unit && count_q == 16'd0) ||
                      (gathers && !missed && (too_long || ends_early));
  wire hides_length = (sli_q && !cd_q) || stop_o || ports_simulated_i[port_i];

  wire bad_data = (moves_byte && !write_o && mpx_bad_byte_i) || (gathers && bad_input) ||
                  ((has_stored || has_output) && storage_data_check_i);

  always @(posedge clk_i) begin
    if (reset_i) begin
      incorrect_length_q <= 1'b0;
      deferred_q         <= 1'b0;
      address_check_q    <= 1'b0;
      program_check_q    <= 1'b0;
      protection_check_q <= 1'b0;
      control_check_q    <= 1'b0;
      data_check_q       <= 1'b0;
    end else if (tick_enable_i) begin
      if (loads_ucw) begin
        incorrect_length_q <= fetched_incorrect_length;
        deferred_q         <= fetched_deferred;
        address_check_q    <= fetched_address_check;
        program_check_q    <= fetched_program_check;
        protection_check_q <= fetched_protection_check;
        control_check_q    <= fetched_control_check;
        data_check_q       <= fetched_data_check;
      end else if (clears) begin
        incorrect_length_q <= 1'b0;
        deferred_q         <= 1'b0;
        address_check_q    <= 1'b0;
        program_check_q    <= 1'b0;
        protection_check_q <= 1'b0;
        control_check_q    <= 1'b0;
        data_check_q       <= 1'b0;
      end else if (is_judged && flt_restarts_i) begin
        incorrect_length_q <= 1'b0;
        data_check_q       <= 1'b0;
      end else begin
        deferred_q <= latch(deferred_q, defers, is_reached || never_needed);

        if (wrong_length && !hides_length)         incorrect_length_q <= 1'b1;
        if (bad_address && indirect_addressing_i)  address_check_q    <= 1'b1;
        if (bad_address && !indirect_addressing_i) program_check_q    <= 1'b1;
        if (bad_word)                              program_check_q    <= 1'b1;
        if (has_cycle && bad_control_word_i)       control_check_q    <= 1'b1;
        if (bad_data)                              data_check_q       <= 1'b1;

        if (defers)                                 protection_check_q <= storage_protected_i;
        else if (never_needed)                      protection_check_q <= 1'b0;
        else if (counts_now && storage_protected_i) protection_check_q <= 1'b1;
      end

      if (local_check_i) control_check_q <= 1'b1;
    end
  end
endmodule

`default_nettype wire
