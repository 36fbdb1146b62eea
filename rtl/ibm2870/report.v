// What a port had to say when the main channel was granted. It is kept for the sequence, since the
// interface may move on meanwhile.
`default_nettype none

module ibm2870_report (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:3]  job_i,             // from priority
  input  wire [0:2]  next_port_i,
  input  wire [0:3]  next_job_i,
  input  wire        select_channel_i,  // from simulated_cpu
  input  wire        uabo_parity_i,
  input  wire [0:7]  uabo_i,
  input  wire [0:19] ports_outcome_i,   // from each port's subchannel
  input  wire [0:4]  ports_data_cyc_i,
  input  wire [0:4]  ports_for_cpu_i,
  input  wire [0:4]  ports_testing_i,
  input  wire [0:4]  ports_busy_i,
  input  wire [0:39] ports_in_byte_i,   // from each port's tags
  input  wire [0:4]  ports_is_initial_i,

  output wire [0:7]  status_o,          // the unit's status, or zero
  output wire [0:3]  outcome_o,         // or how else it has ended
  output wire        initial_o,         // the status is the initial one
  output wire        for_cpu_o,         // the CPU awaits it
  output wire        testing_o,         // it answers a selection that has no CCW
  output wire        in_data_o,         // it ends a transfer of data
  output wire        port_busy_o,       // the port was busy
  output wire        bad_address_o,     // the CPU's unit address had even parity
  output wire        has_status_o,      // status in awaits an answer
  output wire        interface_check_o  // interface control check
);
  `include "codes.vh"

  reg [0:7] status_q;
  reg [0:3] outcome_q;
  reg       initial_q;
  reg       for_cpu_q;
  reg       testing_q;
  reg       in_data_q;
  reg       port_busy_q;
  reg       bad_address_q;

  assign status_o      = status_q;
  assign outcome_o     = outcome_q;
  assign initial_o     = initial_q;
  assign for_cpu_o     = for_cpu_q;
  assign testing_o     = testing_q;
  assign in_data_o     = in_data_q;
  assign port_busy_o   = port_busy_q;
  assign bad_address_o = bad_address_q;

  // With no instruction to take condition code 3, a missing unit is an error.
  wire has_instruction = for_cpu_q && select_channel_i;

  assign has_status_o      = job_i == JOB_STATUS && outcome_q == OUTCOME_NONE;
  assign interface_check_o = outcome_q >= OUTCOME_WRONG_ADDRESS ||
                             (outcome_q == OUTCOME_NO_SELECTION && !has_instruction);

  // The port that is being granted
  wire [0:7] status;
  wire [0:3] outcome;

  ibm2870_port_select #(.WIDTH(8)) select_status (
    .port_i(next_port_i), .lines_i(ports_in_byte_i), .lines_o(status)
  );

  ibm2870_port_select #(.WIDTH(4)) select_outcome (
    .port_i(next_port_i), .lines_i(ports_outcome_i), .lines_o(outcome)
  );

  wire is_status      = next_job_i == JOB_STATUS;
  wire is_instruction = next_job_i == JOB_START || next_job_i == JOB_TEST ||
                        next_job_i == JOB_HALT || next_job_i == JOB_LOCAL_TEST;
  wire is_initial     = ports_is_initial_i[next_port_i];
  wire has_byte       = outcome == OUTCOME_NONE || outcome == OUTCOME_SHORT_BUSY;
  wire channel_end    = outcome == OUTCOME_NONE && !is_initial && |(status & CHANNEL_END);
  wire halted_in_data = outcome == OUTCOME_HALTED && ports_data_cyc_i[next_port_i];

  always @(posedge clk_i) begin
    if (reset_i) begin
      status_q      <= 8'd0;
      outcome_q     <= OUTCOME_NONE;
      initial_q     <= 1'b0;
      for_cpu_q     <= 1'b0;
      testing_q     <= 1'b0;
      in_data_q     <= 1'b0;
      port_busy_q   <= 1'b0;
      bad_address_q <= 1'b0;
    end else if (tick_enable_i && next_job_i != JOB_NONE) begin
      status_q      <= is_status && has_byte ? status : NO_STATUS;
      outcome_q     <= is_status ? outcome : OUTCOME_NONE;
      initial_q     <= is_status && is_initial;
      for_cpu_q     <= is_status ? ports_for_cpu_i[next_port_i] : is_instruction;
      testing_q     <= is_status && ports_testing_i[next_port_i];
      in_data_q     <= is_status && (channel_end || halted_in_data);
      port_busy_q   <= ports_busy_i[next_port_i];
      bad_address_q <= is_instruction && uabo_parity_i != ~^uabo_i;
    end
  end
endmodule

`default_nettype wire
