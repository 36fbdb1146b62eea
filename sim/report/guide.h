/* What `explain` knows about the inside of one kind of channel. States are in the C model's layout,
 * whichever twin they come from, so a guide reads only what the signal table has. */
#ifndef SIM_REPORT_GUIDE_H
#define SIM_REPORT_GUIDE_H

#include "chan360/channel.h"
#include "report/budget.h"
#include "report/teller.h"

typedef enum {
    IN_HEXADECIMAL,
    IN_DECIMAL,
    IN_BITS, /* eight of them */
} row_style_t;

/* A row of a timing diagram. A list of them ends with a NULL signal. */
typedef struct {
    const char *signal;
    const char *label;
    levels_told_t levels; /* at which a diagram has it, if it changes */
    row_style_t style;
} guide_row_t;

/* The rows of one interface, whose labels begin with `name`. */
/* clang-format off */
#define GUIDE_INTERFACE_ROWS(bus, name)                                                            \
    {bus ".request_in", name "request in", .levels = FROM_SEQUENCES},                              \
    {bus ".bus_out", name "bus out", .levels = FROM_SEQUENCES},                                    \
    {bus ".address_out", name "address out", .levels = FROM_SEQUENCES},                            \
    {bus ".select_out", name "select out", .levels = FROM_SEQUENCES},                              \
    {bus ".select_in", name "select in", .levels = FROM_SEQUENCES},                                \
    {bus ".operational_in", name "operational in", .levels = AT_ALL_LEVELS},                       \
    {bus ".address_in", name "address in", .levels = FROM_SEQUENCES},                              \
    {bus ".command_out", name "command out", .levels = FROM_SEQUENCES},                            \
    {bus ".status_in", name "status in", .levels = FROM_SEQUENCES},                                \
    {bus ".service_in", name "service in", .levels = AT_ALL_LEVELS},                               \
    {bus ".service_out", name "service out", .levels = FROM_SEQUENCES},                            \
    {bus ".suppress_out", name "suppress out", .levels = FROM_SEQUENCES},                          \
    {bus ".bus_in", name "bus in", .levels = FROM_SEQUENCES}
/* clang-format on */

typedef struct {
    const chan360_channel_kind_t *kind;
    size_t memory_size; /* of what `narrate` remembers, which starts zeroed */

    /* Tells what one clock edge did, from the states on either side of it. */
    void (*narrate)(teller_t *teller, void *memory, const void *before, const void *now);
    activity_t (*activity)(const void *state);
    const guide_row_t *rows;

    const char *picture; /* the name of its file in page/ */

    /* What `narrate` works out for the picture, because no signal has it. These lie in its memory.
     * The list ends with a NULL name, or is NULL. */
    const chan360_signal_t *inferred;

    bool polls_unasked;     /* it does not wait for request in */
    bool tells_tags;        /* `narrate` says at the finest level why each out tag rises */
    const char *step_name;  /* what lies between two marks of MARK_STEP */
    const char *idle_words; /* what the channel does in ACTIVITY_IDLE */
    const char *timer_note; /* what `timers=short` changes */
} guide_t;

extern const guide_t IBM2860_GUIDE;
extern const guide_t IBM2870_GUIDE;
extern const guide_t IBM2040_MULTIPLEXER_GUIDE;
extern const guide_t IBM2040_SELECTOR_GUIDE;
extern const guide_t AMDAHL470_SELECTOR_GUIDE;
extern const guide_t AMDAHL470_BYTE_GUIDE;
extern const guide_t AMDAHL470_BLOCK_GUIDE;

/* Every kind has one. */
const guide_t *guide_of(const chan360_channel_kind_t *kind);

/* NULL if the guide has no row for the signal, whose label is then its name. */
const guide_row_t *guide_row(const guide_t *guide, const chan360_signal_t *signal);
const char *guide_label(const guide_t *guide, const chan360_signal_t *signal);

const char *guide_activity_meaning(const guide_t *guide, activity_t activity);

#endif
