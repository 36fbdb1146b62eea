// Part of ibm2870.v: the nets, listed under the unit that drives them. A net has one name wherever
// it is read, so verdict arrives at every port called verdict_i. A port's own nets begin with its
// name, so ssc1_halt arrives at halt_i in the units of selector subchannel 1.

// machine_reset
wire       mas_res;
wire [0:9] clear_address;
wire       resetting;
wire       clear;

// ipl
wire ipl_loading;
wire ipl_due;

// instruction
wire       answered;
wire [0:1] sent_code;
wire [0:7] sent_unit;
wire       sent_release;
wire       sent_request;
wire [0:3] cpu_job;
wire [0:7] cpu_unit;
wire [0:2] cpu_port;
wire       cpu_waiting;

// time_out
wire timed_out;

// priority
wire [0:3] job;
wire [0:2] port;
wire [0:7] unit;
wire       replied;
wire [0:3] next_job;
wire [0:2] next_port;
wire [0:7] next_unit;

// report
wire [0:7] report_status;
wire [0:3] report_outcome;
wire       report_initial;
wire       report_for_cpu;
wire       report_testing;
wire       report_in_data;
wire       report_port_busy;
wire       bad_unit_address;
wire       has_status;
wire       interface_check;

// verdicts
wire [0:3] dispatch;
wire [0:3] judgement;

// next_step
wire [0:5] successor;

// sequencer
wire [0:5] step;
wire       fresh;
wire       tic;
wire       init_ida;
wire [0:5] ending_step;
wire [0:5] next_step;
wire [0:3] verdict;
wire [0:3] reply;
wire       begins_command;
wire       select;
wire       gate_ccw;

// mode
wire trg_2;
wire trg_3;
wire trg_7;
wire trg_9;
wire trg_11;

// control
wire [0:3]  control_key;
wire [0:1]  operation;
wire [0:23] data_address;
wire [0:15] count;
wire [0:2]  byte_counter;
wire        chain_data;
wire        pci;
wire        ida;
wire [0:1]  cpu_id;
wire        halted;
wire        ended;
wire        incorrect_length;
wire        deferred;
wire        control_check;
wire        channel_data_check;
wire [0:7]  ccw_command;
wire [0:63] ucw_0;
wire [0:2]  dab;
wire [0:7]  channel_status;
wire        control_working;
wire        write;
wire        stores;
wire        stop;
wire        last_word;
wire        double_last_word;
wire [0:2]  end_count;
wire        leaves_block;
wire        chains_command;

// data
wire [0:63] data;
wire        odd_idaw;
wire [0:7]  mpx_out_byte;

// local_storage
wire [0:63] local_word;
wire        local_done;
wire        local_check;

// storage
wire         sto_req;
wire         addressed;
wire         storage_done;
wire [0:63]  sbo_word;
wire         storage_invalid;
wire         storage_protected;
wire         storage_data_check;
wire         address_settled;
wire [0:7]   sbo_command;
wire [0:23]  sbo_address;
wire [32:37] sbo_flags;
wire [0:15]  sbo_count;
wire [0:23]  idaw_address;
wire         refused;
wire         bad_control_word;
wire         is_tic;
wire         malformed;
wire         good_word;

// queue
wire [0:1] queue_holds;
wire [0:7] queue_unit;
wire       searching;
wire [0:7] search_unit;
wire       takes_ending;

// logout
wire [0:7]  log_unit;
wire        logged;
wire        frze;
wire        reset_due;
wire        log_stop;
wire [0:63] log_word_3;
wire [0:7]  frozen_status;
wire        machine_check;
wire        stores_log;

// simulated_cpu
wire       panel_resets;
wire       select_channel;
wire       start_io;
wire       test_io;
wire       halt_io;
wire       test_channel;
wire       initial_program_load;
wire       system_reset;
wire       interrupt_response;
wire [0:7] uabo;
wire       uabo_parity;

