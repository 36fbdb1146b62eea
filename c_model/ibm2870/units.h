/* What each unit of the 2870 offers: its rows of the signal table; `settle`, which derives its
 * wires from the registers, the inputs and the wires of the units that settle before it; and
 * `tick`, which turns `d`, a copy of its present state, into its next state. */
#ifndef CHAN360_IBM2870_UNITS_H
#define CHAN360_IBM2870_UNITS_H

#include "chan360/channel.h"
#include "ibm2870/state.h"

extern const chan360_unit_t ibm2870_port_signals;

/* Each port has its own of these four. */
extern const chan360_unit_t ibm2870_simulated_unit_signals;
void ibm2870_simulated_unit_settle(ibm2870_t *ch, unsigned port);
void ibm2870_simulated_unit_tick(ibm2870_simulated_unit_t *d, const ibm2870_t *ch, unsigned port);

extern const chan360_unit_t ibm2870_tags_signals;
void ibm2870_tags_settle(ibm2870_t *ch, unsigned port);
void ibm2870_tags_tick(ibm2870_tags_t *d, const ibm2870_t *ch, unsigned port);

extern const chan360_unit_t ibm2870_subchannel_signals;
void ibm2870_subchannel_settle(ibm2870_t *ch, unsigned port);
void ibm2870_subchannel_tick(ibm2870_subchannel_t *d, const ibm2870_t *ch, unsigned port);

extern const chan360_unit_t ibm2870_buffers_signals;
void ibm2870_buffers_settle(ibm2870_t *ch, unsigned port);
void ibm2870_buffers_tick(ibm2870_buffers_t *d, const ibm2870_t *ch, unsigned port);

/* What a port's tags are to do about the in tag that is up. */
ibm2870_answer_t ibm2870_subchannel_answer(const ibm2870_t *ch, unsigned port);
bool ibm2870_subchannel_may_poll(const ibm2870_t *ch, unsigned port);
bool ibm2870_subchannel_suppresses_status(const ibm2870_t *ch, unsigned port);

/* The main channel */
extern const chan360_unit_t ibm2870_machine_reset_signals;
void ibm2870_machine_reset_settle(ibm2870_t *ch);
void ibm2870_machine_reset_tick(ibm2870_machine_reset_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_ipl_signals;
void ibm2870_ipl_tick(ibm2870_ipl_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_priority_signals;
void ibm2870_priority_settle(ibm2870_t *ch);
void ibm2870_priority_tick(ibm2870_priority_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_report_signals;
void ibm2870_report_settle(ibm2870_t *ch);
void ibm2870_report_tick(ibm2870_report_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_sequencer_signals;
void ibm2870_sequencer_settle(ibm2870_t *ch);
void ibm2870_sequencer_tick(ibm2870_sequencer_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_mode_signals;
void ibm2870_mode_tick(ibm2870_mode_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_control_signals;
void ibm2870_control_settle(ibm2870_t *ch);
void ibm2870_control_tick(ibm2870_control_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_data_signals;
void ibm2870_data_tick(ibm2870_data_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_local_storage_signals;
void ibm2870_local_storage_settle(ibm2870_t *ch);
void ibm2870_local_storage_tick(ibm2870_local_storage_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_storage_signals;
void ibm2870_storage_settle(ibm2870_t *ch);
void ibm2870_storage_tick(ibm2870_storage_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_queue_signals;
void ibm2870_queue_settle(ibm2870_t *ch);
void ibm2870_queue_tick(ibm2870_queue_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_instruction_signals;
void ibm2870_instruction_settle(ibm2870_t *ch);
void ibm2870_instruction_tick(ibm2870_instruction_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_time_out_signals;
void ibm2870_time_out_settle(ibm2870_t *ch);
void ibm2870_time_out_tick(ibm2870_time_out_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_logout_signals;
void ibm2870_logout_settle(ibm2870_t *ch);
void ibm2870_logout_tick(ibm2870_logout_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_simulated_cpu_signals;
void ibm2870_simulated_cpu_settle(ibm2870_t *ch);
void ibm2870_simulated_cpu_tick(ibm2870_simulated_cpu_t *d, const ibm2870_t *ch);

extern const chan360_unit_t ibm2870_flt_signals;
void ibm2870_flt_settle(ibm2870_t *ch);
void ibm2870_flt_tick(ibm2870_flt_t *d, const ibm2870_t *ch);

uint64_t ibm2870_log_word_3(const ibm2870_t *ch);

/* The sequencer's decisions. */
ibm2870_step_t ibm2870_next_step(const ibm2870_t *ch);
ibm2870_verdict_t ibm2870_dispatch(const ibm2870_t *ch);
ibm2870_verdict_t ibm2870_judge(const ibm2870_t *ch);

/* UCW 0 and the fields of the control register, to and fro. */
uint64_t ibm2870_ucw_pack(const ibm2870_t *ch);
void ibm2870_ucw_unpack(ibm2870_control_t *d, const ibm2870_t *ch);

/* The gates onto the buses to storage. */
void ibm2870_storage_gates_settle(ibm2870_t *ch);

#endif
