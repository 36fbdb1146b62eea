/* Card decks, as text or as EBCDIC images. */
#include "harness.h"
#include "media/deck.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = harness_file("input.txt", data, size);
    deck_t deck;
    sim_error_t error;

    if (deck_read(&deck, path, DECK_BY_CONTENT, &error)) {
        deck_free(&deck);
    } else {
        harness_check_refusal(&error, path);
    }
    return 0;
}
