#include "protocol/features.h"

static const struct {
    rule_t first;
    rule_t last;
    line_set_t lines;
    line_set_t signs; /* one of these shows that it is in use; 0: it is streaming */
} FEATURES[] = {
    {IF(66), IF(69), EXTENSION_LINES, EXTENSION_LINES & ~LINE(MARK_0_IN)},
    {IF(70), IF(72), LINE(DISCONNECT_IN), LINE(DISCONNECT_IN)},
    {IF(73), IF(74), LINE(MARK_0_IN), LINE(MARK_0_IN)},
    {IF(75), IF(76), HIGH_SPEED_LINES, HIGH_SPEED_LINES},
    {IF(77), IF(86), HIGH_SPEED_LINES, 0},
};

features_t features_in_use(probes_t probes, bool streams)
{
    const line_set_t probed = probes_lines(probes);
    features_t features = {.lines = BASIC(LINE(LINE_COUNT) - 1)};

    for (rule_t rule = FIRST_RULE; rule < FEATURES[0].first; rule++) {
        features.rules.has[rule] = true;
    }
    for (size_t i = 0; i < sizeof FEATURES / sizeof FEATURES[0]; i++) {
        const line_set_t signs = FEATURES[i].signs;
        const bool is_in_use = signs != 0 ? (signs & probed) != 0 : streams;

        features.lines |= is_in_use ? FEATURES[i].lines : 0;
        for (rule_t rule = FEATURES[i].first; rule <= FEATURES[i].last; rule++) {
            features.rules.has[rule] = is_in_use;
        }
    }
    return features;
}
