/* The narration of `chan360 explain`, as text on standard output. */
#ifndef SIM_CLI_EXPLAIN_TEXT_H
#define SIM_CLI_EXPLAIN_TEXT_H

#include "report/account.h"
#include "report/fold.h"

typedef struct {
    folder_t folder;
    bool unfolded;
    uint64_t printed_ns; /* the time of the latest line */
    bool has_printed;
} explain_text_t;

/* Must stay where it is from then on. */
void explain_text_start(explain_text_t *text, level_t level, bool unfolded);

/* A story_listener_t, whose context is the explain_text_t. */
void explain_text_line(void *context, const story_line_t *line);

/* Ends with where the time went. */
void explain_text_finish(explain_text_t *text, const account_t *account);

#endif
