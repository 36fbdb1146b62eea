/* The system that a scenario declares: its storage, channels and devices. */
#ifndef SIM_RUNNER_MACHINE_H
#define SIM_RUNNER_MACHINE_H

#include "chan360/channel.h"
#include "chan360/system.h"
#include "devices/devices.h"
#include "external/externals.h"
#include "scenario/scenario.h"

typedef struct {
    const scenario_t *scenario;
    chan360_system_t system;
    const chan360_channel_kind_t *kinds[CHAN360_MAX_CHANNELS]; /* NULL: not declared */
    device_t **devices; /* in the scenario's order; NULL for an external one */
    externals_t externals;
    chan360_control_unit_t *units;
    chan360_fault_t *faults; /* a place for each statement */
} machine_t;

/* NULL if there is no such model. */
const chan360_channel_kind_t *machine_find_kind(const char *model, sim_error_t *error);

/* The scenario must outlive the machine. Returns NULL on failure, with "file:line: cause". */
machine_t *machine_open(const scenario_t *scenario, const char *output_folder, sim_error_t *error);

/* NULL if there is none at this address, or an external one. */
const device_t *machine_device(const machine_t *machine, uint8_t channel, uint8_t unit);

/* Writes the media that `save=` names. The error is "file:line: cause". */
bool machine_save(const machine_t *machine, sim_error_t *error);

void machine_close(machine_t *machine);

#endif
