/* What the narrators speak to. Besides lines it takes the places where a reader may want to stop,
 * which edge caused which, and times worth measuring. All are of the present moment. */
#ifndef SIM_REPORT_TELLER_H
#define SIM_REPORT_TELLER_H

#include "report/story.h"

typedef enum {
    MARK_STEP,
    MARK_BYTE,
    MARK_CCW,
    MARK_KIND_COUNT
} mark_kind_t;

typedef struct {
    uint64_t *ns; /* ascending */
    size_t count;
    size_t capacity;
} times_t;

/* The latest change of `cause` brought about the change of `effect` at this time. An effect may
 * have several, of which the first is the nearest. */
typedef struct {
    uint64_t time_ns;
    const char *cause;
    const char *effect;
} link_t;

typedef struct {
    uint64_t from_ns;
    uint64_t to_ns;
    char *name;
    bool is_expected; /* by the scenario */
} measure_t;

/* What is kept for a drawing. */
typedef struct {
    story_t story;
    times_t marks[MARK_KIND_COUNT];
    link_t *links;
    size_t link_count;
    size_t link_capacity;
    measure_t *measures;
    size_t measure_count;
    size_t measure_capacity;
} telling_t;

typedef struct {
    uint8_t channel;
    uint64_t time_ns;
    story_listener_t *listener; /* NULL: nobody listens at this time */
    void *context;
    telling_t *kept; /* NULL: nothing is kept at this time */
    uint64_t ccws;   /* taken up so far */
    uint64_t ccw_ns; /* when the work on the latest began */
} teller_t;

/* Voices for lines that are never folded, and for those that are shown once for each CCW. */
extern const voice_t PROGRAM_VOICE;
extern const voice_t TROUBLE_VOICE;
extern const voice_t STEP_VOICE;
extern const voice_t ROUTINE_STEP_VOICE;

/* The same voice, for lines that begin with this unit's device address. */
voice_t voice_about(voice_t voice, uint8_t unit);

void tell(teller_t *teller, voice_t voice, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Counts and marks a CCW. The caller then tells of it, with `opens_ccw`. */
void teller_begin_ccw(teller_t *teller, uint64_t began_ns);

void teller_mark(teller_t *teller, mark_kind_t kind);
void teller_link(teller_t *teller, const char *cause, const char *effect);
void teller_measure(teller_t *teller, const char *name, uint64_t from_ns);

void times_add(times_t *times, uint64_t time_ns);

/* An index, which is `count` if no time is later. */
size_t times_first_after(const times_t *times, uint64_t time_ns);

/* Copies the name. */
void telling_add_measure(telling_t *telling, measure_t measure, const char *name);
void telling_free(telling_t *telling);

#endif
