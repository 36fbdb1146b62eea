#include "common/storage_port.h"

#include "chan360/architecture.h"
#include "common/logic.h"
#include "common/parity.h"

enum {
    ADDRESS_BYTES = 3,
};

chan360_bcu_out_t chan360_storage_port_lines(const chan360_storage_port_t *q,
                                             const chan360_storage_order_t *order,
                                             const chan360_bcu_in_t *in)
{
    chan360_bcu_out_t out = {.storage_request = q->request && !in->data_request};

    if (in->bcu_response && (q->request || q->addressed)) {
        out.sab = order->address / CHAN360_DOUBLEWORD;
        out.sab_parity = parity_of_bytes((uint64_t)out.sab * CHAN360_DOUBLEWORD, ADDRESS_BYTES);
        out.key = order->key;
        out.key_parity = parity_of(order->key);
        out.marks = order->marks;
        out.marks_parity = parity_of(order->marks);
        out.store = order->marks != 0;
        out.address_valid = q->addressed && !chan360_timer_running(q->address_delay);
    }
    if (in->data_request && q->addressed) {
        out.sbi = order->marks != 0 ? order->data : 0;
        out.sbi_parity = parity_of_bytes(out.sbi, CHAN360_DOUBLEWORD);
    }
    return out;
}

/* The port makes the parity of what it stores, so a store is done with its advance pulse. */
void chan360_storage_port_tick(chan360_storage_port_t *d, const chan360_storage_port_t *q,
                               const chan360_storage_order_t *order, const chan360_bcu_in_t *in,
                               bool wanted, bool taken)
{
    const bool begins = wanted && !q->busy;
    const bool accepting = q->request && q->addressed && in->accept && in->data_request;
    const bool advancing = q->accepted && in->advance;
    const bool stored = advancing && order->marks != 0;
    const bool has_data = chan360_timer_ending(q->advance_delay);
    const bool is_checking = chan360_timer_running(q->check_delay);

    d->busy = latch(q->busy, begins, q->done && taken);
    d->request = latch(q->request, begins, accepting);
    d->addressed =
        latch(q->addressed, q->request && in->bcu_response, !in->bcu_response && !in->data_request);
    d->accepted = latch(q->accepted, accepting, advancing);
    d->done = latch(q->done, stored || chan360_timer_ending(q->check_delay), q->done && taken);
    if (has_data) {
        d->word = in->sbo;
    }
    d->invalid_address = latch(q->invalid_address, advancing && in->invalid_address, begins);
    d->protection_check = latch(q->protection_check, advancing && in->protection_check, begins);
    d->address_check = latch(q->address_check, advancing && in->address_check, begins);
    d->data_check = latch(q->data_check, is_checking && in->data_check, begins);
    d->address_delay =
        chan360_timer_next(q->address_delay, !in->bcu_response, STORAGE_ADDRESS_VALID_NS);
    d->advance_delay =
        chan360_timer_next(q->advance_delay, advancing && !stored, STORAGE_ADVANCE_NS);
    d->check_delay = chan360_timer_next(q->check_delay, has_data, STORAGE_DATA_CHECK_NS);
}