// flt
wire feeding;
wire flt_stopped;
wire flt_retry;
wire redirecting;
wire flt_restarts;

// mpx
wire       mpx_sel;
wire [0:7] mpx_command;
wire       mpx_for_cpu;
wire       mpx_testing;
wire       mpx_halt;
wire       mpx_data_cyc;
wire       mpx_modifier;
wire       mpx_indicate_chaining;
wire [0:3] mpx_outcome;
wire       mpx_irpt_pend;
wire       mpx_burst;
wire       mpx_installed;
wire       mpx_served;
wire       mpx_started;
wire       mpx_data_req;
wire       mpx_csw_req;
wire       mpx_ccw_req;
wire       mpx_free;
wire       mpx_busy;
wire [0:1] mpx_answer;
wire       mpx_may_poll;
wire       mpx_hush;

// mpx_tags
wire [0:4] mpx_tag_step;
wire [0:7] mpx_in_byte;
wire       mpx_bad_byte;
wire       mpx_is_initial;
wire       mpx_hushing;
wire       mpx_tag_select_out;
wire       mpx_tag_address_out;
wire       mpx_tag_command_out;
wire       mpx_tag_service_out;
wire       mpx_idle;
wire       mpx_in_reset;
wire       mpx_fatal;
wire [0:7] mpx_unit_address;
wire [0:3] mpx_tag_outcome;

// mpx_simulated
wire       mpx_simulated;
wire       mpx_operational_in;
wire       mpx_select_in;
wire       mpx_address_in;
wire       mpx_status_in;
wire       mpx_service_in;
wire       mpx_request_in;
wire       mpx_disconnect_in;
wire [0:7] mpx_bus_in;
wire       mpx_bus_in_parity;

// ssc1
wire       ssc1_sel;
wire [0:7] ssc1_command;
wire       ssc1_for_cpu;
wire       ssc1_testing;
wire       ssc1_halt;
wire       ssc1_data_cyc;
wire       ssc1_modifier;
wire       ssc1_indicate_chaining;
wire [0:3] ssc1_outcome;
wire       ssc1_irpt_pend;
wire       ssc1_cu_irpt;
wire       ssc1_installed;
wire       ssc1_served;
wire       ssc1_held;
wire       ssc1_started;
wire       ssc1_data_req;
wire       ssc1_csw_req;
wire       ssc1_ccw_req;
wire       ssc1_free;
wire       ssc1_busy;
wire [0:1] ssc1_answer;
wire       ssc1_may_poll;
wire       ssc1_hush;

// ssc1_tags
wire [0:4] ssc1_tag_step;
wire [0:7] ssc1_in_byte;
wire       ssc1_bad_byte;
wire       ssc1_is_initial;
wire       ssc1_hushing;
wire       ssc1_tag_select_out;
wire       ssc1_tag_address_out;
wire       ssc1_tag_command_out;
wire       ssc1_tag_service_out;
wire       ssc1_idle;
wire       ssc1_in_reset;
wire       ssc1_fatal;
wire [0:7] ssc1_unit_address;
wire       ssc1_error;
wire [0:3] ssc1_tag_outcome;

// ssc1_buffers
wire [0:63] ssc1_b;
wire [0:2]  ssc1_buffer_count;
wire [0:2]  ssc1_b_count;
wire        ssc1_missed;
wire        ssc1_too_long;
wire        ssc1_bad_input;
wire        ssc1_byte_moves;
wire        ssc1_refuses;
wire        ssc1_buffer_request;
wire        ssc1_drained;
wire [0:7]  ssc1_out_byte;
wire [0:4]  ssc1_unsent;

// ssc1_simulated
wire       ssc1_simulated;
wire       ssc1_operational_in;
wire       ssc1_select_in;
wire       ssc1_address_in;
wire       ssc1_status_in;
wire       ssc1_service_in;
wire       ssc1_request_in;
wire       ssc1_disconnect_in;
wire [0:7] ssc1_bus_in;
wire       ssc1_bus_in_parity;

