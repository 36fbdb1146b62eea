/* A probe map: which probe of a logic analyser is on which line of the interface.
 *
 *     D0 = select_out
 *     "Channel 3" = not service_in
 *     D8 = bus_in_0
 */
#ifndef SIM_PROTOCOL_MAP_H
#define SIM_PROTOCOL_MAP_H

#include "protocol/lines.h"
#include "support/error.h"

enum {
    WHOLE_BUS = -1,
};

/* One of the interface's signals, or one bit of a bus. */
typedef struct {
    line_t line;
    int bit; /* of a bus, from 0 for the most significant, or WHOLE_BUS; 0 for any other line */
} contact_t;

typedef struct {
    char *probe;
    contact_t contact;
    bool inverted;
    unsigned line; /* in the file */
} map_entry_t;

/* All zero is no map. */
typedef struct {
    const char *path;
    map_entry_t *entries;
    size_t count;
    size_t capacity;
} map_t;

/* On failure the error is "file:line: cause". Free the map whatever the outcome. */
bool map_read(map_t *map, const char *path, sim_error_t *error);
void map_free(map_t *map);

/* Whether a name is a contact's: "select_out", "Select Out", "bus_in_0", "bus_in_p". */
bool map_find_contact(const char *name, contact_t *contact);

#endif
