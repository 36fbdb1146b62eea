// The OCL's tests of a CAW, CCW or IDAW that has come from storage.
`default_nettype none

module amdahl470_control_word (
  input  wire [0:63] word_i,         // from storage
  input  wire        has_check_i,
  input  wire [0:3]  job_i,          // from ocl
  input  wire [0:4]  ols_i,
  input  wire        tic_i,
  input  wire        right_word_i,
  input  wire [0:1]  top_i,          // from seen
  input  wire        first_block_i,  // from subchannel

  output wire [0:23] idaw_o,         // the address in the IDAW that was wanted
  output wire        is_tic_o,       // the word is a TIC
  output wire        malformed_o,    // it came with good parity, and is a program check
  output wire        good_o          // it came, and has no fault
);
  `include "codes.vh"

  localparam [0:3] CLASS_INVALID = 4'h0;
  localparam [0:3] CLASS_TIC     = 4'h8;

  wire [0:31] idaw  = right_word_i ? word_i[32:63] : word_i[0:31];
  wire [0:7]  flags = word_i[32:39];

  assign idaw_o   = idaw[8:31];
  assign is_tic_o = word_i[4:7] == CLASS_TIC;

  wire off_doubleword = |word_i[29:31];
  wire off_word       = |word_i[30:31];
  wire no_command     = word_i[4:7] == CLASS_INVALID && job_i != JOB_CHAIN_DATA;

  // Every IDAW but the first must name the byte at which a 2K block is entered.
  wire enters_block = idaw[21:31] == {11{top_i == OPERATION_READ_BACKWARD}};

  wire bad_caw  = off_doubleword || |word_i[4:7];
  wire bad_tic  = off_doubleword || tic_i;
  wire bad_ccw  = no_command || |flags[6:7] || (flags[FLAG_IDA] && off_word) ||
                  word_i[48:63] == 16'd0;
  wire bad_idaw = |idaw[0:7] || !(first_block_i || enters_block);

  wire breaks_rule = (ols_i == OLS_FETCH_CAW && bad_caw) ||
                     (ols_i == OLS_FETCH_CCW && (is_tic_o ? bad_tic : bad_ccw)) ||
                     (ols_i == OLS_FETCH_IDAW && bad_idaw);

  assign malformed_o = !has_check_i && breaks_rule;
  assign good_o      = !has_check_i && !breaks_rule;

  wire unused_flags = ^flags[0:4];
endmodule

`default_nettype wire
