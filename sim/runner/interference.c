#include "runner/interference.h"

static const double PERCENT = 100.0;

interference_t interference_start(const chan360_channel_kind_t *const kinds[CHAN360_MAX_CHANNELS])
{
    interference_t interference = {0};

    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (kinds[channel] != NULL && chan360_find_signal(kinds[channel], "data_flow.borrowed")) {
            interference.borrows[channel] = true;
            interference.is_measured = true;
        }
    }
    return interference;
}

void interference_observe(interference_t *interference, const bench_t *bench)
{
    if (!interference->is_measured) {
        return;
    }

    const chan360_system_t *system = bench_system(bench);
    const uint64_t step_ns = bench_time_ns(bench) - interference->observed_ns;

    interference->observed_ns += step_ns;
    if (chan360_system_cpu_busy(system)) {
        return;
    }
    interference->cpu_ns += step_ns;
    for (uint8_t i = 0; i < system->channel_count; i++) {
        const uint8_t channel = system->numbers[i];
        const chan360_ports_t *ports = bench_leading_state(bench, channel);

        if (interference->borrows[channel] && ports->out.data_flow.borrowed) {
            interference->borrowed_ns[channel] += step_ns;
        }
    }
}

uint64_t interference_borrowed_ns(const interference_t *interference)
{
    uint64_t total = 0;

    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        total += interference->borrowed_ns[channel];
    }
    return total;
}

double interference_percent(const interference_t *interference, uint64_t borrowed_ns)
{
    if (interference->cpu_ns == 0) {
        return 0;
    }
    return PERCENT * (double)borrowed_ns / (double)interference->cpu_ns;
}
