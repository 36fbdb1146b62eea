/* What system.c needs of its parts.
 *
 * Each part is a Moore machine that is updated in place. Its `tick` first counts its timers down,
 * then acts on those that have run out, and returns whether anything but a timer changed. Its
 * `lines` depend on its state alone. `slack` and `skip` are as in chan360/system.h. */
#ifndef CHAN360_SYSTEM_PARTS_H
#define CHAN360_SYSTEM_PARTS_H

#include "chan360/system.h"

/* storage.c. A doubleword's address must be a multiple of 8 and inside storage. Byte 0 is the top
 * byte of the data and the top bit of the marks. */
void chan360_storage_init(chan360_storage_t *storage, uint8_t *bytes, chan360_key_t *keys,
                          uint32_t size);
uint64_t chan360_storage_fetch(const chan360_storage_t *storage, uint32_t address);
void chan360_storage_store(chan360_storage_t *storage, uint32_t address, uint64_t data,
                           uint8_t marks, uint8_t bad_lanes);
uint8_t chan360_storage_bad_lanes(const chan360_storage_t *storage, uint32_t address);
bool chan360_storage_permits(const chan360_storage_t *storage, uint32_t address, uint8_t key,
                             bool store);

/* bcu.c. `requester` is the jumpers of the channel with the first claim, or NULL. */
bool chan360_bcu_tick(chan360_bcu_t *bcu, chan360_storage_t *storage,
                      const chan360_outputs_t *const outputs[], const chan360_host_in_t *requester);
chan360_bcu_in_t chan360_bcu_lines(const chan360_bcu_t *bcu, uint8_t channel);
uint32_t chan360_bcu_slack(const chan360_bcu_t *bcu, uint32_t max);
void chan360_bcu_skip(chan360_bcu_t *bcu, uint32_t ticks);

/* cpu.c */
void chan360_cpu_begin(chan360_cpu_t *cpu, chan360_cpu_operation_t operation, uint8_t channel,
                       uint8_t unit, bool channel_present);
void chan360_cpu_abandon(chan360_cpu_t *cpu);
bool chan360_cpu_tick(chan360_cpu_t *cpu, const chan360_outputs_t *const outputs[]);
chan360_cpu_in_t chan360_cpu_lines(const chan360_cpu_t *cpu, uint8_t channel);
uint32_t chan360_cpu_slack(const chan360_cpu_t *cpu, uint32_t max);
void chan360_cpu_skip(chan360_cpu_t *cpu, uint32_t ticks);

/* cable.c: the control units of one interface, together. */
void chan360_cable_add(chan360_cable_t *cable, chan360_control_unit_t *unit,
                       const chan360_device_t *device);
bool chan360_cable_tick(chan360_cable_t *cable, const chan360_bus_out_t *out);
/* Makes the connected unit raise disconnect in, and returns false if none may just now. */
bool chan360_cable_alert(chan360_cable_t *cable);
chan360_bus_in_t chan360_cable_lines(const chan360_cable_t *cable);
chan360_cable_in_t chan360_cable_extra_lines(const chan360_cable_t *cable);
uint32_t chan360_cable_slack(const chan360_cable_t *cable, uint32_t max);
void chan360_cable_skip(chan360_cable_t *cable, uint32_t ticks);

/* data_flow.c */
bool chan360_data_flow_tick(chan360_system_t *system, const chan360_outputs_t *const outputs[]);

/* external.c. Select out comes to such a unit as it is, for the unit to gate with hold out. */
void chan360_external_tick(chan360_control_unit_t *unit, const chan360_bus_out_t *out);
void chan360_external_drive(const chan360_control_unit_t *unit, chan360_bus_in_t *in);

/* fault.c: the faults of one channel, together. They tick on lines that they have not spoilt. */
bool chan360_faults_tick(chan360_fault_t *faults, chan360_cable_t cables[],
                         const chan360_inputs_t *in, const chan360_outputs_t *out);
void chan360_faults_spoil_inputs(const chan360_fault_t *faults, chan360_inputs_t *in);
void chan360_faults_spoil_bus_out(const chan360_fault_t *faults, uint8_t interface,
                                  chan360_bus_out_t *out);
uint32_t chan360_faults_slack(const chan360_fault_t *faults, uint32_t max);
void chan360_faults_skip(chan360_fault_t *faults, uint32_t ticks);

/* control_unit.c. `out` is the lines as they reach this unit: its select out is the one that the
 * unit before passes on, gated with hold out. The unit ORs its own lines into `in`. */
bool chan360_control_unit_tick(chan360_control_unit_t *unit, const chan360_bus_out_t *out);
bool chan360_control_unit_alert(chan360_control_unit_t *unit);
void chan360_control_unit_drive(const chan360_control_unit_t *unit, chan360_bus_in_t *in);
uint32_t chan360_control_unit_slack(const chan360_control_unit_t *unit, uint32_t max);
void chan360_control_unit_skip(chan360_control_unit_t *unit, uint32_t ticks);

#endif
