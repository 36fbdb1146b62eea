// The signal sequences of one bus-and-tag interface, by FIPS 60-2, with its checks ("Logout") and
// its selective reset. It stops at service in and status in until its subchannel has an answer.
//
// A selector subchannel holds select out up until it lets the unit go. The multiplex one drops it
// at address in, and so leaves it to the unit whether to stay in burst mode.
`default_nettype none

module ibm2870_tags #(
  parameter integer TICK_NS = 25,
  parameter [0:2]   PORT    = 3'd0  // 0 is the multiplex port, 1 to 4 a selector subchannel
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire [0:2] cpu_port_i,          // from instruction
  input  wire       timed_out_i,         // from time_out
  input  wire [0:7] unit_i,              // from priority
  input  wire       select_i,            // from sequencer
  input  wire       hush_i,              // from subchannel
  input  wire       sel_i,
  input  wire [0:3] outcome_i,
  input  wire       may_poll_i,
  input  wire       halt_i,
  input  wire       testing_i,
  input  wire [0:7] command_i,
  input  wire [0:1] answer_i,
  input  wire       indicate_chaining_i,
  input  wire       served_i,
  input  wire [0:7] out_byte_i,          // from buffers
  input  wire       simulated_i,         // from simulated_unit
  input  wire       address_in_i,
  input  wire       status_in_i,
  input  wire       service_in_i,
  input  wire       bus_in_parity_i,
  input  wire [0:7] bus_in_i,
  input  wire       operational_in_i,
  input  wire       select_in_i,
  input  wire       disconnect_in_i,
  input  wire       request_in_i,

  output wire [0:4] step_o,              // where the interface is
  output wire [0:7] in_byte_o,           // the latest data or status on bus in
  output wire       bad_byte_o,          // it had even parity
  output wire       initial_o,           // an initial selection has had no status accepted
  output wire       hushing_o,           // suppress out keeps stacked status back
  output wire       operational_out_o,   // the out lines of the interface
  output wire       select_out_o,
  output wire       address_out_o,
  output wire       command_out_o,
  output wire       service_out_o,
  output wire       suppress_out_o,
  output wire [0:7] bus_out_o,
  output wire       bus_out_parity_o,
  output wire       cable_select_out_o,  // the tags, unless the interface is simulated
  output wire       cable_hold_out_o,
  output wire       cable_address_out_o,
  output wire       cable_command_out_o,
  output wire       cable_service_out_o,
  output wire       idle_o,              // no sequence is in progress
  output wire       in_reset_o,          // a selective reset is
  output wire       fatal_o,             // an error that stops the whole channel
  output wire [0:7] unit_address_o,      // the unit; a selector's high four bits are wired
  output wire       error_o,             // the unit has just broken the protocol
  output reg  [0:3] outcome_o            // the connection is ending with no status to answer
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam       IS_SELECTOR = PORT != MULTIPLEX;
  localparam [0:3] WIRED_BITS  = FIRST_SELECTOR_UNIT[0:3] + {1'b0, PORT - SSC_1};

  reg [0:4] step_q;
  reg [0:7] unit_q;           // unit address register: the unit that is served
  reg [0:7] bus_in_q;
  reg       bad_byte_q;
  reg       initial_q;
  reg       leaving_q;        // the unit has been let go
  reg       hushing_q;
  reg       was_connected_q;  // operational in was up in the last tick
  reg       operational_out_q;
  reg       select_out_q;
  reg       address_out_q;
  reg       command_out_q;
  reg       service_out_q;
  reg       suppress_out_q;
  reg [0:7] bus_out_q;

  assign step_o            = step_q;
  assign in_byte_o         = bus_in_q;
  assign bad_byte_o        = bad_byte_q;
  assign initial_o         = initial_q;
  assign hushing_o         = hushing_q;
  assign operational_out_o = operational_out_q;
  assign select_out_o      = select_out_q;
  assign address_out_o     = address_out_q;
  assign command_out_o     = command_out_q;
  assign service_out_o     = service_out_q;
  assign suppress_out_o    = suppress_out_q;
  assign bus_out_o         = bus_out_q;

  // The next values of the registers that the sequence sets
  reg [0:4] step_d;
  reg [0:7] unit_d, bus_in_d, bus_out_d;
  reg       bad_byte_d, initial_d, leaving_d;
  reg       select_out_d, address_out_d, command_out_d, service_out_d;
  wire      suppress_out_d;

  assign cable_select_out_o  = select_out_q && !simulated_i;
  assign cable_hold_out_o    = cable_select_out_o;
  assign cable_address_out_o = address_out_q && !simulated_i;
  assign cable_command_out_o = command_out_q && !simulated_i;
  assign cable_service_out_o = service_out_q && !simulated_i;
  assign idle_o              = step_q == TAGS_IDLE;
  assign bus_out_parity_o    = ~^bus_out_q;
  assign unit_address_o      = IS_SELECTOR ? {WIRED_BITS, unit_q[4:7]} : unit_q;

  // Timers. Any change of step, suppress out or select out must lead the next tag.
  wire in_tag   = address_in_i || status_in_i || service_in_i;
  wire steps_on = step_d != step_q;
  wire has_news = suppress_out_d != suppress_out_q || select_out_d != select_out_q;

  wire lead_running, lead_ending;

  chan360_timer #(.NS(LEAD_NS), .TICK_NS(TICK_NS)) lead (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (steps_on || has_news),
    .running_o(lead_running),
    .ending_o (lead_ending)
  );

  wire lead_elapsed = lead_ending || !lead_running;

  wire settle_running, settle_ending;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) settle (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (steps_on),
    .running_o(settle_running),
    .ending_o (settle_ending)
  );

  wire settle_elapsed = settle_ending || !settle_running;

  wire deskew_running, unused_deskew_ending;

  chan360_timer #(.NS(DESKEW_NS), .TICK_NS(TICK_NS)) deskew (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!in_tag),
    .running_o(deskew_running),
    .ending_o (unused_deskew_ending)
  );

  wire hold_out_gap_running, hold_out_gap_ending;

  chan360_timer #(.NS(HOLD_OUT_GAP_NS), .TICK_NS(TICK_NS)) hold_out_gap (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (select_out_q),
    .running_o(hold_out_gap_running),
    .ending_o (hold_out_gap_ending)
  );

  wire hold_out_gap_elapsed = hold_out_gap_ending || !hold_out_gap_running;

  wire unused_low_running, low_ending;

  chan360_timer #(.NS(RESET_NS), .TICK_NS(TICK_NS)) low (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (steps_on && step_d == TAGS_RESET),
    .running_o(unused_low_running),
    .ending_o (low_ending)
  );

  wire address_ready = address_in_i && !deskew_running;
  wire status_ready  = status_in_i && !deskew_running;
  wire service_ready = service_in_i && !deskew_running;

  // Checks of bus in
  wire bad_parity   = bus_in_parity_i != ~^bus_in_i;
  wire is_other     = initial_q ? bus_in_i != unit_q : port_of(bus_in_i) != PORT;
  wire reads_status = step_q == TAGS_CONNECTED || step_q == TAGS_SELECT;
  wire reads_unit   = step_q == TAGS_AWAIT_UNIT && address_ready;
  wire bad_address  = reads_unit && bad_parity && !initial_q;
  wire wrong_unit   = reads_unit && (bad_parity || is_other);
  wire bad_status   = reads_status && status_ready && bad_parity;

  // Of the connection
  wire is_invited = step_q == TAGS_SELECT || step_q == TAGS_POLL;
  wire must_stay  = select_out_q || (initial_q && step_q != TAGS_HALT);
  wire leaves     = was_connected_q && !operational_in_i && must_stay && !is_invited;
  wire intrudes   = !was_connected_q && operational_in_i && !is_invited;
  wire is_active  = !idle_o && operational_in_i;
  wire wrong_hold = leaves || intrudes || (is_active && select_in_i);

  // Of the in tags. Only a disconnect lets a tag fall before it is answered.
  wire two_tags = (address_in_i && status_in_i) || (address_in_i && service_in_i) ||
                  (status_in_i && service_in_i);

  reg wrong_tag;

  always @* begin
    case (step_q)
      TAGS_COMMAND:             wrong_tag = two_tags || !address_in_i;
      TAGS_SERVICE, TAGS_BYTE:  wrong_tag = two_tags || !service_in_i;
      TAGS_STATUS, TAGS_ACCEPT: wrong_tag = two_tags || !status_in_i;
      TAGS_CONNECTED:           wrong_tag = two_tags || address_in_i || (initial_q && service_in_i);
      TAGS_AWAIT_UNIT:          wrong_tag = status_in_i || service_in_i;
      default:                  wrong_tag = 1'b0;
    endcase
  end

  assign in_reset_o = step_q >= TAGS_BEFORE_RESET;

  wire is_watched = operational_out_q && !in_reset_o;
  wire too_late   = timed_out_i && cpu_port_i == PORT;

  reg [0:3] fault;

  always @* begin
    if (!is_watched)                       fault = OUTCOME_NONE;
    else if (too_late)                     fault = OUTCOME_TIME_OUT;
    else if (is_active && disconnect_in_i) fault = OUTCOME_DISCONNECT_IN;
    else if (wrong_hold || wrong_tag)      fault = OUTCOME_TAG_SEQUENCE;
    else if (bad_address)                  fault = OUTCOME_BAD_ADDRESS;
    else if (wrong_unit)                   fault = OUTCOME_WRONG_ADDRESS;
    else if (bad_status)                   fault = OUTCOME_BAD_STATUS;
    else                                   fault = OUTCOME_NONE;
  end

  assign error_o = fault != OUTCOME_NONE;
  assign fatal_o = fault >= OUTCOME_BAD_ADDRESS;

  // The endings that have no status to answer
  wire is_unclaimed = step_q == TAGS_SELECT && !operational_in_i && select_in_i;
  wire has_left     = !select_out_q && !operational_in_i && !in_tag && lead_elapsed;

  always @* begin
    if (error_o)                                        outcome_o = fault;
    else if (is_unclaimed)                              outcome_o = OUTCOME_NO_SELECTION;
    else if (step_q == TAGS_SHORT_BUSY && !status_in_i) outcome_o = OUTCOME_SHORT_BUSY;
    else if (step_q == TAGS_HALT && has_left)           outcome_o = OUTCOME_HALTED;
    else                                                outcome_o = OUTCOME_NONE;
  end

  // The sequences
  wire is_quiet  = !operational_in_i && !select_in_i && !in_tag;
  wire may_begin = is_quiet && operational_out_q && hold_out_gap_elapsed;
  wire is_steady = lead_elapsed && hushing_q == hush_i;

  always @* begin
    step_d        = step_q;
    unit_d        = unit_q;
    bus_in_d      = bus_in_q;
    bus_out_d     = bus_out_q;
    bad_byte_d    = bad_byte_q;
    initial_d     = initial_q;
    leaving_d     = leaving_q;
    select_out_d  = select_out_q;
    address_out_d = address_out_q;
    command_out_d = command_out_q;
    service_out_d = service_out_q;

    if (error_o) begin
      step_d = TAGS_BEFORE_RESET;
    end else if (outcome_o != OUTCOME_NONE) begin
      step_d = TAGS_IDLE;
    end else begin
      case (step_q)
        TAGS_IDLE:
          if (may_begin && sel_i && outcome_i == OUTCOME_NONE) begin
            step_d    = TAGS_PRESENT;
            bus_out_d = unit_q;
            initial_d = 1'b1;
          end else if (may_begin && request_in_i && is_steady && may_poll_i) begin
            step_d       = TAGS_POLL;
            select_out_d = 1'b1;
          end

        TAGS_PRESENT:
          if (lead_elapsed) begin
            step_d        = TAGS_ADDRESS;
            address_out_d = 1'b1;
          end

        TAGS_ADDRESS:
          if (lead_elapsed) begin
            step_d       = TAGS_SELECT;
            select_out_d = 1'b1;
          end

        TAGS_SELECT, TAGS_POLL:
          if (operational_in_i) begin
            step_d        = TAGS_AWAIT_UNIT;
            address_out_d = 1'b0;
          end else if (select_in_i) begin
            step_d = TAGS_IDLE;
          end else if (initial_q && status_ready) begin
            step_d       = TAGS_SHORT_BUSY;
            bus_in_d     = bus_in_i;
            select_out_d = 1'b0;
          end

        TAGS_AWAIT_UNIT:
          if (address_ready) begin
            unit_d = bus_in_i;
            if (initial_q && halt_i && testing_i) begin
              step_d        = TAGS_HALT;
              address_out_d = 1'b1;
            end else begin
              step_d       = TAGS_COMMAND;
              bus_out_d    = initial_q ? command_i : 8'd0;
              select_out_d = initial_q && IS_SELECTOR;
            end
          end

        TAGS_COMMAND:
          if (settle_elapsed) begin
            step_d        = TAGS_ANSWERED;
            command_out_d = 1'b1;
          end

        TAGS_ANSWERED:
          if (!in_tag) begin
            step_d        = TAGS_CONNECTED;
            command_out_d = 1'b0;
            service_out_d = 1'b0;
            bus_out_d     = 8'd0;
          end

        TAGS_CONNECTED:
          if (!operational_in_i) begin
            step_d = TAGS_IDLE;
          end else if (status_ready || service_ready) begin
            step_d     = status_in_i ? TAGS_STATUS : TAGS_SERVICE;
            bus_in_d   = bus_in_i;
            bad_byte_d = bad_parity;
          end else if (halt_i && !initial_q && !leaving_q && !status_in_i) begin
            step_d        = TAGS_HALT;
            address_out_d = 1'b1;
          end

        TAGS_SERVICE:
          if (answer_i == ANSWER_REFUSE) begin
            step_d        = TAGS_ANSWERED;
            command_out_d = 1'b1;
          end else if (answer_i != ANSWER_NONE) begin
            step_d    = TAGS_BYTE;
            bus_out_d = out_byte_i;
          end else if (halt_i) begin
            step_d        = TAGS_HALT;
            address_out_d = 1'b1;
          end

        TAGS_BYTE:
          if (settle_elapsed) begin
            step_d        = TAGS_ANSWERED;
            service_out_d = 1'b1;
          end

        TAGS_STATUS:
          if (answer_i == ANSWER_REFUSE) begin
            step_d        = TAGS_STACKED;
            command_out_d = 1'b1;
            select_out_d  = 1'b0;
            initial_d     = 1'b0;
          end else if (answer_i != ANSWER_NONE) begin
            step_d    = TAGS_ACCEPT;
            leaving_d = answer_i == ANSWER_RELEASE;
          end

        TAGS_ACCEPT:
          if (lead_elapsed) begin
            step_d        = TAGS_ANSWERED;
            service_out_d = 1'b1;
            select_out_d  = select_out_q && !leaving_q;
            initial_d     = 1'b0;
          end

        TAGS_STACKED:      if (!operational_in_i && !in_tag) step_d = TAGS_IDLE;
        TAGS_HALT:         if (lead_elapsed) select_out_d = 1'b0;
        TAGS_BEFORE_RESET: if (lead_elapsed) step_d = TAGS_RESET;
        TAGS_RESET:        if (low_ending) step_d = TAGS_AFTER_RESET;
        TAGS_AFTER_RESET:  if (lead_elapsed) step_d = TAGS_IDLE;
        default:           ;  // a short busy ends by its outcome
      endcase
    end

    if (step_d == TAGS_IDLE || step_d == TAGS_RESET) begin
      bus_out_d     = 8'd0;
      initial_d     = 1'b0;
      leaving_d     = 1'b0;
      select_out_d  = 1'b0;
      address_out_d = 1'b0;
      command_out_d = 1'b0;
      service_out_d = 1'b0;
    end
  end

  // Suppress out is down for a while before it hushes, so that no unit takes it for chaining.
  wire may_hush  = step_q == TAGS_IDLE && !suppress_out_q && lead_elapsed;
  wire hushing_d = hush_i && (hushing_q || may_hush) &&
                   (step_d == TAGS_IDLE || step_d == TAGS_POLL);

  assign suppress_out_d = indicate_chaining_i || hushing_d || step_d >= TAGS_BEFORE_RESET;

  always @(posedge clk_i) begin
    if (reset_i) begin
      step_q            <= TAGS_IDLE;
      unit_q            <= 8'd0;
      bus_in_q          <= 8'd0;
      bad_byte_q        <= 1'b0;
      initial_q         <= 1'b0;
      leaving_q         <= 1'b0;
      hushing_q         <= 1'b0;
      was_connected_q   <= 1'b0;
      operational_out_q <= 1'b0;
      select_out_q      <= 1'b0;
      address_out_q     <= 1'b0;
      command_out_q     <= 1'b0;
      service_out_q     <= 1'b0;
      suppress_out_q    <= 1'b0;
      bus_out_q         <= 8'd0;
    end else if (tick_enable_i) begin
      step_q            <= step_d;
      unit_q            <= served_i && select_i ? unit_i : unit_d;
      bus_in_q          <= bus_in_d;
      bad_byte_q        <= bad_byte_d;
      initial_q         <= initial_d;
      leaving_q         <= leaving_d;
      hushing_q         <= hushing_d;
      was_connected_q   <= operational_in_i;
      operational_out_q <= step_d != TAGS_RESET;
      select_out_q      <= select_out_d;
      address_out_q     <= address_out_d;
      command_out_q     <= command_out_d;
      service_out_q     <= service_out_d;
      suppress_out_q    <= suppress_out_d;
      bus_out_q         <= bus_out_d;
    end
  end
endmodule

`default_nettype wire
