#include "cli/interface_options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* Anything longer would overflow when it is added up. */
#define MAX_TIME (WAVE_S * INT64_MAX)

bool interface_options_read_time(const arguments_t *arguments, const char *name, wave_time_t *time,
                                 sim_error_t *error)
{
    const char *text = arguments_value(arguments, name);

    if (text == NULL) {
        return true;
    }
    if (!wave_time_parse(text, time, error)) {
        return error_set(error, "--%s: %s", name, error->text);
    }
    return (*time<MAX_TIME && * time> - MAX_TIME) || error_set(error, "--%s is too large", name);
}

bool interface_options_read_duration(const arguments_t *arguments, const char *name,
                                     wave_time_t *time, sim_error_t *error)
{
    if (arguments_value(arguments, name) == NULL) {
        return true;
    }
    return interface_options_read_time(arguments, name, time, error) &&
           (*time >= 0 || error_set(error, "--%s cannot be negative", name));
}

bool interface_options_read_rate(const arguments_t *arguments, uint64_t *rate, sim_error_t *error)
{
    const char *text = arguments_value(arguments, "sample-rate");

    return text == NULL || wave_time_parse_rate(text, rate, error) ||
           error_set(error, "--sample-rate: %s", error->text);
}

static bool read_rules(const char *text, rule_set_t *rules, sim_error_t *error)
{
    bool valid = true;

    do {
        const size_t length = strcspn(text, ", ");
        char *word = memory_printf("%.*s", (int)length, text);
        rule_t rule = 0;

        valid = rule_parse(word, &rule, error);
        rules->has[rule] = valid;
        free(word);
        text += length + strspn(text + length, ", ");
    } while (valid && *text != '\0');
    return valid;
}

bool interface_options_read_waivers(const arguments_t *arguments, rule_set_t *waived,
                                    sim_error_t *error)
{
    const value_list_t list = arguments_list(arguments, "waive");

    for (size_t i = 0; i < list.count; i++) {
        if (!read_rules(list.items[i], waived, error)) {
            return error_set(error, "--waive: %s", error->text);
        }
    }
    return true;
}

bool interface_options_read_streamers(const arguments_t *arguments, device_set_t *streamers,
                                      sim_error_t *error)
{
    const value_list_t list = arguments_list(arguments, "streaming");

    for (size_t i = 0; i < list.count; i++) {
        if (!device_set_parse(streamers, list.items[i], error)) {
            return error_set(error, "--streaming: %s", error->text);
        }
    }
    return true;
}

bool interface_options_read_source(const arguments_t *arguments, capture_source_t *source,
                                   sim_error_t *error)
{
    if (arguments->operand_count != 1) {
        return error_set(error, "name one capture");
    }
    *source = (capture_source_t){
        .path = arguments->operands[0],
        .scope = arguments_value(arguments, "scope"),
        .map_path = arguments_value(arguments, "map"),
        .resolution = -1,
    };
    return interface_options_read_rate(arguments, &source->sample_rate, error) &&
           interface_options_read_streamers(arguments, &source->streamers, error) &&
           interface_options_read_duration(arguments, "resolution", &source->resolution, error);
}

static void mention_missing_probes(const capture_source_t *source, const map_t *map,
                                   const capture_t *capture)
{
    size_t found = 0;

    for (size_t i = 0; i < map->count; i++) {
        found += capture->probe_found[i] ? 1 : 0;
    }
    for (size_t i = 0; i < map->count && (found != 0 || !source->map_may_miss); i++) {
        const map_entry_t *entry = &map->entries[i];

        if (!capture->probe_found[i]) {
            (void)fprintf(stderr, "%s:%u: warning: %s has no probe '%s' that fits %s\n", map->path,
                          entry->line, source->path, entry->probe, line_name(entry->contact.line));
        }
    }
}

static bool can_show_streams(const capture_source_t *source, const capture_t *capture,
                             sim_error_t *error)
{
    for (size_t i = 0; i < capture->tap_count; i++) {
        const tap_t *tap = &capture->taps[i];

        if ((tap->probes.control & HIGH_SPEED_LINES) != HIGH_SPEED_LINES) {
            return error_set(error, "%s: --streaming needs both data_in and data_out%s%s",
                             source->path,
                             capture->tap_count > 1 ? ", and --scope can leave out " : "",
                             capture->tap_count > 1 ? tap->scope : "");
        }
    }
    return true;
}

bool interface_options_open(capture_source_t *source, capture_t *capture, sim_error_t *error)
{
    map_t map = {0};
    const capture_request_t request = {source->scope, &map, source->sample_rate};

    *capture = (capture_t){0};

    const bool opened = (source->map_path == NULL || map_read(&map, source->map_path, error)) &&
                        capture_open(capture, source->path, &request, error);
    if (opened) {
        mention_missing_probes(source, &map, capture);
        if (source->resolution < 0) {
            source->resolution = capture_resolution(capture);
        }
    }
    map_free(&map);
    return opened && (source->streamers.count == 0 || can_show_streams(source, capture, error));
}

void interface_options_mention_others(const capture_t *capture, const char *option)
{
    if (capture->tap_count == 1) {
        return;
    }
    (void)fprintf(stderr, "%s: taking %s; %s chooses among the others:", capture->reader->path,
                  capture->taps[0].scope, option);
    for (size_t i = 1; i < capture->tap_count; i++) {
        (void)fprintf(stderr, " %s", capture->taps[i].scope);
    }
    (void)fputc('\n', stderr);
}