// ssc2
wire       ssc2_sel;
wire [0:7] ssc2_command;
wire       ssc2_for_cpu;
wire       ssc2_testing;
wire       ssc2_halt;
wire       ssc2_data_cyc;
wire       ssc2_modifier;
wire       ssc2_indicate_chaining;
wire [0:3] ssc2_outcome;
wire       ssc2_irpt_pend;
wire       ssc2_cu_irpt;
wire       ssc2_installed;
wire       ssc2_served;
wire       ssc2_held;
wire       ssc2_started;
wire       ssc2_data_req;
wire       ssc2_csw_req;
wire       ssc2_ccw_req;
wire       ssc2_free;
wire       ssc2_busy;
wire [0:1] ssc2_answer;
wire       ssc2_may_poll;
wire       ssc2_hush;

// ssc2_tags
wire [0:4] ssc2_tag_step;
wire [0:7] ssc2_in_byte;
wire       ssc2_bad_byte;
wire       ssc2_is_initial;
wire       ssc2_hushing;
wire       ssc2_tag_select_out;
wire       ssc2_tag_address_out;
wire       ssc2_tag_command_out;
wire       ssc2_tag_service_out;
wire       ssc2_idle;
wire       ssc2_in_reset;
wire       ssc2_fatal;
wire [0:7] ssc2_unit_address;
wire       ssc2_error;
wire [0:3] ssc2_tag_outcome;

// ssc2_buffers
wire [0:63] ssc2_b;
wire [0:2]  ssc2_buffer_count;
wire [0:2]  ssc2_b_count;
wire        ssc2_missed;
wire        ssc2_too_long;
wire        ssc2_bad_input;
wire        ssc2_byte_moves;
wire        ssc2_refuses;
wire        ssc2_buffer_request;
wire        ssc2_drained;
wire [0:7]  ssc2_out_byte;
wire [0:4]  ssc2_unsent;

// ssc2_simulated
wire       ssc2_simulated;
wire       ssc2_operational_in;
wire       ssc2_select_in;
wire       ssc2_address_in;
wire       ssc2_status_in;
wire       ssc2_service_in;
wire       ssc2_request_in;
wire       ssc2_disconnect_in;
wire [0:7] ssc2_bus_in;
wire       ssc2_bus_in_parity;

// ssc3
wire       ssc3_sel;
wire [0:7] ssc3_command;
wire       ssc3_for_cpu;
wire       ssc3_testing;
wire       ssc3_halt;
wire       ssc3_data_cyc;
wire       ssc3_modifier;
wire       ssc3_indicate_chaining;
wire [0:3] ssc3_outcome;
wire       ssc3_irpt_pend;
wire       ssc3_cu_irpt;
wire       ssc3_installed;
wire       ssc3_served;
wire       ssc3_held;
wire       ssc3_started;
wire       ssc3_data_req;
wire       ssc3_csw_req;
wire       ssc3_ccw_req;
wire       ssc3_free;
wire       ssc3_busy;
wire [0:1] ssc3_answer;
wire       ssc3_may_poll;
wire       ssc3_hush;

// ssc3_tags
wire [0:4] ssc3_tag_step;
wire [0:7] ssc3_in_byte;
wire       ssc3_bad_byte;
wire       ssc3_is_initial;
wire       ssc3_hushing;
wire       ssc3_tag_select_out;
wire       ssc3_tag_address_out;
wire       ssc3_tag_command_out;
wire       ssc3_tag_service_out;
wire       ssc3_idle;
wire       ssc3_in_reset;
wire       ssc3_fatal;
wire [0:7] ssc3_unit_address;
wire       ssc3_error;
wire [0:3] ssc3_tag_outcome;

