// The addresses that the manual gives to microinstructions, in its trace of an IPL, its list of
// interface control checks and its manual test of the interface. They are labels: our steps do the
// same jobs, but lie elsewhere and branch in another way. A step with no such label has zero.
`default_nettype none

module ibm2040_labels (
  input  wire        selector_i,  // from the host
  input  wire [0:7]  step_i,      // from sequencer

  output wire [0:11] label_o      // that of the step in force
);
  `include "codes.vh"

  reg [0:23] both;  // the multiplexer's, and a selector's

  assign label_o = selector_i ? both[12:23] : both[0:11];

  always @* begin
    case (step_i)
      // "IPL Machine Status Chart for Multiplex Channel"
      STEP_LOAD:                        both = 24'h444_444;
      STEP_NEXT_COMMAND:                both = 24'h554_554;
      STEP_SELECT:                      both = 24'h5D8_000;
      STEP_FREE_COUNT, STEP_REPLY_UNIT: both = 24'h5E4_000;
      STEP_FREE_TEST:                   both = 24'h5D0_000;
      STEP_PRESENT:                     both = 24'h5D1_000;
      STEP_ADDRESS_OUT:                 both = 24'h5E3_000;
      STEP_REPLY_TAGS:                  both = 24'h5D2_000;
      STEP_REPLY_COUNT:                 both = 24'h5E0_000;
      STEP_COMPARE:                     both = 24'h5E2_000;
      STEP_COMMAND_BYTE:                both = 24'h5FB_000;
      STEP_COMMAND_OUT:                 both = 24'h5F4_000;
      STEP_SORT_SELECTION:              both = 24'h5C9_000;
      STEP_KEEP_UCW:                    both = 24'h5FE_000;
      STEP_KEEP_KEY:                    both = 24'h57C_000;
      STEP_KEEP_FLAGS:                  both = 24'h5B5_000;
      STEP_KEEP_UNIT:                   both = 24'h5B2_000;
      STEP_STATUS_COUNT:                both = 24'h5F2_000;
      STEP_STATUS_TEST:                 both = 24'h5FC_000;
      STEP_INITIAL_STATUS:              both = 24'h5F3_000;
      STEP_ZERO_TEST:                   both = 24'h5F8_000;
      STEP_BEGIN_DATA:                  both = 24'h5B8_000;
      STEP_ACCEPTED:                    both = 24'h58A_000;
      STEP_GO_ON:                       both = 24'h588_000;

      // "Possible Causes of Microprogram Hang-up for Errors Occurring During IPL"
      STEP_LOAD_BAD_STATUS: both = 24'h4CB_4CB;
      STEP_LOAD_CHECK:      both = 24'h4FB_4FB;

      // "Manual Interface"
      STEP_WAIT_ANSWER:  both = 24'h668_000;
      STEP_WAIT_TAG:     both = 24'h6FD_000;
      STEP_READ_BYTE:    both = 24'h657_000;
      STEP_READ_ADDRESS: both = 24'h676_000;
      STEP_CLOSE:        both = 24'h65B_000;

      // "Interface Control Check (ICC)"
      STEP_NOT_FREE:            both = 24'h5E5_776;
      STEP_NO_REPLY:            both = 24'h5E5_7BB;
      STEP_WRONG_ADDRESS:       both = 24'h5F5_726;
      STEP_WRONG_IN_CHAIN:      both = 24'h5F7_726;
      STEP_NO_STATUS_IN:        both = 24'h5FD_786;
      STEP_UNFINISHED:          both = 24'h58B_7A6;
      STEP_MISSING_IN_CHAIN:    both = 24'h5D6_7A7;
      STEP_MISSING_INTERRUPTER: both = 24'h59D_59D;
      STEP_STUCK_ANSWER:        both = 24'h6BF_7C6;
      STEP_STUCK_UNIT:          both = 24'h653_7D7;
      STEP_STUCK_STACKED:       both = 24'h65F_7D7;
      STEP_STUCK_HALTED:        both = 24'h653_7AB;
      STEP_STUCK_IN_CHAIN:      both = 24'h567_7D7;
      STEP_BAD_REPLY:           both = 24'h000_7A7;
      default:                  both = 24'h000_000;
    endcase
  end
endmodule

`default_nettype wire
