/* What a unit shows under an in tag, and how many bytes the marks make of it (FIPS 60-2, 2.9.1). */
#ifndef SIM_PROTOCOL_OFFER_H
#define SIM_PROTOCOL_OFFER_H

#include "protocol/lines.h"

/* Of a transfer, in bytes. */
enum {
    WIDTH_UNKNOWN = 0,
    WIDTH_NARROW = 1,
    WIDTH_WIDE = 2,
};

typedef struct {
    line_t line;
    bus_t byte;
    bus_t second; /* on bus 1 in */
    bus_t marks;
} offer_t;

/* Only marks that are wholly known and well formed tell a width. */
static inline uint8_t marks_width(bus_t marks)
{
    if ((marks.bits & MARK_0) == 0 || !bus_has_good_parity(marks)) {
        return WIDTH_UNKNOWN;
    }
    return (marks.bits & MARK_1) != 0 ? WIDTH_WIDE : WIDTH_NARROW;
}

/* Whether they claim bus 1, whatever their parity. */
static inline bool marks_are_wide(bus_t marks)
{
    return (marks.bits & MARK_1) != 0 && (marks.known & ~marks.bits & MARK_0) == 0;
}

/* Whether two bytes move: the unit asks for that, and the channel is not seen to decline. */
static inline bool marks_agree_on_two(bus_t in, bus_t out)
{
    return marks_are_wide(in) && (marks_are_wide(out) || (out.known & MARK_1) == 0);
}

#endif
