// The 470's OCL as one channel's entry meets it. Which job begins, its verdict and what is posted are
// the real units'. No engine changes an entry that is held, so a job is done here in one step. The
// CPU, the CCWs and the subchannel are free but for the assumptions at the end.
`include "bundles.vh"

module amdahl470_any_ocl #(
  parameter [0:7] ADDRESS_BITS = 8'hFF  // those that a unit's address may have set
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        passes_i,  // the entry leaves the OCL's place with this tick
  input  wire [0:1]  channel_type_i,
  input  wire [0:7]  watched_device_i,
  input  wire [`SCS] entry_i,
  output wire [`SCS] entry_o
);
  `include "codes.vh"

  // The CPU
  (* anyseq *) wire [0:3] any_job;
  (* anyseq *) wire [0:7] cpu_unit;
  (* anyseq *) wire       serves_ipl, bad_uabo, cpu_selecting;

  wire [0:3] cpu_job = any_job >= JOB_START && any_job <= JOB_LOAD ? any_job : JOB_NONE;

  // The subchannel
  (* anyseq *) wire [0:1] state, top;
  (* anyseq *) wire [0:2] flags;
  (* anyseq *) wire [0:7] command;
  (* anyseq *) wire       same_unit, own_unit, retrying, halted, has_rest, has_check, stop;
  (* anyseq *) wire       is_shared, good_ccw;

  wire [0:3] job;
  wire [0:4] found_verdict;

  wire posts = job != JOB_NONE;

  // What ocl.v and ocl_steps.v make of a verdict
  wire [0:4] verdict = found_verdict == VERDICT_START && !good_ccw ? VERDICT_TAKE : found_verdict;
  wire [0:7] unit    = job >= JOB_START ? cpu_unit & ADDRESS_BITS : entry_i[`SCS_UNIT];
  wire       starts  = verdict == VERDICT_START || verdict == VERDICT_LOAD;
  wire       loads   = starts || (verdict == VERDICT_CHAIN && good_ccw) || verdict == VERDICT_RESUME ||
                       verdict == VERDICT_NEXT_BLOCK || verdict == VERDICT_CHAIN_DATA;

  // verilator lint_off PINMISSING
  amdahl470_ocl_jobs jobs (
    .entry_i(entry_i), .cpu_channel_i(entry_i[`SCS_CHANNEL]), .cpu_job_i(cpu_job),
    .cpu_taken_i(1'b0), .job_o(job)
  );

  amdahl470_ocl_verdicts verdicts (
    .job_i(job), .seen_i(entry_i), .channel_type_i(channel_type_i), .serves_ipl_i(serves_ipl),
    .bad_uabo_i(bad_uabo), .cpu_selecting_i(cpu_selecting), .cpu_job_i(cpu_job), .state_i(state),
    .same_unit_i(same_unit), .own_unit_i(own_unit), .retrying_i(retrying), .halted_i(halted),
    .flags_i(flags), .has_rest_i(has_rest), .has_check_i(has_check), .stop_i(stop),
    .verdict_o(found_verdict)
  );

  // The inputs that are left open go only to fields that the proof leaves free, or does not read.
  amdahl470_ocl_post post (
    .entry_i(entry_i), .channel_type_i(channel_type_i), .begins_i(1'b0), .posts_i(posts),
    .job_i(job), .verdict_i(verdict), .unit_i(unit), .loads_i(loads),
    .is_shared_i(is_shared), .command_i(command), .top_i(top), .entry_o(entry_o)
  );
  // verilator lint_on PINMISSING

  // The watched unit may have an operation: one was started, and no status has shown it to be over.
  reg may_work_q;

  wire is_over = verdict == VERDICT_END || verdict == VERDICT_TAKE || verdict == VERDICT_STACK ||
                 verdict == VERDICT_NOT_OPERATIONAL || verdict == VERDICT_ABANDON;

  always @(posedge clk_i) begin
    if (reset_i) begin
      may_work_q <= 1'b0;
    end else if (passes_i && posts && unit == watched_device_i) begin
      may_work_q <= starts || (may_work_q && !(job == JOB_STATUS && is_over));
    end
  end

  // The stores remember: a unit that has no operation does not own a subchannel, and one that is
  // being given a command does.
  wire is_commanded  = entry_i[`SCS_INITIAL] && !entry_i[`SCS_TESTING];
  wire is_known_idle = entry_i[`SCS_UNIT] == watched_device_i && !may_work_q && !is_commanded;

  always @* if (is_commanded) assume (own_unit);
  always @* if (is_known_idle) assume (!own_unit);

  // A CCW with this command is refused, and never loaded.
  always @* assume (command[4:7] != 4'd0);
endmodule
