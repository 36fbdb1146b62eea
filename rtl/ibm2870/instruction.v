// The CPU interface: what the CPU wants of the main channel, its condition code and release, and
// the interrupt request ("Instructions", "Test Channel"). Test Channel alone needs no priority.
`default_nettype none

module ibm2870_instruction #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        diagnose_select_channel_i,  // from the CPU
  input  wire        diagnose_reverse_byte_counter_parity_i,
  input  wire        resetting_i,                // from machine_reset
  input  wire        ipl_loading_i,              // from ipl
  input  wire        ipl_due_i,
  input  wire [0:3]  next_job_i,                 // from priority
  input  wire [0:7]  next_unit_i,
  input  wire        report_for_cpu_i,           // from report
  input  wire [0:3]  verdict_i,                  // from sequencer
  input  wire [0:5]  ending_step_i,
  input  wire [0:5]  next_step_i,
  input  wire [0:1]  queue_holds_i,              // from queue
  input  wire [0:7]  queue_unit_i,
  input  wire        frze_i,                     // from logout
  input  wire        reset_due_i,
  input  wire        select_channel_i,           // from simulated_cpu
  input  wire [0:7]  uabo_i,
  input  wire        start_io_i,
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire        interrupt_response_i,
  input  wire        test_channel_i,
  input  wire        feeding_i,                  // from flt
  input  wire [0:4]  ports_started_i,            // from each port's subchannel
  input  wire [0:4]  ports_for_cpu_i,
  input  wire [0:4]  ports_busy_i,
  input  wire [0:4]  ports_installed_i,
  input  wire [1:4]  sscs_irpt_pend_i,           // from each selector's subchannel
  input  wire [1:4]  sscs_cu_irpt_i,
  input  wire        mpx_burst_i,                // from the multiplex subchannel
  input  wire [0:39] ports_unit_address_i,       // from each port's tags
  input  wire [0:4]  ports_idle_i,

  output wire        answered_o,                 // the condition code is set
  output wire [0:1]  condition_code_o,           // valid with release
  output wire [0:7]  uabi_o,                     // initial unit address register: the unit granted
  output wire        release_o,                  // the instruction, interruption or IPL is over
  output wire        interrupt_request_o,        // an interruption is waiting
  output reg  [0:3]  job_o,                      // what the CPU asks of the main channel
  output reg  [0:7]  unit_o,                     // for which unit
  output wire [0:2]  port_o,                     // that unit's port
  output wire        waiting_o                   // the CPU is held up, other than by an IPL
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam [0:1] CC_AVAILABLE       = 2'd0;
  localparam [0:1] CC_CSW_STORED      = 2'd1;  // for Test Channel: an interruption is pending
  localparam [0:1] CC_BUSY            = 2'd2;
  localparam [0:1] CC_NOT_OPERATIONAL = 2'd3;

  reg       taken_q;      // the main channel has been granted to the CPU
  reg       halt_busy_q;  // Halt I/O waits for a busy port to be free
  reg       answered_q;
  reg [0:1] condition_code_q;
  reg [0:7] uabi_q;
  reg       release_q;

  assign answered_o       = answered_q;
  assign condition_code_o = condition_code_q;
  assign uabi_o           = uabi_q;
  assign release_o        = release_q;

  // The first interruption: the queue's, or else a selector subchannel's. A unit's status cannot
  // be fetched while another has the interface in burst mode.
  wire queue_interrupts = queue_holds_i != QUEUE_EMPTY &&
                          !(queue_holds_i == QUEUE_UNIT && mpx_burst_i);

  wire [0:2] selector = first_selector(sscs_irpt_pend_i | sscs_cu_irpt_i);
  wire [0:7] selector_unit;

  ibm2870_port_select #(.WIDTH(8)) select_selector_unit (
    .port_i(selector), .lines_i(ports_unit_address_i), .lines_o(selector_unit)
  );

  reg [0:3] interruption_job;
  reg [0:7] interruption_unit;

  always @* begin
    if (queue_interrupts) begin
      interruption_unit = queue_unit_i;
      case (queue_holds_i)
        QUEUE_ENDING: interruption_job = JOB_ENDING;
        QUEUE_PCI:    interruption_job = JOB_PCI;
        default:      interruption_job = JOB_PSEUDO_TEST;
      endcase
    end else if (selector != MULTIPLEX) begin
      interruption_unit = selector_unit;
      interruption_job  = sscs_irpt_pend_i[selector] ? JOB_ENDING : JOB_PSEUDO_TEST;
    end else begin
      interruption_unit = 8'd0;
      interruption_job  = JOB_NONE;
    end
  end

  // What the CPU wants
  wire tests_local = diagnose_select_channel_i && diagnose_reverse_byte_counter_parity_i;

  always @* begin
    job_o  = JOB_NONE;
    unit_o = 8'd0;
    if (taken_q) begin
      unit_o = uabi_q;
    end else if (select_channel_i) begin
      unit_o = uabo_i;
      if (ipl_loading_i)   job_o = ipl_due_i ? JOB_LOAD : JOB_NONE;
      else if (start_io_i) job_o = tests_local ? JOB_LOCAL_TEST : JOB_START;
      else if (test_io_i)  job_o = JOB_TEST;
      else if (halt_io_i)  job_o = JOB_HALT;
    end else if (interrupt_response_i) begin
      unit_o = interruption_unit;
      job_o  = interruption_job;
    end
  end

  assign port_o              = port_of(unit_o);
  assign waiting_o           = (taken_q || job_o != JOB_NONE) && !answered_q && !ipl_loading_i;
  assign interrupt_request_o = (interruption_job != JOB_NONE || frze_i) && !ipl_loading_i &&
                               !reset_due_i;

  // The answer
  wire goes_on       = verdict_i == VERDICT_CHAIN || verdict_i == VERDICT_AWAIT;
  wire has_started   = ports_started_i[port_o] && ports_for_cpu_i[port_o];
  wire is_tested     = ending_step_i == STEP_TEST_ON && next_step_i == STEP_END;
  wire is_loaded     = ending_step_i == STEP_STORE_IPL_UNIT || (feeding_i && ipl_loading_i);
  wire is_available  = verdict_i == VERDICT_AVAILABLE || (goes_on && report_for_cpu_i) ||
                       has_started || is_tested || is_loaded;
  wire is_halted     = halt_busy_q && !ports_busy_i[port_o] && ports_idle_i[port_o] && !frze_i;
  wire is_busy       = verdict_i == VERDICT_BUSY || is_halted;
  wire tests_channel = select_channel_i && test_channel_i && !resetting_i;
  wire all_busy      = &(ports_busy_i | ~ports_installed_i);

  reg       has_code;
  reg [0:1] code;

  always @* begin
    has_code = 1'b1;
    code     = CC_AVAILABLE;
    if (ending_step_i == STEP_RELEASE) begin
      if (select_channel_i) code = CC_CSW_STORED;
    end else if (is_available) begin
      code = CC_AVAILABLE;
    end else if (verdict_i == VERDICT_NOT_OPERATIONAL) begin
      code = CC_NOT_OPERATIONAL;
    end else if (is_busy) begin
      code = CC_BUSY;
    end else if (tests_channel) begin
      if (all_busy)                 code = CC_BUSY;
      else if (interrupt_request_o) code = CC_CSW_STORED;
    end else begin
      has_code = 1'b0;
    end
  end

  wire cpu_gone   = !select_channel_i && !interrupt_response_i;
  wire is_granted = job_o != JOB_NONE && next_job_i == job_o;
  wire answering  = has_code && !answered_q && !cpu_gone;

  wire unused_release_delay_running, release_delay_ending;

  chan360_timer #(.NS(RELEASE_NS), .TICK_NS(TICK_NS)) release_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (answering),
    .running_o(unused_release_delay_running),
    .ending_o (release_delay_ending)
  );

  always @(posedge clk_i) begin
    if (reset_i) begin
      taken_q          <= 1'b0;
      halt_busy_q      <= 1'b0;
      answered_q       <= 1'b0;
      condition_code_q <= CC_AVAILABLE;
      uabi_q           <= 8'd0;
      release_q        <= 1'b0;
    end else if (tick_enable_i) begin
      taken_q     <= latch(taken_q, is_granted, cpu_gone);
      halt_busy_q <= latch(halt_busy_q, verdict_i == VERDICT_HALT, cpu_gone);
      answered_q  <= latch(answered_q, answering, cpu_gone);
      release_q   <= latch(release_q, release_delay_ending, cpu_gone);

      if (is_granted)                        uabi_q <= unit_o;
      else if (next_job_i == JOB_PSEUDO_LOG) uabi_q <= next_unit_i;

      if (cpu_gone)       condition_code_q <= CC_AVAILABLE;
      else if (answering) condition_code_q <= code;
    end
  end
endmodule

`default_nettype wire
