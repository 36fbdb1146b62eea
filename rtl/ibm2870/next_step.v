// Which of the sequencer's steps follows which.
`default_nettype none

module ibm2870_next_step (
  input  wire [0:2]  port_i,            // from priority
  input  wire [0:3]  job_i,
  input  wire        report_testing_i,  // from report
  input  wire [0:3]  verdict_i,         // from sequencer
  input  wire [0:5]  step_i,
  input  wire        begins_command_i,
  input  wire        trg_7_i,           // from mode
  input  wire        trg_11_i,
  input  wire        stop_i,            // from control
  input  wire        deferred_i,
  input  wire [0:15] count_i,
  input  wire        stores_i,
  input  wire [0:2]  byte_counter_i,
  input  wire [0:2]  dab_i,
  input  wire        write_i,
  input  wire        ida_i,
  input  wire        chain_data_i,
  input  wire        leaves_block_i,
  input  wire [0:63] data_i,            // from data
  input  wire [0:63] local_word_i,      // from local_storage
  input  wire        good_word_i,       // from storage
  input  wire        is_tic_i,
  input  wire        refused_i,
  input  wire        stores_log_i,      // from logout
  input  wire        machine_check_i,
  input  wire        logged_i,
  input  wire [0:4]  ports_modifier_i,  // from each port's subchannel

  output wire [0:5]  successor_o        // the step that follows when this one ends
);
  `include "codes.vh"

  localparam [0:2]  LAST_BYTE      = 3'd7;
  localparam [0:7]  CHECK_BITS     = CHANNEL_CONTROL_CHECK | INTERFACE_CONTROL_CHECK;
  localparam [0:63] MACHINE_CHECKS = {40'd0, CHECK_BITS, 16'd0};

  wire is_multiplex = port_i == MULTIPLEX;

  // How each job begins. Input that waits in UCW 1 is stored before status is looked at.
  wire is_blocked    = stop_i || deferred_i;
  wire count_is_zero = count_i == 16'd0;
  wire has_input     = is_multiplex && stores_i && !stop_i && byte_counter_i != dab_i &&
                       !report_testing_i;

  reg [0:5] first_data_step;
  reg [0:5] first_step;

  always @* begin
    if (is_multiplex) begin
      first_data_step = STEP_FETCH_UCW_1;
    end else if (!write_i) begin
      first_data_step = stores_i && !is_blocked ? STEP_STORE_DATA : STEP_ADVANCE;
    end else if (count_is_zero && !stop_i) begin
      first_data_step = STEP_FETCH_UCW_2;
    end else begin
      first_data_step = is_blocked ? STEP_FINISH : STEP_FETCH_DATA;
    end

    case (job_i)
      JOB_DATA:       first_step = first_data_step;
      JOB_STATUS:     first_step = has_input ? STEP_FETCH_UCW_1 : STEP_GATHER;
      JOB_CHAIN:      first_step = STEP_FETCH_UCW_2;
      JOB_START:      first_step = STEP_FETCH_CAW;
      JOB_LOCAL_TEST: first_step = STEP_FETCH_CAW;
      JOB_PSEUDO_LOG: first_step = stores_log_i ? STEP_LOG_2 : STEP_STORE_CSW;
      JOB_LOAD:       first_step = STEP_STORE_UCW_2;
      JOB_PCI:        first_step = STEP_FETCH_CSW;
      default:        first_step = STEP_END;
    endcase
  end

  // The steps that have more than two ways out
  wire ends_word  = byte_counter_i == LAST_BYTE || count_i == 16'd1;
  wire uses_idaws = ida_i && (write_i || stores_i);

  // A selector subchannel asks for a write's next CCW only when the last byte has gone.
  wire chains_data = chain_data_i && (is_multiplex || !write_i);

  reg [0:5] after_verdict;
  reg [0:5] after_byte;
  reg [0:5] after_advance;

  always @* begin
    case (verdict_i)
      VERDICT_PROCEED: after_verdict = first_step;
      VERDICT_TAKE:    after_verdict = STEP_FETCH_CSW;
      VERDICT_POST:    after_verdict = machine_check_i ? STEP_LOG_IN_3 : STEP_FETCH_CSW;
      VERDICT_REPORT:  after_verdict = machine_check_i ? STEP_LOG_IN_3 : STEP_STORE_CSW;
      VERDICT_LOADED:  after_verdict = STEP_STORE_IPL_UNIT;
      default:         after_verdict = STEP_STORE_UCW_0;
    endcase

    if (ends_word) after_byte = stores_i ? STEP_STORE_DATA : STEP_ADVANCE;
    else           after_byte = stores_i ? STEP_STORE_UCW_1 : STEP_FINISH;

    if (job_i == JOB_STATUS) after_advance = STEP_GATHER;
    else if (stop_i)         after_advance = STEP_FINISH;
    else if (count_is_zero)  after_advance = chains_data ? STEP_FETCH_UCW_2 : STEP_FINISH;
    else if (uses_idaws)     after_advance = leaves_block_i ? STEP_FETCH_UCW_3 : STEP_PRIME;
    else                     after_advance = STEP_PRIME;
  end

  // A CSW with a control check has a log. A pseudo log stores words 2, 3 and 1, and has none in
  // local storage.
  wire is_pseudo    = job_i == JOB_PSEUDO_LOG;
  wire kept_has_log = stores_log_i && |(local_word_i & MACHINE_CHECKS) && !logged_i;
  wire told_has_log = stores_log_i && |(data_i & MACHINE_CHECKS) && trg_7_i;

  reg [0:5] after_fetch_csw;
  reg [0:5] after_log_3;

  always @* begin
    if (!trg_11_i) after_fetch_csw = STEP_ASSEMBLE;
    else           after_fetch_csw = kept_has_log ? STEP_LOG_1 : STEP_STORE_CSW;

    if (is_pseudo) after_log_3 = STEP_LOG_1;
    else           after_log_3 = trg_7_i ? STEP_RELEASE : STEP_FETCH_CSW;
  end

  // What follows what
  wire needs_output = is_multiplex && write_i && !is_blocked;
  wire follows_tic  = good_word_i && is_tic_i;
  wire skips_ccw    = job_i == JOB_CHAIN && ports_modifier_i[port_i];

  reg [0:5] usual;

  always @* begin
    case (step_i)
      STEP_FETCH_UCW_0:  usual = STEP_DISPATCH;
      STEP_DISPATCH:     usual = after_verdict;

      STEP_FETCH_UCW_1:  usual = job_i == JOB_DATA ? STEP_MOVE_BYTE : STEP_STORE_DATA;
      STEP_MOVE_BYTE:    usual = after_byte;
      STEP_STORE_DATA:   usual = STEP_ADVANCE;
      STEP_ADVANCE:      usual = after_advance;
      STEP_PRIME:        usual = needs_output ? STEP_FETCH_DATA : STEP_FINISH;
      STEP_FETCH_DATA:   usual = is_multiplex ? STEP_STORE_UCW_1 : STEP_DELIVER;
      STEP_DELIVER:      usual = deferred_i ? STEP_FINISH : STEP_ADVANCE;
      STEP_STORE_UCW_1:  usual = STEP_FINISH;

      STEP_FETCH_CAW:    usual = good_word_i ? STEP_FETCH_CCW : STEP_FINISH;
      STEP_FETCH_UCW_2:  usual = skips_ccw ? STEP_SKIP_CCW : STEP_FETCH_CCW;
      STEP_SKIP_CCW:     usual = STEP_FETCH_CCW;
      STEP_FETCH_CCW:    usual = follows_tic ? STEP_FETCH_CCW : STEP_STORE_UCW_2;
      STEP_STORE_UCW_2:  usual = uses_idaws && !stop_i ? STEP_FETCH_IDAW : STEP_PRIME;
      STEP_FETCH_UCW_3:  usual = STEP_FETCH_IDAW;
      STEP_FETCH_IDAW:   usual = STEP_STORE_UCW_3;
      STEP_STORE_UCW_3:  usual = STEP_PRIME;

      STEP_FINISH:       usual = begins_command_i && stop_i ? STEP_JUDGE : STEP_STORE_UCW_0;
      STEP_GATHER:       usual = STEP_JUDGE;
      STEP_JUDGE:        usual = after_verdict;
      STEP_FETCH_CSW:    usual = after_fetch_csw;
      STEP_ASSEMBLE:     usual = job_i == JOB_PCI ? STEP_STORE_CSW : STEP_KEEP_CSW;
      STEP_STORE_CSW:    usual = told_has_log ? STEP_LOG_1 : STEP_RELEASE;
      STEP_STORE_UCW_0:  usual = STEP_END;
      STEP_END:          usual = STEP_IDLE;

      STEP_LOG_IN_3:     usual = STEP_LOG_IN_FETCH;
      STEP_LOG_IN_FETCH: usual = STEP_LOG_IN_2;
      STEP_LOG_IN_2:     usual = trg_7_i ? STEP_STORE_CSW : STEP_FETCH_CSW;
      STEP_LOG_1:        usual = is_pseudo ? STEP_STORE_CSW : STEP_FETCH_LOG_2;
      STEP_FETCH_LOG_2:  usual = STEP_LOG_2;
      STEP_LOG_2:        usual = is_pseudo ? STEP_LOG_3 : STEP_FETCH_LOG_3;
      STEP_FETCH_LOG_3:  usual = STEP_LOG_3;
      STEP_LOG_3:        usual = after_log_3;

      default:           usual = STEP_STORE_UCW_0;
    endcase
  end

  // The local storage test copies doublewords until the count is used up, and keeps no UCW
  // ("Testing Local Storage").
  reg [0:5] after_test_on;
  reg [0:5] in_test;

  always @* begin
    if (stop_i)                          after_test_on = STEP_STORE_CSW;
    else if (count_i < DOUBLEWORD[8:23]) after_test_on = STEP_END;
    else if (write_i)                    after_test_on = STEP_FETCH_DATA;
    else                                 after_test_on = STEP_TEST_FETCH;

    case (step_i)
      STEP_FETCH_CAW:  in_test = good_word_i ? STEP_FETCH_CCW : STEP_TEST_ON;
      STEP_FETCH_CCW:  in_test = follows_tic ? STEP_FETCH_CCW : STEP_TEST_ON;
      STEP_FETCH_DATA: in_test = refused_i ? STEP_TEST_ON : STEP_TEST_STORE;
      STEP_TEST_FETCH: in_test = STEP_STORE_DATA;
      STEP_STORE_DATA: in_test = STEP_TEST_ON;
      STEP_TEST_STORE: in_test = STEP_TEST_ON;
      STEP_TEST_ON:    in_test = after_test_on;
      STEP_RELEASE:    in_test = STEP_END;
      default:         in_test = usual;
    endcase
  end

  assign successor_o = job_i == JOB_LOCAL_TEST ? in_test : usual;
endmodule

`default_nettype wire