// ssc3_buffers
wire [0:63] ssc3_b;
wire [0:2]  ssc3_buffer_count;
wire [0:2]  ssc3_b_count;
wire        ssc3_missed;
wire        ssc3_too_long;
wire        ssc3_bad_input;
wire        ssc3_byte_moves;
wire        ssc3_refuses;
wire        ssc3_buffer_request;
wire        ssc3_drained;
wire [0:7]  ssc3_out_byte;
wire [0:4]  ssc3_unsent;

// ssc3_simulated
wire       ssc3_simulated;
wire       ssc3_operational_in;
wire       ssc3_select_in;
wire       ssc3_address_in;
wire       ssc3_status_in;
wire       ssc3_service_in;
wire       ssc3_request_in;
wire       ssc3_disconnect_in;
wire [0:7] ssc3_bus_in;
wire       ssc3_bus_in_parity;

// ssc4
wire       ssc4_sel;
wire [0:7] ssc4_command;
wire       ssc4_for_cpu;
wire       ssc4_testing;
wire       ssc4_halt;
wire       ssc4_data_cyc;
wire       ssc4_modifier;
wire       ssc4_indicate_chaining;
wire [0:3] ssc4_outcome;
wire       ssc4_irpt_pend;
wire       ssc4_cu_irpt;
wire       ssc4_installed;
wire       ssc4_served;
wire       ssc4_held;
wire       ssc4_started;
wire       ssc4_data_req;
wire       ssc4_csw_req;
wire       ssc4_ccw_req;
wire       ssc4_free;
wire       ssc4_busy;
wire [0:1] ssc4_answer;
wire       ssc4_may_poll;
wire       ssc4_hush;

// ssc4_tags
wire [0:4] ssc4_tag_step;
wire [0:7] ssc4_in_byte;
wire       ssc4_bad_byte;
wire       ssc4_is_initial;
wire       ssc4_hushing;
wire       ssc4_tag_select_out;
wire       ssc4_tag_address_out;
wire       ssc4_tag_command_out;
wire       ssc4_tag_service_out;
wire       ssc4_idle;
wire       ssc4_in_reset;
wire       ssc4_fatal;
wire [0:7] ssc4_unit_address;
wire       ssc4_error;
wire [0:3] ssc4_tag_outcome;

// ssc4_buffers
wire [0:63] ssc4_b;
wire [0:2]  ssc4_buffer_count;
wire [0:2]  ssc4_b_count;
wire        ssc4_missed;
wire        ssc4_too_long;
wire        ssc4_bad_input;
wire        ssc4_byte_moves;
wire        ssc4_refuses;
wire        ssc4_buffer_request;
wire        ssc4_drained;
wire [0:7]  ssc4_out_byte;
wire [0:4]  ssc4_unsent;

// ssc4_simulated
wire       ssc4_simulated;
wire       ssc4_operational_in;
wire       ssc4_select_in;
wire       ssc4_address_in;
wire       ssc4_status_in;
wire       ssc4_service_in;
wire       ssc4_request_in;
wire       ssc4_disconnect_in;
wire [0:7] ssc4_bus_in;
wire       ssc4_bus_in_parity;

