// Part of the proofs about one interface: any units that keep their rules, and the channel's rules,
// which are to be proved. The proof drives the out lines.

localparam integer TICK_NS = `TICK_NS;

reg powered_q = 1'b0;

always @(posedge clk_i) powered_q <= 1'b1;

wire reset = !powered_q;

(* anyseq *) wire       operational_in, select_in, address_in, status_in, service_in;
(* anyseq *) wire       request_in, disconnect_in;
(* anyseq *) wire [0:8] bus_in;  // with its parity last, good or bad

wire       operational_out, select_out, hold_out, address_out, command_out, service_out;
wire       suppress_out;
wire [0:7] bus_out;

// verilator lint_off PINMISSING
bus_and_tag_unit_rules #(.CLOCK_NS(TICK_NS), .ASSUME(1'b1)) units (
  .clk_i(clk_i), .reset_i(reset),
  .operational_out_i(operational_out), .select_out_i(select_out), .hold_out_i(hold_out),
  .address_out_i(address_out), .command_out_i(command_out), .service_out_i(service_out),
  .suppress_out_i(suppress_out), .bus_out_i(bus_out),
  .operational_in_i(operational_in), .select_in_i(select_in), .address_in_i(address_in),
  .status_in_i(status_in), .service_in_i(service_in), .bus_in_i(bus_in[0:7])
);
// verilator lint_on PINMISSING

wire [0:7]  watched_device;  // for IF-55
wire [1:65] broken;

bus_and_tag_channel_rules #(.CLOCK_NS(TICK_NS)) rules (
  .clk_i(clk_i), .reset_i(reset),
  .operational_out_i(operational_out), .select_out_i(select_out), .hold_out_i(hold_out),
  .address_out_i(address_out), .command_out_i(command_out), .service_out_i(service_out),
  .suppress_out_i(suppress_out), .bus_out_i(bus_out),
  .operational_in_i(operational_in), .select_in_i(select_in), .address_in_i(address_in),
  .status_in_i(status_in), .service_in_i(service_in), .bus_in_i(bus_in[0:7]),
  .watched_device_i(watched_device), .broken_o(broken)
);
