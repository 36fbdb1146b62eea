/* One line of a scenario, cut into words.
 *
 * Blanks separate words and # starts a comment, except inside quotes. A constant (C'A B', X'C1',
 * F'80') keeps its quotes. Double quotes, which protect a file's name, are removed. */
#ifndef SIM_SCENARIO_WORDS_H
#define SIM_SCENARIO_WORDS_H

#include <stddef.h>

#include "support/error.h"

typedef struct {
    const char **items;
    size_t count;
    char *characters; /* what `items` point into */
} words_t;

/* On failure nothing needs freeing. */
bool words_split(words_t *words, const char *line, sim_error_t *error);

void words_free(words_t *words);

/* Whether a word starts as a constant of this type ('C', 'F' or 'X'), in either case. */
bool words_is_constant(const char *word, char type);

/* The first `length` characters, as a new string. */
char *words_lower_case_copy(const char *text, size_t length);

#endif
