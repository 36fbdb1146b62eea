// The three units that drive the interface of a Model 40 channel, of either type, keep a channel's
// rules against any units that keep theirs. The microprogram is not the real one: it may give any
// signal in any tick, provided that it keeps the conditions below.
module ibm2040_proof (
  input wire clk_i
);
  `include "codes.vh"
  `include "any_units.vh"

  (* anyconst *) wire selector, manual_timing;

  (* anyseq *) wire [0:4] signal;
  (* anyseq *) wire [0:7] result, w0;
  (* anyseq *) wire       sets_bus, takes, gives, chains, serving;
  (* anyseq *) wire [0:1] holds;

  wire polling, disconnecting, unobtainable, answering, free, departed, dismisses;
  wire tag_check, any_tag, tag_rises, connects, has_address, has_status, has_byte, short_busy;
  wire out_check;
  wire is_open, is_initial, leaving, marks_reset, in_reset, may_poll;

  // verilator lint_off PINMISSING
  ibm2040_tags #(.TICK_NS(TICK_NS)) tags (
    .clk_i(clk_i), .reset_i(reset), .tick_enable_i(1'b1),
    .selector_i(selector), .manual_timing_i(manual_timing), .signal_i(signal),
    .result_i({16'd0, result}), .sets_i(sets_bus ? TO_BUS_OUT : TO_NOWHERE),
    .w0_i(w0), .takes_i(takes), .gives_i(gives),
    .seen_operational_in_i(operational_in), .seen_select_in_i(select_in),
    .seen_status_in_i(status_in), .seen_request_in_i(request_in),
    .tag_check_i(tag_check), .any_tag_i(any_tag), .has_address_i(has_address),
    .has_status_i(has_status), .is_open_i(is_open), .is_initial_i(is_initial),
    .in_reset_i(in_reset), .may_poll_i(may_poll),
    .bus_out_o(bus_out), .operational_out_o(operational_out), .select_out_o(select_out),
    .address_out_o(address_out), .command_out_o(command_out), .service_out_o(service_out),
    .polling_o(polling), .disconnecting_o(disconnecting), .unobtainable_o(unobtainable),
    .answering_o(answering), .free_o(free), .departed_o(departed), .dismisses_o(dismisses)
  );

  ibm2040_receiver #(.TICK_NS(TICK_NS)) receiver (
    .clk_i(clk_i), .reset_i(reset), .tick_enable_i(1'b1), .panel_test_i(1'b0), .signal_i(signal),
    .selector_i(selector), .seen_operational_in_i(operational_in), .seen_select_in_i(select_in),
    .seen_address_in_i(address_in), .seen_status_in_i(status_in), .seen_service_in_i(service_in),
    .selecting_i(select_out), .commanding_i(command_out), .servicing_i(service_out),
    .polling_i(polling), .unobtainable_i(unobtainable), .answering_i(answering),
    .is_open_i(is_open), .is_initial_i(is_initial), .leaving_i(leaving), .marks_reset_i(marks_reset),
    .check_o(tag_check), .any_tag_o(any_tag), .tag_rises_o(tag_rises), .connects_o(connects),
    .address_in_o(has_address), .status_in_o(has_status), .service_in_o(has_byte),
    .short_busy_o(short_busy), .out_check_o(out_check)
  );

  // The inputs that are left open can only forbid a poll, as `serving` does, or do not reach a tag.
  ibm2040_connection #(.TICK_NS(TICK_NS)) connection (
    .clk_i(clk_i), .reset_i(reset), .tick_enable_i(1'b1),
    .selector_i(selector), .signal_i(signal), .chains_i(chains), .holds_i(holds), .serving_i(serving),
    .seen_operational_in_i(operational_in), .seen_status_in_i(status_in),
    .seen_service_in_i(service_in), .tag_check_i(tag_check), .tag_rises_i(tag_rises),
    .connects_i(connects), .servicing_i(service_out), .polling_i(polling),
    .unobtainable_i(unobtainable), .answering_i(answering), .dismisses_i(dismisses),
    .open_o(is_open), .initial_o(is_initial), .leaving_o(leaving), .resetting_o(marks_reset),
    .in_reset_o(in_reset), .suppress_out_o(suppress_out), .may_poll_o(may_poll)
  );
  // verilator lint_on PINMISSING

  assign hold_out       = select_out;
  assign watched_device = 8'd0;

  // What the microprogram is assumed to have seen before it gives a signal

  reg has_set_q;  // it has put a byte that is not zero on bus out, and given no signal since

  always @(posedge clk_i) begin
    has_set_q <= !reset && (sets_bus ? result != 8'd0 : has_set_q && signal == SIGNAL_NONE);
  end

  // The receiver no longer shows a polled unit's address once the connection is open.
  wire was_polled = address_in && !is_initial && !answering && !leaving;

  wire is_served = is_open && !tag_check && !unobtainable && !marks_reset;
  wire may_open  = tag_check || (polling ? has_address : serving || is_open);
  wire may_halt  = is_initial ? has_address : !address_in && !answering && !leaving;

  reg may_signal;

  always @* begin
    case (signal)
      SIGNAL_OPEN:             may_signal = may_open;
      SIGNAL_ADDRESS:          may_signal = is_served && free;
      SIGNAL_COMMAND:          may_signal = is_served && (has_address || was_polled || has_byte);
      SIGNAL_SERVICE:          may_signal = is_served && (has_status || has_byte);
      SIGNAL_STACK:            may_signal = is_served && has_status;
      SIGNAL_LET_GO:           may_signal = (is_served && (has_status || short_busy)) || departed;
      SIGNAL_DISCONNECT:       may_signal = is_served && may_halt;
      SIGNAL_CLOSE:            may_signal = departed && !marks_reset;
      SIGNAL_SILENT:           may_signal = !is_open;
      SIGNAL_SUPPRESS:         may_signal = is_open;
      SIGNAL_DROP_OPERATIONAL: may_signal = marks_reset;
      SIGNAL_RESET_OVER:       may_signal = unobtainable && !in_reset;
      default:                 may_signal = 1'b1;
    endcase
  end

  wire is_silent = signal == SIGNAL_NONE;
  wire needs_bus = free || (has_address && is_initial) || (has_byte && !selector);

  always @* assume (may_signal);

  // It sets bus out for an address, a command or the multiplexer's data, and gives data that it set.
  always @* if (sets_bus) assume (is_silent && is_served && needs_bus);
  always @* if (has_set_q && has_byte) assume (is_silent || signal == SIGNAL_SERVICE);

  // A selector's buffer takes or gives a byte when one is asked for.
  always @* if (takes || gives) assume (is_silent && selector && has_byte && takes != gives);

  // A machine cycle is longer than the delay from address out to select out.
  always @* if (tags.select_is_coming) assume (is_silent);

  // Which status is stacked or chained from, and which unit is selected then, is not decided here.
  always @* assume (!broken[47] && !broken[54] && !broken[55]);

  // Beside the rules: such units cause no tag check, unless the microprogram gives up on a poll.

  reg gave_up_q;

  always @(posedge clk_i) begin
    gave_up_q <= !reset && !marks_reset && (gave_up_q || signal == SIGNAL_SILENT);
  end

  always @* if (!reset && !marks_reset) assert (gave_up_q || !tag_check);
  always @* if (!reset) assert (!out_check);

  always @* begin
    if (!reset) begin
      cover (service_in && service_out && bus_out != 8'd0 && selector);
      cover (service_in && service_out && bus_out != 8'd0 && !selector);
      cover (service_in && command_out);
      cover (status_in && service_out && suppress_out);
      cover (status_in && command_out);
      cover (service_in && service_out && rules.polled_q);
      cover (status_in && !operational_in && address_out && !select_out);
      cover (select_in && address_out);
      cover (disconnecting && address_out && !operational_in);
      cover (!operational_out && suppress_out);
    end
  end
endmodule
