// Part of the proofs about the 470: one channel, of any type, whose units' addresses may have any of
// ADDRESS_BITS set.
//
// Its entry of the shifting channel state meets the real engines in any order and at any times, save
// that the cycle after an access to the buffer store is left for its answer. The ring's order is one
// of those, whatever the other fifteen channels do.

`include "codes.vh"
`include "any_units.vh"

(* anyconst *) wire [0:1] channel_type;
(* anyconst *) wire       two_byte_interface;

assign watched_device = 8'd0;

always @* if (address_in) assume ((bus_in[0:7] & ~ADDRESS_BITS) == 8'd0);

// The ring

localparam [0:1] AT_PORT = 2'd0, AT_DATA = 2'd1, AT_OCL = 2'd2, ELSEWHERE = 2'd3;

(* anyseq *) wire        cycle;
(* anyseq *) wire [0:1]  any_place;
(* anyseq *) wire [`SCS] any_entry;

reg         has_moved_q;
reg  [`SCS] entry_q;
reg  [`SCS] entry;
wire [`SCS] after_port, after_data, after_ocl;
wire        moves;

wire [0:1] place = has_moved_q ? ELSEWHERE : any_place;

// These fields are free in every tick. Among them are all that the DACL writes.
always @* begin
  entry                        = entry_q;
  entry[`SCS_HELD]             = any_entry[`SCS_HELD];
  entry[`SCS_VISITS]           = any_entry[`SCS_VISITS];
  entry[`SCS_COUNT]            = any_entry[`SCS_COUNT];
  entry[`SCS_CHAIN_DATA]       = any_entry[`SCS_CHAIN_DATA];
  entry[`SCS_TURNS]            = any_entry[`SCS_TURNS];
  entry[`SCS_CICLP]            = any_entry[`SCS_CICLP];
  entry[`SCS_DACLP]            = any_entry[`SCS_DACLP];
  entry[`SCS_CROSSED]          = any_entry[`SCS_CROSSED];
  entry[`SCS_REFUSAL]          = any_entry[`SCS_REFUSAL];
  entry[`SCS_OVERFLOW]         = any_entry[`SCS_OVERFLOW];
  entry[`SCS_PROGRAM_CHECK]    = any_entry[`SCS_PROGRAM_CHECK];
  entry[`SCS_PROTECTION_CHECK] = any_entry[`SCS_PROTECTION_CHECK];
  entry[`SCS_CAUSES]           = any_entry[`SCS_CAUSES];
  entry[`SCS_PENDING]          = any_entry[`SCS_PENDING];
  entry[`SCS_ATTENTION_UNIT]   = any_entry[`SCS_ATTENTION_UNIT];
end

always @(posedge clk_i) begin
  if (reset) begin
    has_moved_q <= 1'b0;
    entry_q     <= {`SCS_BITS{1'b0}};
  end else if (cycle) begin
    has_moved_q <= moves;
    case (place)
      AT_PORT: entry_q <= after_port;
      AT_DATA: entry_q <= after_data;
      AT_OCL:  entry_q <= after_ocl;
      default: ;
    endcase
  end
end

// The CICL and the RIL

(* anyseq *) wire        cpu_waiting, expired;
(* anyseq *) wire [0:31] buffer_word;
(* anyseq *) wire [0:2]  marks_in;
(* anyseq *) wire [0:8]  bus_1_in;

wire [`SIGHT] sight;
wire [`ORDER] order;
wire          visits, gives_first, gives_second, completes, for_two, mark_1_out;
wire [0:15]   given_bytes;

wire [0:3*`SCS_BITS-1] unused_rivals;

amdahl470_cicl_port port (
  .entry_i(entry), .sight_i(sight), .channel_type_i(channel_type),
  .cpu_channel_i(entry[`SCS_CHANNEL]), .cpu_waiting_i(cpu_waiting), .expired_i(expired),
  .entry_o(after_port), .visits_o(visits), .order_o(order)
);

// verilator lint_off PINMISSING
amdahl470_cicl_data data (
  .clk_i(clk_i), .reset_i(reset), .cycle_enable_i(cycle),
  .even_i(place == AT_DATA), .sight_i(sight), .word_i(buffer_word),
  .entries_i({entry, {3*`SCS_BITS{1'b0}}}), .entries_o({after_data, unused_rivals}),
  .moves_o(moves), .gives_first_o(gives_first), .gives_second_o(gives_second),
  .bytes_o(given_bytes), .completes_o(completes), .for_two_o(for_two)
);

amdahl470_ril #(.TICK_NS(TICK_NS)) ril (
  .clk_i(clk_i), .reset_i(reset), .tick_enable_i(1'b1),
  .two_byte_interface_i(two_byte_interface),
  .visited_i(cycle && place == AT_PORT && visits), .order_i(order), .sight_o(sight),
  .gives_first_i(cycle && gives_first), .gives_second_i(cycle && gives_second),
  .bytes_i(given_bytes), .completes_i(cycle && completes), .for_two_i(for_two),
  .operational_in_i(operational_in), .select_in_i(select_in), .address_in_i(address_in),
  .status_in_i(status_in), .service_in_i(service_in), .request_in_i(request_in),
  .disconnect_in_i(disconnect_in), .bus_in_i(bus_in[0:7]), .bus_in_parity_i(bus_in[8]),
  .mark_0_in_i(marks_in[0]), .mark_1_in_i(marks_in[1]), .mark_in_parity_i(marks_in[2]),
  .bus_1_in_i(bus_1_in[0:7]), .bus_1_in_parity_i(bus_1_in[8]),
  .operational_out_o(operational_out), .select_out_o(select_out), .address_out_o(address_out),
  .command_out_o(command_out), .service_out_o(service_out), .suppress_out_o(suppress_out),
  .bus_out_o(bus_out), .mark_1_out_o(mark_1_out)
);
// verilator lint_on PINMISSING

assign hold_out = select_out;

amdahl470_any_ocl #(.ADDRESS_BITS(ADDRESS_BITS)) ocl (
  .clk_i(clk_i), .reset_i(reset), .passes_i(cycle && place == AT_OCL),
  .channel_type_i(channel_type), .watched_device_i(watched_device),
  .entry_i(entry), .entry_o(after_ocl)
);

wire [0:4] gts = entry[`SCS_GTS];

always @* begin
  if (!reset) begin
    cover (service_in && service_out && bus_out != 8'd0);
    cover (service_in && service_out && mark_1_out);
    cover (service_in && command_out);
    cover (status_in && command_out);
    cover (status_in && service_out && suppress_out);
    cover (gts == GTS_SELECT && operational_in && suppress_out);
    cover (gts == GTS_POLL && operational_in);
    cover (gts == GTS_SHORT_BUSY && !status_in);
    cover (gts == GTS_SELECT && select_in);
    cover (gts == GTS_HALT && !operational_in);
    cover (gts == GTS_AFTER_RESET);
  end
end
