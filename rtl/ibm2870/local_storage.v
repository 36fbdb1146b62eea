// Local storage: 1024 doublewords with parity, four for each unit address ("Local Storage Test").
// IBM's is of cores; this is a RAM with one port, whose cycle is timed as if it were.
`default_nettype none

module ibm2870_local_storage #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        mas_res_i,  // from machine_reset
  input  wire [0:9]  clear_address_i,
  input  wire [0:7]  unit_i,     // from priority
  input  wire [0:4]  step_i,     // from sequencer
  input  wire        fresh_i,
  input  wire [0:63] ucw_0_i,    // from control
  input  wire [0:63] data_i,     // from data

  output wire [0:63] word_o,     // the latest word fetched
  output wire [0:9]  address_o,  // four times the unit address, plus the word
  output wire [0:63] data_o,     // the word to be stored
  output wire        fetch_o,    // a fetch begins
  output wire        store_o,    // a store begins
  output wire        done_o,     // the cycle is ending
  output wire        check_o     // with a word that has bad parity
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam integer WORDS = 1024;

  // No tick both fetches and stores. Yosys 0.23 needs a memory's word to descend.
  (* no_rw_check *)
  reg [71:0] core [0:WORDS-1];

  reg [0:63] word_q;
  reg [0:7]  parity_q;  // its parity

  assign word_o = word_q;

  wire fetches = step_i == STEP_FETCH_UCW_0 || step_i == STEP_FETCH_UCW_1 ||
                 step_i == STEP_FETCH_UCW_2 || step_i == STEP_FETCH_UCW_3 ||
                 step_i == STEP_FETCH_CSW;
  wire stores  = step_i == STEP_STORE_UCW_0 || step_i == STEP_STORE_UCW_1 ||
                 step_i == STEP_STORE_UCW_2 || step_i == STEP_STORE_UCW_3 ||
                 step_i == STEP_KEEP_CSW;

  reg [0:1] ucw;  // which of the unit's four words

  always @* begin
    case (step_i)
      STEP_FETCH_UCW_1, STEP_STORE_UCW_1: ucw = 2'd1;
      STEP_FETCH_UCW_2, STEP_STORE_UCW_2: ucw = 2'd2;
      STEP_FETCH_CSW, STEP_KEEP_CSW:      ucw = 2'd2;
      STEP_FETCH_UCW_3, STEP_STORE_UCW_3: ucw = 2'd3;
      default:                            ucw = 2'd0;
    endcase
  end

  wire [0:63] register = step_i == STEP_STORE_UCW_0 ? ucw_0_i : data_i;

  assign address_o = mas_res_i ? clear_address_i : {unit_i, ucw};
  assign data_o    = mas_res_i ? 64'd0 : register;
  assign fetch_o   = fresh_i && fetches;
  assign store_o   = (fresh_i && stores) || mas_res_i;

  wire unused_cycle_running, cycle_ending;

  chan360_timer #(.NS(LOCAL_CYCLE_NS), .TICK_NS(TICK_NS)) cycle (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (fetch_o || (store_o && !mas_res_i)),
    .running_o(unused_cycle_running),
    .ending_o (cycle_ending)
  );

  assign done_o  = cycle_ending;
  assign check_o = done_o && fetches && parity_q != doubleword_parity(word_q);

  always @(posedge clk_i) begin
    if (!reset_i && tick_enable_i && store_o) begin
      core[address_o] <= {data_o, doubleword_parity(data_o)};
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      word_q   <= 64'd0;
      parity_q <= 8'd0;
    end else if (tick_enable_i && fetch_o) begin
      {word_q, parity_q} <= core[address_o];
    end
  end
endmodule

`default_nettype wire
