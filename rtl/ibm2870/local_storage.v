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
  input  wire [0:5]  step_i,     // from sequencer
  input  wire        fresh_i,
  input  wire [0:5]  ending_step_i,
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
  reg [0:7]  parity_q;        // the parity of the word fetched
  reg [0:9]  test_address_q;  // the next word of the local storage test

  assign word_o = word_q;

  reg       fetches;
  reg       stores;
  reg [0:1] ucw;  // which of the unit's four words

  always @* begin
    fetches = 1'b0;
    stores  = 1'b0;
    case (step_i)
      STEP_FETCH_UCW_0, STEP_FETCH_UCW_1, STEP_FETCH_UCW_2, STEP_FETCH_UCW_3, STEP_FETCH_CSW,
      STEP_LOG_IN_FETCH, STEP_FETCH_LOG_2, STEP_FETCH_LOG_3,
      STEP_TEST_FETCH: fetches = 1'b1;
      STEP_STORE_UCW_0, STEP_STORE_UCW_1, STEP_STORE_UCW_2, STEP_STORE_UCW_3, STEP_KEEP_CSW,
      STEP_LOG_IN_3, STEP_LOG_IN_2,
      STEP_TEST_STORE: stores = 1'b1;
      default:         ;
    endcase

    case (step_i)
      STEP_FETCH_UCW_1, STEP_STORE_UCW_1, STEP_LOG_IN_3, STEP_FETCH_LOG_3: ucw = 2'd1;
      STEP_FETCH_UCW_2, STEP_STORE_UCW_2, STEP_LOG_IN_FETCH:               ucw = 2'd2;
      STEP_FETCH_CSW, STEP_KEEP_CSW:                                       ucw = 2'd2;
      STEP_FETCH_UCW_3, STEP_STORE_UCW_3, STEP_LOG_IN_2, STEP_FETCH_LOG_2: ucw = 2'd3;
      default:                                                             ucw = 2'd0;
    endcase
  end

  wire is_test = step_i == STEP_TEST_FETCH || step_i == STEP_TEST_STORE;

  wire [0:9]  location = is_test ? test_address_q : {unit_i, ucw};
  wire [0:63] register = step_i == STEP_STORE_UCW_0 ? ucw_0_i : data_i;

  assign address_o = mas_res_i ? clear_address_i : location;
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
    end else if (tick_enable_i) begin
      if (fetch_o) {word_q, parity_q} <= core[address_o];
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      test_address_q <= 10'd0;
    end else if (tick_enable_i) begin
      if (ending_step_i == STEP_DISPATCH)             test_address_q <= {unit_i, 2'd0};
      else if (is_test && ending_step_i != STEP_IDLE) test_address_q <= test_address_q + 10'd1;
    end
  end
endmodule

`default_nettype wire
