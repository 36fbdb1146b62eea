/* The C model as a twin. In lock step it computes every tick. One that skips computes only those in
 * which more can happen than that timers count. */
#include <stdlib.h>
#include <string.h>

#include "engines/idle.h"
#include "engines/state.h"
#include "engines/twin.h"
#include "support/memory.h"

typedef struct {
    twin_t twin;
    const chan360_channel_kind_t *kind;
    void *spare_state;
    idle_t idle;
    bool is_upset;
} model_twin_t;

static void give_edge(model_twin_t *model)
{
    void *next = model->spare_state;

    model->kind->tick(next, model->twin.state);
    model->spare_state = model->twin.state;
    model->twin.state = next;
}

static bool step(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                 sim_error_t *error)
{
    model_twin_t *model = (model_twin_t *)twin;

    (void)error;
    if (clock == TWIN_EDGE) {
        give_edge(model);
    }
    state_connect(model->kind, twin->state, inputs);
    model->kind->settle(twin->state);
    return true;
}

static bool step_or_count(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                          sim_error_t *error)
{
    model_twin_t *model = (model_twin_t *)twin;

    (void)error;
    if (clock == TWIN_EDGE && twin->slack != 0) {
        idle_skip(&model->idle, twin->state, 1);
        twin->slack--;
    } else if (clock == TWIN_EDGE) {
        give_edge(model);
        twin->slack =
            model->is_upset ? 0 : idle_slack(&model->idle, model->spare_state, twin->state);
        model->is_upset = false;
    }

    chan360_ports_t *ports = twin->state;

    /* Padding that differs only makes the channel compute a tick that it could have spared. */
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison)
    if (twin->slack == 0 || memcmp(&ports->in, inputs[0], sizeof ports->in) != 0) {
        ports->in = *inputs[0];
        twin->slack = 0;
        model->kind->settle(twin->state);
    }
    return true;
}

void model_twin_skip(twin_t *twin, uint32_t ticks)
{
    model_twin_t *model = (model_twin_t *)twin;

    idle_skip(&model->idle, twin->state, ticks);
    twin->slack -= ticks;
    if (twin->slack == 0) {
        model->kind->settle(twin->state);
    }
}

void model_twin_upset(twin_t *twin)
{
    model_twin_t *model = (model_twin_t *)twin;

    model->is_upset = true;
    twin->slack = 0;
    model->kind->settle(twin->state);
}

static void close_twin(twin_t *twin)
{
    model_twin_t *model = (model_twin_t *)twin;

    idle_free(&model->idle);
    free(model->spare_state);
    free(twin->state);
    free(model);
}

twin_t *model_twin_open(const chan360_channel_kind_t *kind, bool skips)
{
    model_twin_t *model = memory_new(1, sizeof *model);

    model->twin = (twin_t){.state = state_new(kind), .step = step, .close = close_twin};
    model->kind = kind;
    model->spare_state = state_new(kind);
    if (skips && kind->machine == NULL) { /* a shared machine never stands still */
        idle_init(&model->idle, kind);
        model->twin.step = step_or_count;
    }
    return &model->twin;
}
