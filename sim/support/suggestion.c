#include "support/suggestion.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

enum {
    LONGEST_WORD = 63,
    CHARACTERS_PER_SLIP = 3,
    MOST_SLIPS = 3,
    SHORTEST_PART = 3,
    SLIPS_OF_A_PART = MOST_SLIPS + 1,
    TOO_FAR = SLIPS_OF_A_PART + 1,
};

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* The Damerau-Levenshtein distance, in its restricted form: slips[i][j] is that between the first
 * i characters of a and the first j of b. */
static size_t count_slips(const char *a, size_t a_length, const char *b, size_t b_length)
{
    uint8_t slips[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};

    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t fewest = i + j;

            if (i > 0 && j > 0) {
                const size_t wrong = same_letter(a[i - 1], b[j - 1]) ? 0 : 1;

                fewest = least(slips[i - 1][j], slips[i][j - 1]) + 1;
                fewest = least(fewest, slips[i - 1][j - 1] + wrong);
            }
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                fewest = least(fewest, (size_t)slips[i - 2][j - 2] + 1);
            }
            slips[i][j] = (uint8_t)fewest;
        }
    }
    return slips[a_length][b_length];
}

static bool is_part_of(const suggestion_t *suggestion, const char *offer)
{
    for (const char *rest = offer; *rest != '\0'; rest++) {
        if (strncasecmp(rest, suggestion->word, suggestion->length) == 0) {
            return true;
        }
    }
    return false;
}

static size_t rate(const suggestion_t *suggestion, const char *offer)
{
    const size_t length = suggestion->length;
    const size_t offer_length = strlen(offer);

    if (length > LONGEST_WORD || offer_length > LONGEST_WORD) {
        return TOO_FAR;
    }

    const size_t slips = count_slips(suggestion->word, length, offer, offer_length);
    const size_t longer = length > offer_length ? length : offer_length;
    if (slips <= least(longer / CHARACTERS_PER_SLIP, MOST_SLIPS)) {
        return slips;
    }
    return length >= SHORTEST_PART && is_part_of(suggestion, offer) ? SLIPS_OF_A_PART : TOO_FAR;
}

suggestion_t suggestion_for(const char *word, size_t length)
{
    return (suggestion_t){.word = word, .length = length, .best_slips = TOO_FAR};
}

void suggestion_offer(suggestion_t *suggestion, const char *offer)
{
    const size_t slips = rate(suggestion, offer);

    if (slips < suggestion->best_slips) {
        suggestion->best = offer;
        suggestion->best_slips = slips;
    }
}

static bool tell(const suggestion_t *suggestion, const char *prefix, sim_error_t *error)
{
    return suggestion->best != NULL &&
           error_set(error, "%s; did you mean '%s%s'?", error->text, prefix, suggestion->best);
}

bool suggestion_tell(const suggestion_t *suggestion, sim_error_t *error)
{
    return tell(suggestion, "", error);
}

bool suggestion_tell_option(const suggestion_t *suggestion, sim_error_t *error)
{
    return tell(suggestion, "--", error);
}

bool suggest_model(const char *word, sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(word, strlen(word));

    for (size_t i = 0; chan360_channel_kinds[i] != NULL; i++) {
        suggestion_offer(&suggestion, chan360_channel_kinds[i]->name);
    }
    return suggestion_tell(&suggestion, error);
}

bool suggest_signal(const chan360_channel_kind_t *kind, const char *word, size_t length,
                    sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(word, length);

    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        suggestion_offer(&suggestion, chan360_signal_at(kind, i)->name);
    }
    return suggestion_tell(&suggestion, error);
}
