// Which of the OCL's steps follows which.
`default_nettype none

module amdahl470_ocl_steps (
  input  wire [0:3] job_i,            // from ocl
  input  wire [0:4] ols_i,
  input  wire [0:4] verdict_i,
  input  wire [0:4] next_verdict_i,
  input  wire [0:8] counter_i,
  input  wire       has_pending_i,    // from seen
  input  wire       testing_i,
  input  wire       fetched_interrupts_i,  // from sbs
  input  wire       good_word_i,      // from control_word
  input  wire       is_tic_i,
  input  wire       logs_i,           // from logout
  input  wire [0:9] log_length_i,

  output reg  [0:4] step_o
);
  `include "codes.vh"

  // An interruption looks at one subchannel after another, until it has one that wants it.
  wire searches = job_i == JOB_INTERRUPT && has_pending_i && !fetched_interrupts_i;
  wire gathers  = job_i < JOB_START && !testing_i;

  wire [0:4] after_fetch = searches ? OLS_FETCH_SUBCHANNEL : gathers ? OLS_GATHER : OLS_DECIDE;

  reg [0:4] after_verdict;

  always @* begin
    case (next_verdict_i)
      VERDICT_STORE_ID:                               after_verdict = OLS_STORE_ID;
      VERDICT_START:                                  after_verdict = OLS_FETCH_CAW;
      VERDICT_LOAD:                                   after_verdict = OLS_LOAD_CHANNEL;
      VERDICT_LOADED:                                 after_verdict = OLS_STORE_IPL_UNIT;
      VERDICT_NEXT_BLOCK:                             after_verdict = OLS_FETCH_IDAW;
      VERDICT_CHAIN_DATA, VERDICT_CHAIN:              after_verdict = OLS_FETCH_CCW;
      VERDICT_PARK, VERDICT_RESUME:                   after_verdict = OLS_SWAP;
      VERDICT_PCI, VERDICT_TAKE, VERDICT_REPORT_TEST: after_verdict = OLS_REPORT;
      default:                                        after_verdict = OLS_STORE_SUBCHANNEL;
    endcase
  end

  // After a bad CCW in a data chain the channel is loaded all the same, and so learns of the check.
  reg [0:4] after_control_word;

  always @* begin
    if (good_word_i)
      after_control_word = ols_i == OLS_FETCH_CAW || is_tic_i ? OLS_FETCH_CCW : OLS_LOAD_CHANNEL;
    else if (verdict_i == VERDICT_START)
      after_control_word = OLS_REPORT;
    else
      after_control_word = verdict_i == VERDICT_CHAIN ? OLS_STORE_SUBCHANNEL : OLS_LOAD_CHANNEL;
  end

  wire [0:8] stored    = counter_i < LOG_FIRST_STATUS ? counter_i + LOG_DOUBLEWORD : counter_i;
  wire [0:4] after_log = {1'b0, stored} >= log_length_i ? OLS_STORE_CSW
                       : stored < LOG_FIRST_STATUS      ? OLS_STORE_LOG : OLS_GATHER_LOG;

  always @* begin
    case (ols_i)
      OLS_LOCATE:                   step_o = OLS_FETCH_SUBCHANNEL;
      OLS_FETCH_SUBCHANNEL:         step_o = after_fetch;
      OLS_GATHER:                   step_o = OLS_DECIDE;
      OLS_DECIDE:                   step_o = after_verdict;
      OLS_SWAP: step_o = verdict_i == VERDICT_RESUME ? OLS_LOAD_CHANNEL : OLS_STORE_SUBCHANNEL;
      OLS_FETCH_CAW, OLS_FETCH_CCW: step_o = after_control_word;
      OLS_FETCH_IDAW:               step_o = OLS_LOAD_CHANNEL;
      OLS_REPORT:                   step_o = logs_i ? OLS_FETCH_LOG_POINTER : OLS_STORE_CSW;
      OLS_FETCH_LOG_POINTER:        step_o = OLS_STORE_LOG;
      OLS_STORE_LOG:                step_o = after_log;
      OLS_GATHER_LOG:               step_o = &counter_i[5:8] ? OLS_STORE_LOG : OLS_GATHER_LOG;
      OLS_STORE_SUBCHANNEL:         step_o = OLS_POST;
      OLS_POST:                     step_o = OLS_IDLE;
      default:                      step_o = OLS_STORE_SUBCHANNEL;
    endcase
  end
endmodule

`default_nettype wire
