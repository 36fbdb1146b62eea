/* Finds the word that a mistyped one was meant to be.
 *
 *     suggestion_t suggestion = suggestion_for(word, strlen(word));
 *
 *     suggestion_offer(&suggestion, "wait");
 *     suggestion_offer(&suggestion, "waive");
 *     error_set(error, "unknown statement '%s'", word);
 *     return suggestion_tell(&suggestion, error);
 *
 * A slip is a character too many, too few or wrong, or two neighbours exchanged; letter case does
 * not count. The best offer has the fewest slips, and no more than one in three characters. Failing
 * that, it is one that has the whole word in it. Among equals the first wins. */
#ifndef SIM_SUPPORT_SUGGESTION_H
#define SIM_SUPPORT_SUGGESTION_H

#include <stddef.h>

#include "chan360/channel.h"
#include "support/error.h"

typedef struct {
    const char *word;
    size_t length;
    const char *best; /* NULL: no offer has come near */
    size_t best_slips;
} suggestion_t;

/* The word and the offers are not copied. */
suggestion_t suggestion_for(const char *word, size_t length);
void suggestion_offer(suggestion_t *suggestion, const char *offer);

/* These add "; did you mean 'BEST'?" to the error, if there is a best. They return false. */
bool suggestion_tell(const suggestion_t *suggestion, sim_error_t *error);
bool suggestion_tell_option(const suggestion_t *suggestion, sim_error_t *error); /* '--BEST' */

/* The same, with every channel model on offer, or every signal of one. */
bool suggest_model(const char *word, sim_error_t *error);
bool suggest_signal(const chan360_channel_kind_t *kind, const char *word, size_t length,
                    sim_error_t *error);

#endif
