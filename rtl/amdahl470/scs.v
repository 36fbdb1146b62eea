// One place of the shifting channel state: a ring of sixteen, through which each channel's entry
// moves a place in every cycle ("Shifting Channel State"). The engines update an entry as it passes
// them. The OCL has one more of these, for a copy of the entry that it has taken.
`default_nettype none
`include "bundles.vh"

module amdahl470_scs #(
  parameter [0:3] CHANNEL = 4'd0  // whose entry is here after a reset
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        load_i,
  input  wire [`SCS] entry_i,
  output wire [`SCS] entry_o
);
  reg [0:3]  channel_q;           // whose entry it is
  reg        held_q;              // the OCL has taken it, and the other engines leave it alone
  reg [0:4]  gts_q;               // global transfer state: where the interface is
  reg [0:6]  visits_q;            // visits of the CICL until a delay is over
  reg [0:7]  unit_q;              // the unit that is served
  reg [0:7]  byte_q;              // the command to give, and then the status that came
  reg        marked_q;            // it came with mark 0 in
  reg [0:2]  outcome_q;           // what the OCL is to hear of
  reg        select_q;            // an initial selection is to begin
  reg        initial_q;           // it has begun, and its status has not been judged
  reg        for_cpu_q;           // the CPU awaits its outcome
  reg        testing_q;           // it is for Test I/O or Halt I/O, and has no CCW
  reg        halt_q;              // the unit is to be disconnected
  reg        chaining_q;          // suppress out is to signal command chaining
  reg        leaving_q;           // the unit is let go with its status
  reg        served_q;            // this connection has had data or status
  reg        burst_q;             // one operation has the channel to itself
  reg        loaded_q;            // a subchannel's transfer is in the entry and the CBS
  reg [0:1]  top_q;               // transfer operation
  reg [0:15] count_q;             // bytes that have yet to cross the interface
  reg        chain_data_q;        // another CCW follows them
  reg        asked_q;             // service in awaits an answer
  reg [0:1]  turns_q;             // how often its quadrant has served another first
  reg        half_q;              // the first of the unit's two bytes has been moved
  reg [0:5]  ciclp_q;             // the CICL's next byte in the buffer
  reg [0:5]  daclp_q;             // the DACL's
  reg        crossed_q;           // the next byte in storage needs an IDAW
  reg [0:1]  refusal_q;           // of output that was fetched ahead
  reg        overflow_q;          // the unit wanted more than the count
  reg        program_check_q;     // a program check ends the transfer
  reg        protection_check_q;  // a protection check does
  reg [0:10] causes_q;            // of its machine checks
  reg [0:8]  pending_q;           // subchannels that want an interruption
  reg [0:7]  earliest_q;          // where the search for them begins
  reg        attention_q;         // a unit's status has been stacked
  reg [0:7]  attention_unit_q;    // which unit's
  reg        logged_q;            // the OCL's last job for the channel stored a logout

  assign entry_o = {
    channel_q, held_q, gts_q, visits_q, unit_q, byte_q, marked_q, outcome_q, select_q,
    initial_q, for_cpu_q, testing_q, halt_q, chaining_q, leaving_q, served_q, burst_q,
    loaded_q, top_q, count_q, chain_data_q, asked_q, turns_q, half_q, ciclp_q, daclp_q,
    crossed_q, refusal_q, overflow_q, program_check_q, protection_check_q, causes_q,
    pending_q, earliest_q, attention_q, attention_unit_q, logged_q
  };

  wire [`SCS] cleared = {CHANNEL, {(`SCS_BITS - 4){1'b0}}};

  always @(posedge clk_i) begin
    if (reset_i || load_i) begin
      {
        channel_q, held_q, gts_q, visits_q, unit_q, byte_q, marked_q, outcome_q, select_q,
        initial_q, for_cpu_q, testing_q, halt_q, chaining_q, leaving_q, served_q, burst_q,
        loaded_q, top_q, count_q, chain_data_q, asked_q, turns_q, half_q, ciclp_q, daclp_q,
        crossed_q, refusal_q, overflow_q, program_check_q, protection_check_q, causes_q,
        pending_q, earliest_q, attention_q, attention_unit_q, logged_q
      } <= reset_i ? cleared : entry_i;
    end
  end
endmodule

`default_nettype wire
