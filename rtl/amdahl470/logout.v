// The I/O extended logout, which is stored before a CSW that has a machine check ("Extended Channel
// Logout"). The check bits and the three lengths are the manual's. The rest of its layout is lost:
//
//   words 0-3    bits 0-21 the checks; 52-63 the channel and the unit
//   words 4-15   the subchannel's three doublewords, as in subchannel.v
//   then         on a multiplexer, the four bits of status of each of its subchannels
`default_nettype none
`include "bundles.vh"

module amdahl470_logout (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,   // this clock ends a cycle

  input  wire [0:3]  channel_i,        // from seen
  input  wire [0:10] seen_causes_i,
  input  wire [0:2]  outcome_i,
  input  wire [0:1]  channel_type_i,   // that channel's jumpers
  input  wire [0:2]  pool_groups_i,
  input  wire [0:3]  job_i,            // from ocl
  input  wire [0:4]  verdict_i,
  input  wire [0:4]  ending_ols_i,
  input  wire [0:4]  next_ols_i,
  input  wire [0:4]  doubleword_i,
  input  wire [0:7]  ocl_unit_i,
  input  wire [0:7]  subchannel_unit_i,  // from subchannel
  input  wire [0:10] subchannel_causes_i,
  input  wire [0:63] csw_i,
  input  wire [0:63] transfer_word_i,
  input  wire [0:63] address_word_i,
  input  wire [0:3]  stored_status_i,  // from sbs

  output reg  [0:10] causes_o,         // of the machine checks in the CSW that is to be stored
  output wire [0:7]  unit_o,           // the unit that it is for
  output wire [0:9]  length_o,         // in the units of the OCL's counter
  output reg  [0:63] doubleword_o,
  output wire        logged_o          // a logout has been stored in this job
);
  `include "codes.vh"
  `include "shared_logic.vh"

  localparam [0:4] CHECK_DOUBLEWORD    = 5'd0;
  localparam [0:4] CSW_DOUBLEWORD      = 5'd2;
  localparam [0:4] TRANSFER_DOUBLEWORD = 5'd3;
  localparam [0:4] ADDRESS_DOUBLEWORD  = 5'd4;

  reg [0:63] statuses_q;  // those of sixteen subchannels
  reg        logged_q;

  assign logged_o = logged_q;

  // A unit that had status stacked, and is missing when that is fetched, is an interface check.
  wire [0:10] found = outcome_i == OUTCOME_NO_SELECTION ? IFCC_SEQUENCE : seen_causes_i;

  always @* begin
    case (verdict_i)
      VERDICT_REPORT_TEST: causes_o = job_i == JOB_STATUS ? found : CCC_IO_ADDRESS;
      VERDICT_TAKE:        causes_o = subchannel_causes_i;
      default:             causes_o = NO_CAUSE;
    endcase
  end

  wire [0:2] groups = channel_type_i == TYPE_SELECTOR ? 3'd0 : pool_groups_i;

  assign unit_o   = verdict_i == VERDICT_REPORT_TEST ? ocl_unit_i : subchannel_unit_i;
  assign length_o = {1'b0, LOG_FIRST_STATUS} + {1'b0, groups, 6'd0};

  wire [0:3]  cdc       = {causes_o[0], 2'd0, causes_o[1]};
  wire [0:2]  ifcc      = causes_o[2:4];
  wire [0:10] ccc       = {4'd0, causes_o[5:7], 4'd0};
  wire [0:2]  multiples = causes_o[8:10];

  always @* begin
    case (doubleword_i)
      CHECK_DOUBLEWORD:    doubleword_o = {cdc, ifcc, ccc, 1'b0, multiples, 30'd0, channel_i, unit_o};
      CSW_DOUBLEWORD:      doubleword_o = csw_i;
      TRANSFER_DOUBLEWORD: doubleword_o = transfer_word_i;
      ADDRESS_DOUBLEWORD:  doubleword_o = address_word_i;
      default:             doubleword_o = doubleword_i < LOG_FIRST_STATUS[0:4] ? 64'd0 : statuses_q;
    endcase
  end

  wire is_stored = ending_ols_i == OLS_STORE_LOG && next_ols_i == OLS_STORE_CSW;

  always @(posedge clk_i) begin
    if (reset_i) begin
      statuses_q <= 64'd0;
      logged_q   <= 1'b0;
    end else if (cycle_enable_i) begin
      if (ending_ols_i == OLS_GATHER_LOG) statuses_q <= {statuses_q[4:63], stored_status_i};
      logged_q <= latch(logged_q, is_stored, ending_ols_i == OLS_POST);
    end
  end
endmodule

`default_nettype wire
