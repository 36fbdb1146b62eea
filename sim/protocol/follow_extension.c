/* How the marks and the second bus move the interface on (FIPS 60-2, 2.9.1). They have no edges of
 * their own: a tag that rises with them sees their new levels. */
#include "protocol/follow.h"

void interface_take_extension(interface_t *at, const extension_t *extension)
{
    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        if (bus_differs(at->extension.lanes[lane], extension->lanes[lane], BUS_ALL)) {
            at->lane_changed[lane] = at->now;
        }
    }
    at->extension = *extension;
    at->channel_is_wide = at->channel_is_wide || extension->lanes[LANE_MARKS_OUT].bits != 0;
    at->lingering = at->lingering && interface_in_lines_are_up(at);
}

line_t interface_extension_in_line(const interface_t *at)
{
    static const line_t IN_LINES[] = {BUS_1_IN, BUS_1_IN_PARITY, MARK_0_IN, MARK_1_IN,
                                      MARK_IN_PARITY};

    for (size_t i = 0; i < sizeof IN_LINES / sizeof IN_LINES[0]; i++) {
        const line_t line = IN_LINES[i];

        if ((at->extension.lanes[line_lane(line)].bits & line_bits(line)) != 0) {
            return line;
        }
    }
    return NO_LINE;
}

/* As operational in rises. A unit that raises no mark moves one byte at a time. */
void follow_early_width(interface_t *at)
{
    const bus_t marks = at->extension.lanes[LANE_MARKS_IN];

    at->unit_kind = UNIT_UNSEEN;
    at->early_width = WIDTH_UNKNOWN;
    if (at->origin != ORIGIN_SELECTION) {
        return;
    }
    if (marks.bits != 0) {
        at->unit_kind = UNIT_WIDE;
        at->early_width = marks_width(marks);
    } else if (marks.known == BUS_ALL) {
        at->early_width = WIDTH_NARROW;
    }
}

/* Only a wide unit marks its address. */
void follow_marks_under_address(interface_t *at)
{
    if (at->tag.marks.bits != 0) {
        at->unit_kind = UNIT_WIDE;
    } else if (at->unit_kind == UNIT_UNSEEN && (at->tag.marks.known & MARK_0) != 0) {
        at->unit_kind = UNIT_NARROW;
    }
}
