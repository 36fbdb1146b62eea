/* How a channel divides its units among interfaces and subchannels, and what it has that not every
 * channel has. This is all that the oracle takes from a kind of channel and from its jumpers. */
#ifndef SIM_ORACLE_LAYOUT_H
#define SIM_ORACLE_LAYOUT_H

#include "chan360/channel.h"
#include "oracle/storage.h"
#include "scenario/scenario.h"

typedef struct {
    bool is_multiplexer;
    bool is_block_multiplexer;
    uint8_t interfaces; /* that are installed; none if there is no such channel */
    uint8_t (*interface_of)(uint8_t unit);
    unsigned pool; /* its subchannels, if they come from a pool; otherwise zero */
    bool has_shared_subchannels;

    bool checks_first; /* it checks a CCW before it selects, and takes the 2870's other choices */
    bool is_system_370;
    bool has_ida;
    bool has_retry;
    bool has_two_bytes;
    bool hears_late; /* that storage has refused a store, as on a Model 91 */
    uint8_t buffer_bytes;
    const chan360_logout_t *logout; /* NULL if it has none */
} layout_t;

layout_t layout_of_kind(const chan360_channel_kind_t *kind, const chan360_jumpers_t *jumpers);
layout_t layout_of(const scenario_channel_t *channel);

/* It need not be installed. */
uint8_t layout_interface(const layout_t *layout, uint8_t unit);

/* Whether the interface has many subchannels. Otherwise its units share one. */
bool layout_is_multiplex(const layout_t *layout, uint8_t interface);

bool layout_shares_subchannel(const layout_t *layout, uint8_t unit, uint8_t other);

/* Whether a block multiplexer serves the unit as a selector channel would. */
bool layout_keeps_connected(const layout_t *layout, uint8_t unit);

/* Stores the word that Store Channel ID does. */
void layout_store_id(const layout_t *layout, storage_t *storage);

/* Makes the place of the logout unpredictable. */
void layout_blur_logout(const layout_t *layout, storage_t *storage);

#endif
