// What the OCL makes of a job, once it has the subchannel. The manual leaves all this to the
// System/370 Principles of Operation, and command retry to the interface standard.
`default_nettype none
`include "bundles.vh"

module amdahl470_ocl_verdicts (
  input  wire [0:3]  job_i,             // from ocl
  input  wire [`SCS] seen_i,
  input  wire [0:1]  channel_type_i,    // that channel's jumpers
  input  wire        serves_ipl_i,      // it is doing an IPL
  input  wire        bad_uabo_i,        // from the CPU
  input  wire        cpu_selecting_i,   // from instruction
  input  wire [0:3]  cpu_job_i,
  input  wire [0:1]  state_i,           // from subchannel
  input  wire        same_unit_i,
  input  wire        own_unit_i,
  input  wire        retrying_i,
  input  wire        halted_i,
  input  wire [0:2]  flags_i,
  input  wire        has_rest_i,
  input  wire        has_check_i,
  input  wire        stop_i,

  output reg  [0:4]  verdict_o,
  output wire        wrong_length_o,
  output wire        is_retry_o         // the status asks for a retry, and will have it
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:7] UNUSUAL_STATUS = 8'hB3;  // attention, control unit end, busy, check, exception
  localparam [0:7] RETRY_LATER    = 8'h4A;
  localparam [0:7] RETRY_NOW      = 8'h4E;

  wire [0:7] status      = seen_i[`SCS_BYTE];
  wire [0:2] outcome     = seen_i[`SCS_OUTCOME];
  wire       is_initial  = seen_i[`SCS_INITIAL];
  wire       has_pending = seen_i[`SCS_PENDING] != 9'd0;
  wire       is_working  = state_i == SUBCHANNEL_WORKING;
  wire       has_ended   = state_i == SUBCHANNEL_ENDED;

  // For the CPU. A channel that has just become free may still be marked as in a burst.
  wire is_in_burst = seen_i[`SCS_BURST] && !is_free(seen_i);

  reg [0:4] on_instruction;

  always @* begin
    if (bad_uabo_i)
      on_instruction = VERDICT_REPORT_TEST;
    else if (is_in_burst)
      on_instruction = job_i == JOB_HALT ? VERDICT_HALT : VERDICT_BUSY;
    else if (job_i == JOB_HALT)
      on_instruction = has_ended ? VERDICT_AVAILABLE : VERDICT_TEST;
    else if (job_i == JOB_TEST && has_ended && same_unit_i)
      on_instruction = VERDICT_TAKE;
    else if (state_i != SUBCHANNEL_AVAILABLE)
      on_instruction = VERDICT_BUSY;
    else
      on_instruction = job_i == JOB_TEST ? VERDICT_TEST : VERDICT_START;
  end

  wire [0:4] on_channel = is_in_burst                           ? VERDICT_BUSY
                        : has_pending || seen_i[`SCS_ATTENTION] ? VERDICT_PENDING
                                                                : VERDICT_AVAILABLE;

  // Status that was stacked is fetched as Test I/O would.
  wire [0:4] on_interruption = !has_pending ? VERDICT_TEST : has_ended ? VERDICT_TAKE : VERDICT_PCI;

  // For status. The first command of an IPL has no CCW to fetch again.
  wire is_suppressed = flags_i[FLAG_SLI] && !flags_i[FLAG_CHAIN_DATA];
  wire may_go_on     = outcome == OUTCOME_STATUS && !halted_i && !has_check_i;
  wire asks_retry    = seen_i[`SCS_MARKED] && (status == RETRY_LATER || status == RETRY_NOW);
  wire is_ending     = status[CHANNEL_END] || (status[DEVICE_END] && !is_initial);
  wire is_zero       = outcome == OUTCOME_STATUS && status == 8'd0;

  assign wrong_length_o = is_working && !is_initial && has_rest_i && !is_suppressed && !stop_i;
  assign is_retry_o     = asks_retry && may_go_on && is_working && !serves_ipl_i;

  wire chains    = retrying_i || (flags_i[FLAG_CHAIN_COMMAND] && !flags_i[FLAG_CHAIN_DATA]);
  wire is_normal = may_go_on && is_ending && (status & UNUSUAL_STATUS) == 8'd0 && !wrong_length_o;

  wire [0:4] on_test = outcome == OUTCOME_NO_SELECTION && cpu_selecting_i ? VERDICT_NOT_OPERATIONAL
                     : is_zero && cpu_job_i == JOB_TEST                   ? VERDICT_AVAILABLE
                                                                          : VERDICT_REPORT_TEST;

  // An IPL is over at its last channel end, as any other program is.
  reg [0:4] on_operation;

  always @* begin
    if (is_zero && is_initial)
      on_operation = VERDICT_STARTED;
    else if (is_retry_o || (is_normal && chains))
      on_operation = status[DEVICE_END] ? VERDICT_CHAIN : VERDICT_AWAIT;
    else if (seen_i[`SCS_FOR_CPU])
      on_operation = outcome == OUTCOME_NO_SELECTION ? VERDICT_NOT_OPERATIONAL : VERDICT_TAKE;
    else if (!serves_ipl_i)
      on_operation = VERDICT_END;
    else
      on_operation = is_normal ? VERDICT_LOADED : VERDICT_ABANDON;
  end

  // A multiplexer's subchannel that is halted works on, until its unit has status. A fault with no
  // operation ends the subchannel of the latest unit, so that it shows.
  wire parks = outcome == OUTCOME_LEFT ||
               (outcome == OUTCOME_HALTED && channel_type_i != TYPE_SELECTOR);

  reg [0:4] on_status;

  always @* begin
    if (seen_i[`SCS_TESTING])           on_status = on_test;
    else if (parks)                     on_status = VERDICT_PARK;
    else if (own_unit_i)                on_status = on_operation;
    else if (outcome == OUTCOME_FAULT)  on_status = VERDICT_END;
    else if (outcome == OUTCOME_STATUS) on_status = VERDICT_STACK;
    else                                on_status = VERDICT_NONE;
  end

  wire resumes = own_unit_i && is_working && !halted_i;

  always @* begin
    case (job_i)
      JOB_NEXT_BLOCK:   verdict_o = VERDICT_NEXT_BLOCK;
      JOB_CHAIN_DATA:   verdict_o = VERDICT_CHAIN_DATA;
      JOB_RECONNECT:    verdict_o = resumes ? VERDICT_RESUME : VERDICT_NONE;
      JOB_STATUS:       verdict_o = on_status;
      JOB_TEST_CHANNEL: verdict_o = on_channel;
      JOB_STORE_ID:     verdict_o = VERDICT_STORE_ID;
      JOB_INTERRUPT:    verdict_o = on_interruption;
      JOB_LOAD:         verdict_o = VERDICT_LOAD;
      default:          verdict_o = on_instruction;
    endcase
  end
endmodule

`default_nettype wire
