// The sequencer's two decisions: what to do once UCW 0 is in, and what to make of status ("Selector
// Subchannel Halt I/O", "Selector Subchannel Test I/O", "Mode Triggers"). The manual's account of
// the multiplex subchannels is lost; those follow the architecture.
`default_nettype none

module ibm2870_verdicts (
  input  wire        ipl_loading_i,       // from ipl
  input  wire [0:2]  port_i,              // from priority
  input  wire [0:3]  job_i,
  input  wire        report_port_busy_i,  // from report
  input  wire        bad_unit_address_i,
  input  wire [0:7]  report_status_i,
  input  wire        report_initial_i,
  input  wire        has_status_i,
  input  wire [0:3]  report_outcome_i,
  input  wire        report_testing_i,
  input  wire        report_for_cpu_i,
  input  wire        control_working_i,   // from control
  input  wire [0:15] count_i,
  input  wire        halted_i,
  input  wire        stop_i,
  input  wire        deferred_i,
  input  wire        ended_i,
  input  wire [0:7]  channel_status_i,
  input  wire        chains_command_i,
  input  wire        takes_ending_i,      // from queue
  input  wire        test_io_i,           // from simulated_cpu
  input  wire        select_channel_i,
  input  wire        flt_restarts_i,      // from flt
  input  wire        feeding_i,
  input  wire [0:4]  ports_irpt_pend_i,   // from each port's subchannel
  input  wire [0:4]  ports_installed_i,

  output reg  [0:3]  dispatch_o,          // the verdict of STEP_DISPATCH
  output reg  [0:3]  judgement_o          // that of STEP_JUDGE
);
  `include "codes.vh"

  localparam [0:7] UNUSUAL_STATUS = ATTENTION | CONTROL_UNIT_END | BUSY | UNIT_CHECK |
                                    UNIT_EXCEPTION;

  wire is_multiplex = port_i == MULTIPLEX;

  // Dispatch. A selector subchannel that asks for a data service has taken its bytes already.
  wire data_is_over = !control_working_i || count_i == 16'd0 || halted_i || stop_i || deferred_i;
  wire is_pending   = ended_i || ports_irpt_pend_i[port_i];
  wire is_test      = job_i == JOB_TEST;
  wire is_halt      = job_i == JOB_HALT;

  reg [0:3] on_instruction;

  always @* begin
    if (report_port_busy_i)      on_instruction = is_halt ? VERDICT_HALT : VERDICT_BUSY;
    else if (is_halt)            on_instruction = is_pending ? VERDICT_AVAILABLE : VERDICT_SELECT;
    else if (is_test && ended_i) on_instruction = VERDICT_TAKE;
    else if (is_pending)         on_instruction = VERDICT_BUSY;
    else if (control_working_i)  on_instruction = VERDICT_BUSY;
    else                         on_instruction = is_test ? VERDICT_SELECT : VERDICT_PROCEED;
  end

  always @* begin
    if (bad_unit_address_i) begin
      dispatch_o = VERDICT_ABANDON;
    end else if (job_i == JOB_PSEUDO_LOG || job_i == JOB_LOCAL_TEST) begin
      dispatch_o = VERDICT_PROCEED;
    end else if (!ports_installed_i[port_i]) begin
      dispatch_o = job_i == JOB_LOAD ? VERDICT_ABANDON : VERDICT_NOT_OPERATIONAL;
    end else begin
      case (job_i)
        JOB_DATA:        dispatch_o = is_multiplex && data_is_over ? VERDICT_STOP : VERDICT_PROCEED;
        JOB_START, JOB_TEST,
        JOB_HALT:        dispatch_o = on_instruction;
        JOB_ENDING:      dispatch_o = VERDICT_TAKE;
        JOB_PSEUDO_TEST: dispatch_o = VERDICT_SELECT;
        default:         dispatch_o = VERDICT_PROCEED;
      endcase
    end
  end

  // Judgement
  wire device_end   = |(report_status_i & DEVICE_END);
  wire channel_end  = |(report_status_i & CHANNEL_END);
  wire is_unusual   = |(report_status_i & UNUSUAL_STATUS) || |(channel_status_i & ~PCI) || halted_i;
  wire has_ended    = channel_end || (device_end && !report_initial_i);
  wire is_normal    = has_status_i && has_ended && !is_unusual;
  wire no_selection = report_outcome_i == OUTCOME_NO_SELECTION;
  wire tests_clear  = has_status_i && report_status_i == NO_STATUS && test_io_i;
  wire can_stack    = has_status_i && !report_initial_i && is_multiplex;

  always @* begin
    if (report_testing_i) begin
      if (no_selection && select_channel_i) judgement_o = VERDICT_NOT_OPERATIONAL;
      else if (tests_clear)                 judgement_o = VERDICT_AVAILABLE;
      else                                  judgement_o = VERDICT_REPORT;
    end else if (job_i == JOB_STATUS && !control_working_i) begin
      // The subchannel has no operation, or has ended it already.
      judgement_o = has_status_i ? VERDICT_STACK : VERDICT_POST;
    end else if (flt_restarts_i) begin
      judgement_o = device_end ? VERDICT_CHAIN : VERDICT_AWAIT;
    end else if (is_normal && device_end && chains_command_i) begin
      judgement_o = VERDICT_CHAIN;
    end else if (is_normal && !device_end && (chains_command_i || ipl_loading_i)) begin
      judgement_o = VERDICT_AWAIT;
    end else if (report_for_cpu_i) begin
      judgement_o = no_selection ? VERDICT_NOT_OPERATIONAL : VERDICT_REPORT;
    end else if (feeding_i) begin
      judgement_o = VERDICT_ABANDON;
    end else if (ipl_loading_i) begin
      judgement_o = is_normal ? VERDICT_LOADED : VERDICT_ABANDON;
    end else begin
      judgement_o = can_stack && !takes_ending_i ? VERDICT_STACK : VERDICT_POST;
    end
  end
endmodule

`default_nettype wire