// The lines of all the ports, side by side for the main channel. The multiplex port has no buffers.
wire [0:319] ports_b = {64'd0, ssc1_b, ssc2_b, ssc3_b, ssc4_b};
wire [0:14] ports_b_count = {3'd0, ssc1_b_count, ssc2_b_count, ssc3_b_count, ssc4_b_count};
wire [0:4] ports_bad_input = {1'b0, ssc1_bad_input, ssc2_bad_input, ssc3_bad_input, ssc4_bad_input};
wire [0:14] ports_buffer_count = {3'd0, ssc1_buffer_count, ssc2_buffer_count,
                                  ssc3_buffer_count, ssc4_buffer_count};
wire [0:4] ports_busy = {mpx_busy, ssc1_busy, ssc2_busy, ssc3_busy, ssc4_busy};
wire [0:4] ports_ccw_req = {mpx_ccw_req, ssc1_ccw_req, ssc2_ccw_req, ssc3_ccw_req, ssc4_ccw_req};
wire [0:4] ports_csw_req = {mpx_csw_req, ssc1_csw_req, ssc2_csw_req, ssc3_csw_req, ssc4_csw_req};
wire [0:4] ports_data_cyc = {mpx_data_cyc, ssc1_data_cyc, ssc2_data_cyc,
                             ssc3_data_cyc, ssc4_data_cyc};
wire [0:4] ports_data_req = {mpx_data_req, ssc1_data_req, ssc2_data_req,
                             ssc3_data_req, ssc4_data_req};
wire [0:4] ports_fatal = {mpx_fatal, ssc1_fatal, ssc2_fatal, ssc3_fatal, ssc4_fatal};
wire [0:4] ports_for_cpu = {mpx_for_cpu, ssc1_for_cpu, ssc2_for_cpu, ssc3_for_cpu, ssc4_for_cpu};
wire [0:4] ports_free = {mpx_free, ssc1_free, ssc2_free, ssc3_free, ssc4_free};
wire [0:4] ports_idle = {mpx_idle, ssc1_idle, ssc2_idle, ssc3_idle, ssc4_idle};
wire [0:39] ports_in_byte = {mpx_in_byte, ssc1_in_byte, ssc2_in_byte, ssc3_in_byte, ssc4_in_byte};
wire [0:4] ports_in_reset = {mpx_in_reset, ssc1_in_reset, ssc2_in_reset,
                             ssc3_in_reset, ssc4_in_reset};
wire [0:4] ports_installed = {mpx_installed, ssc1_installed, ssc2_installed,
                              ssc3_installed, ssc4_installed};
wire [0:4] ports_irpt_pend = {mpx_irpt_pend, ssc1_irpt_pend, ssc2_irpt_pend,
                              ssc3_irpt_pend, ssc4_irpt_pend};
wire [0:4] ports_is_initial = {mpx_is_initial, ssc1_is_initial, ssc2_is_initial,
                               ssc3_is_initial, ssc4_is_initial};
wire [0:4] ports_missed = {1'b0, ssc1_missed, ssc2_missed, ssc3_missed, ssc4_missed};
wire [0:4] ports_modifier = {mpx_modifier, ssc1_modifier, ssc2_modifier,
                             ssc3_modifier, ssc4_modifier};
wire [0:19] ports_outcome = {mpx_outcome, ssc1_outcome, ssc2_outcome, ssc3_outcome, ssc4_outcome};
wire [0:4] ports_simulated = {mpx_simulated, ssc1_simulated, ssc2_simulated,
                              ssc3_simulated, ssc4_simulated};
wire [0:4] ports_started = {mpx_started, ssc1_started, ssc2_started, ssc3_started, ssc4_started};
wire [0:19] ports_tag_outcome = {mpx_tag_outcome, ssc1_tag_outcome, ssc2_tag_outcome,
                                 ssc3_tag_outcome, ssc4_tag_outcome};
wire [0:4] ports_testing = {mpx_testing, ssc1_testing, ssc2_testing, ssc3_testing, ssc4_testing};
wire [0:4] ports_too_long = {1'b0, ssc1_too_long, ssc2_too_long, ssc3_too_long, ssc4_too_long};
wire [0:39] ports_unit_address = {mpx_unit_address, ssc1_unit_address, ssc2_unit_address,
                                  ssc3_unit_address, ssc4_unit_address};
wire [0:24] ports_unsent = {5'd0, ssc1_unsent, ssc2_unsent, ssc3_unsent, ssc4_unsent};
wire [1:4] sscs_cu_irpt = {ssc1_cu_irpt, ssc2_cu_irpt, ssc3_cu_irpt, ssc4_cu_irpt};
wire [1:4] sscs_irpt_pend = {ssc1_irpt_pend, ssc2_irpt_pend, ssc3_irpt_pend, ssc4_irpt_pend};
