// The OCL's registers for the subchannel that it is serving, and what each step does to them. A
// subchannel that is available is all zeros.
//
// While a transfer is loaded into a channel, the count, the data address and the checks there are
// the true ones, and each job for the channel gathers them first. In the stores the layout is:
//
//   CSW            as it would be stored
//   transfer word  bits 0-7 the command, 8-31 the data address, 32-39 the flags, 40-47 the unit,
//                  48 crossed, 49 first block, 50 halted, 53-63 the causes of machine checks
//   address word   bits 8-31 the CCW that gave the command, 40-63 the next IDAW
//   status         bits 0-1 the state, 2 PCI, 3 retrying
`default_nettype none
`include "bundles.vh"

module amdahl470_subchannel (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,      // this clock ends a cycle

  input  wire [0:3]  job_i,               // from ocl
  input  wire [0:4]  ending_ols_i,
  input  wire [0:4]  verdict_i,
  input  wire [0:4]  next_verdict_i,
  input  wire [0:7]  ocl_unit_i,
  input  wire [0:23] ocl_address_i,
  input  wire        tic_i,
  input  wire        serves_ipl_i,
  input  wire [0:7]  brought_status_i,
  input  wire        wrong_length_i,      // from ocl_verdicts
  input  wire        is_retry_i,
  input  wire [`SCS] seen_i,
  input  wire [0:23] cbs_address_i,       // from cbs
  // verilator lint_off UNUSEDSIGNAL
  input  wire [0:63] stored_csw_i,        // from sbs
  input  wire [0:63] stored_transfer_i,
  input  wire [0:63] stored_addresses_i,
  input  wire [0:3]  stored_status_i,
  input  wire [0:63] word_i,              // from storage
  // verilator lint_on UNUSEDSIGNAL
  input  wire        invalid_address_i,
  input  wire        protection_check_i,
  input  wire        address_check_i,
  input  wire        data_check_i,
  input  wire        good_word_i,         // from control_word
  input  wire        is_tic_i,
  input  wire        malformed_i,
  input  wire [0:23] idaw_i,

  output wire [0:1]  state_o,
  output wire        retrying_o,          // device end will repeat the command
  output wire [0:7]  unit_o,              // the unit whose operation it has
  output wire [0:3]  key_o,
  output wire [0:7]  command_o,
  output wire [0:7]  flags_o,             // of the CCW in force
  output wire [0:23] command_address_o,   // the address after that CCW
  output wire [0:23] retry_address_o,     // that of the CCW that gave the command
  output wire [0:23] data_address_o,      // of the next byte
  output wire [0:23] list_address_o,      // of the next IDAW
  output wire [0:15] count_o,             // bytes that have yet to cross the interface
  output wire        crossed_o,           // the next byte needs an IDAW
  output wire        first_block_o,       // the first of its list
  output wire        halted_o,            // Halt I/O has ended the transfer
  output wire [0:10] causes_o,            // of its machine checks
  output wire [0:1]  top_o,               // the transfer operation
  output wire        own_unit_o,          // it has an operation, and that is the OCL's unit's
  output wire [0:7]  channel_status_o,    // CSW bits 40-47
  output wire        stop_o,              // a check has ended the transfer
  output wire [0:63] csw_o,               // the registers as they are stored
  output wire [0:63] transfer_word_o,
  output wire [0:63] address_word_o,
  output wire [0:3]  status_o
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:3]  CLASS_READ_BACKWARD = 4'hC;
  localparam [0:7]  IPL_COMMAND         = 8'h02;
  localparam [0:7]  IPL_FLAGS           = 8'h60;  // chain command and SLI
  localparam [0:15] IPL_COUNT           = 16'd24;
  localparam [0:23] CCW_BYTES           = 24'd8;
  localparam [0:23] IDAW_BYTES          = 24'd4;

  reg [0:1]  state_q;
  reg        pci_q;
  reg        retrying_q;
  reg [0:7]  unit_q;
  reg [0:3]  key_q;
  reg [0:7]  command_q;
  reg [0:7]  flags_q;
  reg [0:23] command_address_q;
  reg [0:23] retry_address_q;
  reg [0:23] data_address_q;
  reg [0:23] list_address_q;
  reg [0:15] count_q;
  reg        crossed_q;
  reg        first_block_q;
  reg        halted_q;
  reg [0:7]  unit_status_q;
  reg        overflow_q;  // the unit wanted more; after its status: incorrect length
  reg        program_check_q;
  reg        protection_check_q;
  reg [0:10] causes_q;

  assign state_o           = state_q;
  assign retrying_o        = retrying_q;
  assign unit_o            = unit_q;
  assign key_o             = key_q;
  assign command_o         = command_q;
  assign flags_o           = flags_q;
  assign command_address_o = command_address_q;
  assign retry_address_o   = retry_address_q;
  assign data_address_o    = data_address_q;
  assign list_address_o    = list_address_q;
  assign count_o           = count_q;
  assign crossed_o         = crossed_q;
  assign first_block_o     = first_block_q;
  assign halted_o          = halted_q;
  assign causes_o          = causes_q;

  assign top_o = command_q[7]                           ? OPERATION_WRITE
               : flags_q[FLAG_SKIP]                     ? OPERATION_SKIP
               : command_q[4:7] == CLASS_READ_BACKWARD ? OPERATION_READ_BACKWARD : OPERATION_READ;

  assign own_unit_o = (state_q == SUBCHANNEL_WORKING || state_q == SUBCHANNEL_AWAITING) &&
                      unit_q == ocl_unit_i;

  assign channel_status_o = {pci_q, overflow_q, program_check_q, protection_check_q,
                             machine_checks(causes_q), 1'b0};
  assign stop_o           = program_check_q || protection_check_q ||
                            |(causes_q & (ANY_IFCC | ANY_CCC));

  assign csw_o           = {key_q, 4'd0, command_address_q, unit_status_q, channel_status_o, count_q};
  assign transfer_word_o = {command_q, data_address_q, flags_q, unit_q, crossed_q, first_block_q,
                            halted_q, 2'd0, causes_q};
  assign address_word_o  = {8'd0, retry_address_q, 8'd0, list_address_q};
  assign status_o        = {state_q, pci_q, retrying_q};

  // Gathering. Output that was fetched ahead is given up, and never lies beyond a block's edge.
  wire [0:5] unsent = is_output(seen_i) ? fill_of(seen_i) : 6'd0;

  // Verdicts. A test leaves the subchannel as it is, unless the unit has been reset and so will
  // never end.
  wire [0:2] outcome = seen_i[`SCS_OUTCOME];

  wire decides   = ending_ols_i == OLS_DECIDE;
  wire is_status = job_i == JOB_STATUS;
  wire is_over   = next_verdict_i == VERDICT_NOT_OPERATIONAL || next_verdict_i == VERDICT_LOADED ||
                   next_verdict_i == VERDICT_ABANDON;
  wire forgets   = decides && is_status &&
                   (seen_i[`SCS_TESTING] ? outcome == OUTCOME_FAULT && own_unit_o : is_over);
  wire begins    = decides && (next_verdict_i == VERDICT_START || next_verdict_i == VERDICT_LOAD);
  wire ends      = next_verdict_i == VERDICT_END || (next_verdict_i == VERDICT_TAKE && is_status);

  // Control words
  wire has_ccw      = ending_ols_i == OLS_FETCH_CCW;
  wire has_word     = has_ccw || ending_ols_i == OLS_FETCH_CAW || ending_ols_i == OLS_FETCH_IDAW;
  wire breaks_chain = has_word && !good_word_i && verdict_i == VERDICT_CHAIN;

  wire [0:7]  new_flags   = word_i[32:39];
  wire        will_write  = job_i == JOB_CHAIN_DATA ? command_q[7] : word_i[7];
  wire [0:10] word_causes = (address_check_i ? CCC_STORAGE_ADDRESS : NO_CAUSE) |
                            (data_check_i ? CCC_CONTROL_WORD : NO_CAUSE);

  wire is_taken = ending_ols_i == OLS_STORE_CSW && verdict_i == VERDICT_TAKE;
  wire is_freed = forgets || is_taken || (breaks_chain && serves_ipl_i);

  always @(posedge clk_i) begin
    if (reset_i || (cycle_enable_i && (is_freed || begins))) begin
      state_q            <= SUBCHANNEL_AVAILABLE;
      pci_q              <= 1'b0;
      retrying_q         <= 1'b0;
      unit_q             <= 8'd0;
      key_q              <= 4'd0;
      command_q          <= 8'd0;
      flags_q            <= 8'd0;
      command_address_q  <= 24'd0;
      retry_address_q    <= 24'd0;
      data_address_q     <= 24'd0;
      list_address_q     <= 24'd0;
      count_q            <= 16'd0;
      crossed_q          <= 1'b0;
      first_block_q      <= 1'b0;
      halted_q           <= 1'b0;
      unit_status_q      <= 8'd0;
      overflow_q         <= 1'b0;
      program_check_q    <= 1'b0;
      protection_check_q <= 1'b0;
      causes_q           <= NO_CAUSE;
      if (!reset_i && begins) begin
        state_q <= SUBCHANNEL_WORKING;
        unit_q  <= ocl_unit_i;
        if (job_i == JOB_LOAD) begin
          command_q         <= IPL_COMMAND;
          flags_q           <= IPL_FLAGS;
          count_q           <= IPL_COUNT;
          command_address_q <= CCW_BYTES;
        end
      end
    end else if (cycle_enable_i) begin
      case (ending_ols_i)
        OLS_FETCH_SUBCHANNEL: begin
          key_q             <= stored_csw_i[0:3];
          command_address_q <= stored_csw_i[8:31];
          unit_status_q     <= stored_csw_i[32:39];
          count_q           <= stored_csw_i[48:63];
          causes_q          <= stored_transfer_i[53:63];
          retry_address_q   <= stored_addresses_i[8:31];
          list_address_q    <= stored_addresses_i[40:63];

          {overflow_q, program_check_q, protection_check_q} <= stored_csw_i[41:43];
          {command_q, data_address_q, flags_q, unit_q}      <= stored_transfer_i[0:47];
          {crossed_q, first_block_q, halted_q}              <= stored_transfer_i[48:50];
          {state_q, pci_q, retrying_q}                      <= stored_status_i;
        end

        OLS_GATHER: begin
          halted_q <= halted_q || (seen_i[`SCS_HALT] && own_unit_o);
          if (seen_i[`SCS_LOADED]) begin
            data_address_q     <= cbs_address_i - {18'd0, unsent};
            crossed_q          <= seen_i[`SCS_CROSSED] && unsent == 6'd0;
            count_q            <= seen_i[`SCS_COUNT];
            overflow_q         <= seen_i[`SCS_OVERFLOW];
            program_check_q    <= seen_i[`SCS_PROGRAM_CHECK];
            protection_check_q <= seen_i[`SCS_PROTECTION_CHECK];
            causes_q           <= seen_i[`SCS_CAUSES];
          end else begin
            causes_q <= with_causes(causes_q, seen_i[`SCS_CAUSES]);
          end
        end

        // A fault after the ending joins the CSW that waits.
        OLS_DECIDE: begin
          if (ends && state_q != SUBCHANNEL_ENDED) begin
            state_q       <= SUBCHANNEL_ENDED;
            unit_status_q <= brought_status_i;
            overflow_q    <= wrong_length_i;
            if (state_q == SUBCHANNEL_AVAILABLE) unit_q   <= ocl_unit_i;
            if (outcome == OUTCOME_NO_SELECTION) causes_q <= with_causes(causes_q, IFCC_SEQUENCE);
          end else if (next_verdict_i == VERDICT_AWAIT || next_verdict_i == VERDICT_CHAIN) begin
            state_q    <= SUBCHANNEL_AWAITING;
            overflow_q <= 1'b0;
            retrying_q <= retrying_q || is_retry_i;
          end else if (next_verdict_i == VERDICT_TEST && job_i == JOB_HALT && own_unit_o) begin
            halted_q <= 1'b1;
          end
        end

        // The CSW names the CCW that was bad, or else the TIC that led outside storage.
        OLS_FETCH_CAW, OLS_FETCH_CCW, OLS_FETCH_IDAW: begin
          if (ending_ols_i == OLS_FETCH_CAW)            key_q <= word_i[0:3];
          if (has_ccw && !(tic_i && invalid_address_i)) command_address_q <= ocl_address_i + CCW_BYTES;

          if (!good_word_i) begin
            program_check_q    <= invalid_address_i || malformed_i;
            protection_check_q <= protection_check_i;
            causes_q           <= with_causes(causes_q, word_causes);
            if (breaks_chain) state_q <= SUBCHANNEL_ENDED;
          end else if (has_ccw && !is_tic_i) begin
            if (job_i != JOB_CHAIN_DATA) begin
              state_q         <= SUBCHANNEL_WORKING;
              retrying_q      <= 1'b0;
              command_q       <= word_i[0:7];
              retry_address_q <= ocl_address_i;
            end
            flags_q        <= new_flags;
            data_address_q <= word_i[8:31];
            list_address_q <= word_i[8:31];
            count_q        <= word_i[48:63];
            crossed_q      <= new_flags[FLAG_IDA] && (will_write || !new_flags[FLAG_SKIP]);
            first_block_q  <= 1'b1;
            pci_q          <= pci_q || (new_flags[FLAG_PCI] && !serves_ipl_i);
          end else if (ending_ols_i == OLS_FETCH_IDAW) begin
            data_address_q <= idaw_i;
            list_address_q <= list_address_q + IDAW_BYTES;
            crossed_q      <= 1'b0;
            first_block_q  <= 1'b0;
          end
        end

        OLS_STORE_CSW: if (verdict_i == VERDICT_PCI) pci_q <= 1'b0;
        default: ;
      endcase
    end
  end
endmodule

`default_nettype wire
