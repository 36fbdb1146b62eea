/* The C model as a twin. */
#include <stdlib.h>

#include "engines/state.h"
#include "engines/twin.h"
#include "support/memory.h"

typedef struct {
    twin_t twin;
    const chan360_channel_kind_t *kind;
    void *previous_state;
} model_twin_t;

static bool step(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                 sim_error_t *error)
{
    model_twin_t *model = (model_twin_t *)twin;

    (void)error;
    if (clock == TWIN_EDGE) {
        void *next = model->previous_state;

        model->kind->tick(next, twin->state);
        model->previous_state = twin->state;
        twin->state = next;
    }
    state_connect(model->kind, twin->state, inputs);
    model->kind->settle(twin->state);
    return true;
}

static void close_twin(twin_t *twin)
{
    model_twin_t *model = (model_twin_t *)twin;

    free(model->previous_state);
    free(twin->state);
    free(model);
}

twin_t *model_twin_open(const chan360_channel_kind_t *kind)
{
    model_twin_t *model = memory_new(1, sizeof *model);

    model->twin = (twin_t){.state = state_new(kind), .step = step, .close = close_twin};
    model->kind = kind;
    model->previous_state = state_new(kind);
    return &model->twin;
}

const void *model_twin_previous_state(const twin_t *twin)
{
    return ((const model_twin_t *)twin)->previous_state;
}
