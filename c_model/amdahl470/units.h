/* What each unit of the 470's C-Unit offers: its rows of the signal table; `settle`, which derives
 * its wires from the registers, the inputs and the wires of the units that settle before it; and
 * `tick`, which turns `d`, a copy of its present state, into its next state. An engine's `update`
 * does the same for the entries that pass it in this cycle, and for their channels' RIL. */
#ifndef CHAN360_AMDAHL470_UNITS_H
#define CHAN360_AMDAHL470_UNITS_H

#include "amdahl470/state.h"
#include "chan360/channel.h"

extern const chan360_unit_t amdahl470_port_signals;
extern const chan360_unit_t amdahl470_channel_port_signals;

extern const chan360_unit_t amdahl470_clock_signals;
void amdahl470_clock_settle(amdahl470_t *ch);
void amdahl470_clock_tick(amdahl470_clock_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_machine_reset_signals;
void amdahl470_machine_reset_settle(amdahl470_t *ch);
void amdahl470_machine_reset_tick(amdahl470_machine_reset_t *d, const amdahl470_t *ch);

/* The CPU interface */
extern const chan360_unit_t amdahl470_ipl_signals;
void amdahl470_ipl_tick(amdahl470_ipl_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_instruction_signals;
void amdahl470_instruction_settle(amdahl470_t *ch);
void amdahl470_instruction_tick(amdahl470_instruction_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_time_out_signals;
void amdahl470_time_out_tick(amdahl470_time_out_t *d, const amdahl470_t *ch);

/* Remote interface logic */
extern const chan360_unit_t amdahl470_ril_signals;
void amdahl470_ril_settle(amdahl470_place_t *place);
void amdahl470_ril_tick(amdahl470_ril_t *d, const amdahl470_place_t *place);
/* The answer rises at once, or with `deskews` when bus out has settled. */
void amdahl470_ril_answer(amdahl470_ril_t *d, amdahl470_answer_t answer, bool deskews);

/* Shifting channel state */
extern const chan360_unit_t amdahl470_scs_signals;
extern const chan360_unit_t amdahl470_seen_signals;
void amdahl470_scs_clear(amdahl470_t *d);
void amdahl470_scs_shift(amdahl470_t *d, const amdahl470_t *ch);
uint8_t amdahl470_scs_place_of(const void *machine, uint8_t channel);

/* Controller interface control logic */
void amdahl470_cicl_port_update(amdahl470_t *d, const amdahl470_t *ch, unsigned place);
uint16_t amdahl470_cicl_fault(const amdahl470_t *ch, const amdahl470_entry_t *entry);

/* What an engine asks of the channel buffer store. */
typedef struct {
    uint32_t data;
    uint8_t address;
    uint8_t lanes; /* the bytes to write */
    bool read;
} amdahl470_cbs_access_t;

extern const chan360_unit_t amdahl470_cicl_data_signals;
void amdahl470_cicl_data_settle(amdahl470_t *ch);
amdahl470_cbs_access_t amdahl470_cicl_data_access(const amdahl470_t *ch);
void amdahl470_cicl_data_update(amdahl470_t *d, const amdahl470_t *ch);

/* Data access control logic */
extern const chan360_unit_t amdahl470_dacl_scan_signals;
void amdahl470_dacl_scan_tick(amdahl470_dacl_scan_t *d, const amdahl470_t *ch);
/* Whether any of its three sections has this channel. */
bool amdahl470_dacl_holds(const amdahl470_t *ch, uint8_t channel);

extern const chan360_unit_t amdahl470_dacl_signals;
void amdahl470_dacl_settle(amdahl470_t *ch);
amdahl470_cbs_access_t amdahl470_dacl_access(const amdahl470_t *ch);
chan360_storage_order_t amdahl470_dacl_order(const amdahl470_t *ch);
void amdahl470_dacl_tick(amdahl470_dacl_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_dacl_post_signals;
void amdahl470_dacl_post_update(amdahl470_t *d, const amdahl470_t *ch);

/* Operations control logic */
extern const chan360_unit_t amdahl470_ocl_signals;
void amdahl470_ocl_settle(amdahl470_t *ch);
amdahl470_cbs_access_t amdahl470_ocl_access(const amdahl470_t *ch);
void amdahl470_ocl_tick(amdahl470_ocl_t *d, const amdahl470_t *ch);

amdahl470_job_t amdahl470_ocl_job(const amdahl470_t *ch);
amdahl470_verdict_t amdahl470_ocl_verdict(const amdahl470_t *ch);
bool amdahl470_ocl_wrong_length(const amdahl470_t *ch);
bool amdahl470_ocl_is_retry(const amdahl470_t *ch);
amdahl470_ols_t amdahl470_ocl_next_step(const amdahl470_t *ch);
void amdahl470_ocl_post_update(amdahl470_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_control_word_signals;
void amdahl470_control_word_settle(amdahl470_t *ch);
uint32_t amdahl470_control_word_idaw(const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_subchannel_signals;
void amdahl470_subchannel_settle(amdahl470_t *ch);
amdahl470_operation_t amdahl470_subchannel_operation(uint8_t command, uint8_t flags);
void amdahl470_subchannel_tick(amdahl470_subchannel_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_logout_signals;
extern const chan360_logout_t amdahl470_logout_format;
void amdahl470_logout_settle(amdahl470_t *ch);
/* In the units of the OCL's counter. */
uint16_t amdahl470_logout_length(const amdahl470_t *ch);
uint64_t amdahl470_logout_doubleword(const amdahl470_t *ch);
void amdahl470_logout_tick(amdahl470_logout_t *d, const amdahl470_t *ch);

/* The stores */
extern const chan360_unit_t amdahl470_cbs_signals;
void amdahl470_cbs_settle(amdahl470_t *ch);
void amdahl470_cbs_tick(amdahl470_t *d, const amdahl470_t *ch);

extern const chan360_unit_t amdahl470_sbs_signals;
void amdahl470_sbs_settle(amdahl470_t *ch);
void amdahl470_sbs_tick(amdahl470_t *d, const amdahl470_t *ch);
void amdahl470_sbs_pack(amdahl470_subchannel_t *subchannel);
void amdahl470_sbs_unpack(amdahl470_subchannel_t *d, const amdahl470_sbs_t *sbs);
/* Whether a subchannel with this status wants an interruption. */
bool amdahl470_sbs_interrupts(uint8_t status);

/* Which of a channel's subchannels a unit has. */
uint8_t amdahl470_pool_subchannel(const chan360_host_in_t *jumpers, uint8_t unit);
bool amdahl470_pool_is_shared(const chan360_host_in_t *jumpers, uint8_t subchannel);
/* The same number within the range that the channel has. */
uint8_t amdahl470_pool_wrap(const chan360_host_in_t *jumpers, unsigned subchannel);
uint16_t amdahl470_pool_address(const amdahl470_t *ch, uint8_t channel, uint8_t subchannel);

/* The path to storage */
extern const chan360_unit_t amdahl470_storage_gates_signals;
void amdahl470_storage_gates_settle(amdahl470_t *ch);
void amdahl470_storage_gates_tick(amdahl470_t *d, const amdahl470_t *ch);

extern const chan360_trace_t amdahl470_view[];

#endif
