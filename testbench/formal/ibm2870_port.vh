// Part of the proofs about the 2870: the interface PORT keeps a channel's rules against any units that
// keep theirs. Its `tags` unit alone drives it, so what the rest of the channel asks is free.

`include "any_units.vh"

assign watched_device = 8'd0;

(* anyseq *) wire       select, sel, may_poll, hush, halt, testing, indicate_chaining;
(* anyseq *) wire [0:7] unit, command, out_byte;
(* anyseq *) wire [0:1] answer;

wire [0:4] step;

// verilator lint_off PINMISSING
ibm2870_tags #(.TICK_NS(TICK_NS), .PORT(PORT)) tags (
  .clk_i(clk_i), .reset_i(reset), .tick_enable_i(1'b1),
  .operational_in_i(operational_in), .select_in_i(select_in), .address_in_i(address_in),
  .status_in_i(status_in), .service_in_i(service_in), .request_in_i(request_in),
  .disconnect_in_i(disconnect_in), .bus_in_i(bus_in[0:7]), .bus_in_parity_i(bus_in[8]),
  .cpu_port_i(MULTIPLEX), .timed_out_i(1'b0), .outcome_i(OUTCOME_NONE),
  .simulated_i(1'b0), .served_i(1'b1),
  .select_i(select), .unit_i(unit), .sel_i(sel), .command_i(command),
  .may_poll_i(may_poll), .hush_i(hush), .halt_i(halt), .testing_i(testing),
  .answer_i(answer), .out_byte_i(out_byte), .indicate_chaining_i(indicate_chaining),
  .operational_out_o(operational_out), .select_out_o(select_out),
  .cable_hold_out_o(hold_out),
  .address_out_o(address_out), .command_out_o(command_out), .service_out_o(service_out),
  .suppress_out_o(suppress_out), .bus_out_o(bus_out), .step_o(step)
);
// verilator lint_on PINMISSING

// Which status is stacked or chained from, and which unit is selected then, is decided
// elsewhere. Those three rules are assumed here, and checked only in simulation.
always @* assume (!broken[47] && !broken[54] && !broken[55]);

always @* begin
  if (!reset) begin
    cover (step == TAGS_ANSWERED && service_in && service_out);
    cover (step == TAGS_ANSWERED && service_in && command_out);
    cover (step == TAGS_ANSWERED && status_in && service_out);
    cover (step == TAGS_STACKED && !status_in);
    cover (step == TAGS_POLL && operational_in);
    cover (step == TAGS_SHORT_BUSY && !status_in);
    cover (step == TAGS_SELECT && select_in);
    cover (step == TAGS_HALT && !operational_in);
    cover (step == TAGS_AFTER_RESET);
  end
end
