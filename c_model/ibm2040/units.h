/* The units of a Model 40's channel. Each has its rows of the signal table, a function that settles
 * its wires, and one that derives its next registers `d` from the old state `ch`. */
#ifndef CHAN360_IBM2040_UNITS_H
#define CHAN360_IBM2040_UNITS_H

#include "chan360/channel.h"
#include "ibm2040/state.h"

extern const chan360_unit_t ibm2040_port_signals;
extern const chan360_unit_t ibm2040_ros_signals;
extern const chan360_unit_t ibm2040_machine_reset_signals;
extern const chan360_unit_t ibm2040_clock_signals;
extern const chan360_unit_t ibm2040_sequencer_signals;
extern const chan360_unit_t ibm2040_priority_signals;
extern const chan360_unit_t ibm2040_adder_signals;
extern const chan360_unit_t ibm2040_local_storage_signals;
extern const chan360_unit_t ibm2040_mpx_storage_signals;
extern const chan360_unit_t ibm2040_search_signals;
extern const chan360_unit_t ibm2040_access_signals;
extern const chan360_unit_t ibm2040_subchannel_signals;
extern const chan360_unit_t ibm2040_checks_signals;
extern const chan360_unit_t ibm2040_parity_signals;
extern const chan360_unit_t ibm2040_buffer_signals;
extern const chan360_unit_t ibm2040_keys_signals;
extern const chan360_unit_t ibm2040_receiver_signals;
extern const chan360_unit_t ibm2040_tags_signals;
extern const chan360_unit_t ibm2040_connection_signals;
extern const chan360_unit_t ibm2040_interruption_signals;
extern const chan360_unit_t ibm2040_instruction_signals;
extern const chan360_unit_t ibm2040_logout_signals;

void ibm2040_ros_settle(ibm2040_t *ch);
void ibm2040_machine_reset_settle(ibm2040_t *ch);
void ibm2040_clock_settle(ibm2040_t *ch);
void ibm2040_sequencer_settle(ibm2040_t *ch);
void ibm2040_priority_settle(ibm2040_t *ch);
void ibm2040_adder_settle(ibm2040_t *ch);
void ibm2040_local_storage_settle(ibm2040_t *ch);
void ibm2040_mpx_storage_settle(ibm2040_t *ch);
void ibm2040_search_settle(ibm2040_t *ch);
void ibm2040_access_settle(ibm2040_t *ch);
void ibm2040_subchannel_settle(ibm2040_t *ch);
void ibm2040_checks_settle(ibm2040_t *ch);
void ibm2040_parity_settle(ibm2040_t *ch);
void ibm2040_buffer_settle(ibm2040_t *ch);
void ibm2040_keys_settle(ibm2040_t *ch);
void ibm2040_receiver_settle(ibm2040_t *ch);
void ibm2040_tags_settle(ibm2040_t *ch);
void ibm2040_connection_settle(ibm2040_t *ch);
void ibm2040_interruption_settle(ibm2040_t *ch);
void ibm2040_instruction_settle(ibm2040_t *ch);
void ibm2040_logout_settle(ibm2040_t *ch);

void ibm2040_machine_reset_tick(ibm2040_machine_reset_t *d, const ibm2040_t *ch);
void ibm2040_clock_tick(ibm2040_clock_t *d, const ibm2040_t *ch);
void ibm2040_sequencer_tick(ibm2040_sequencer_t *d, const ibm2040_t *ch);
void ibm2040_priority_tick(ibm2040_priority_t *d, const ibm2040_t *ch);
void ibm2040_adder_tick(ibm2040_adder_t *d, const ibm2040_t *ch);
void ibm2040_subchannel_tick(ibm2040_subchannel_t *d, const ibm2040_t *ch);
void ibm2040_checks_tick(ibm2040_checks_t *d, const ibm2040_t *ch);
void ibm2040_parity_tick(ibm2040_parity_t *d, const ibm2040_t *ch);
void ibm2040_buffer_tick(ibm2040_buffer_t *d, const ibm2040_t *ch);
void ibm2040_receiver_tick(ibm2040_receiver_t *d, const ibm2040_t *ch);
void ibm2040_tags_tick(ibm2040_tags_t *d, const ibm2040_t *ch);
void ibm2040_connection_tick(ibm2040_connection_t *d, const ibm2040_t *ch);
void ibm2040_interruption_tick(ibm2040_interruption_t *d, const ibm2040_t *ch);
void ibm2040_instruction_tick(ibm2040_instruction_t *d, const ibm2040_t *ch);
void ibm2040_logout_tick(ibm2040_logout_t *d, const ibm2040_t *ch);

/* These have a RAM or the storage port besides their registers. */
void ibm2040_local_storage_tick(ibm2040_t *d, const ibm2040_t *ch);
void ibm2040_mpx_storage_tick(ibm2040_t *d, const ibm2040_t *ch);
void ibm2040_search_tick(ibm2040_t *d, const ibm2040_t *ch);
void ibm2040_access_tick(ibm2040_t *d, const ibm2040_t *ch);

extern const ibm2040_microinstruction_t ibm2040_microprogram[STEP_COUNT];
extern const char *const ibm2040_step_names[];

uint16_t ibm2040_label(const ibm2040_t *ch);
bool ibm2040_holds(const ibm2040_t *ch, ibm2040_condition_t condition);
bool ibm2040_tags_disconnect(const ibm2040_t *ch);
uint8_t ibm2040_local_address(const ibm2040_t *ch, ibm2040_local_t word);

extern const chan360_logout_t ibm2040_multiplexer_logout;
extern const chan360_logout_t ibm2040_selector_logout;

#endif
