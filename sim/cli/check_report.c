#include "cli/check_report.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "cli/step_text.h"
#include "protocol/features.h"

enum {
    SHOWN_PER_RULE = 20, /* as text */
};

/* The least grid that is worth a hint. */
#define COARSE_GRID (2 * WAVE_NS)

/* A rule that was judged only at times, or only on some interfaces, is judged in part. */
static rule_reach_t reach_of(const capture_t *capture, rule_t rule)
{
    rule_reach_t best = RULE_BEYOND_CONNECTOR;
    rule_reach_t worst = RULE_JUDGED;

    for (size_t i = 0; i < capture->tap_count; i++) {
        const tap_t *tap = &capture->taps[i];
        const rule_reach_t ever = rule_reach(rule, tap->seen);
        const rule_reach_t always = rule_reach(rule, probes_without(tap->seen, tap->undefined));

        best = ever < best ? ever : best;
        worst = always > worst ? always : worst;
    }
    return best == worst ? best : RULE_JUDGED_IN_PART;
}

static features_t features_of(const check_report_t *report)
{
    probes_t anywhere = {0};

    for (size_t i = 0; i < report->capture->tap_count; i++) {
        anywhere = probes_in_either(anywhere, report->capture->taps[i].probes);
    }
    return features_in_use(anywhere, report->options->streamers.count != 0);
}

static rule_set_t rules_with(const check_report_t *report, rule_reach_t reach)
{
    const features_t features = features_of(report);
    rule_set_t rules = {{false}};

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        rules.has[rule] = features.rules.has[rule] && reach_of(report->capture, rule) == reach;
    }
    return rules;
}

static uint64_t count_gaps(const capture_t *capture)
{
    uint64_t gaps = 0;

    for (size_t i = 0; i < capture->tap_count; i++) {
        gaps += capture->taps[i].gaps;
    }
    return gaps;
}

bool check_report_begin(check_report_t *report, sim_error_t *error)
{
    if (!report->json) {
        return true;
    }
    report->warnings_json = tmpfile();
    if (report->warnings_json == NULL) {
        return error_set(error, "cannot make a temporary file: %s", strerror(errno));
    }
    printf("{\"violations\": [");
    return true;
}

void check_report_finding(check_report_t *report, const tap_t *tap, const finding_t *finding)
{
    const bool is_warning = rule_is_warning(finding->rule);
    const uint64_t number = is_warning ? ++report->warnings : ++report->violations;

    report->counts[finding->rule]++;
    if (report->json) {
        FILE *stream = is_warning ? report->warnings_json : stdout;
        json_t *object = json_object();

        put_text(object, "rule", rule_id(finding->rule).text);
        put_time(object, "time_ns", finding->time);
        put_text(object, "message", finding->message);
        put_text(object, "party", rule_party(finding->rule));
        put_text(object, "scope", tap->scope);
        (void)fputs(number > 1 ? ", " : "", stream);
        print_json(stream, object);
    } else if (report->counts[finding->rule] <= SHOWN_PER_RULE) {
        const bool names_scope = report->capture->tap_count > 1;

        print_time_column(finding->time);
        printf("%s%s%s%s (%s): %s\n", names_scope ? tap->scope : "", names_scope ? ": " : "",
               is_warning ? "warning " : "", rule_id(finding->rule).text, rule_party(finding->rule),
               finding->message);
    }
}

bool check_report_is_whole(const check_report_t *report, sim_error_t *error)
{
    FILE *kept = report->warnings_json;

    return kept == NULL || (fflush(kept) == 0 && ferror(kept) == 0) ||
           error_set(error, "cannot keep the warnings in a temporary file; is the disk full?");
}

/* JSON */

static void put_rules(json_t *object, const char *key, rule_set_t rules)
{
    json_t *array = put_array(object, key);

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (rules.has[rule]) {
            json_array_append_new(array, json_string(rule_id(rule).text));
        }
    }
}

static void end_json(check_report_t *report, const sim_error_t *failure)
{
    const capture_t *capture = report->capture;
    json_t *rest = json_object();

    printf("], \"warnings\": [");

    const bool is_whole = ferror(report->warnings_json) == 0;
    rewind(report->warnings_json);
    for (int character; is_whole && (character = getc(report->warnings_json)) != EOF;) {
        putchar(character);
    }
    (void)fclose(report->warnings_json);

    json_object_set_new(rest, "passed", json_boolean(failure == NULL && report->violations == 0));
    put_rules(rest, "not_judged", rules_with(report, RULE_LACKS_LINES));
    put_rules(rest, "judged_in_part", rules_with(report, RULE_JUDGED_IN_PART));
    put_rules(rest, "beyond_connector", rules_with(report, RULE_BEYOND_CONNECTOR));
    put_rules(rest, "waived", report->options->waived);
    put_time(rest, "resolution_ns", report->options->resolution);
    put_number(rest, "selections", report->selections);
    put_number(rest, "data_bytes", report->bytes);
    put_number(rest, "gaps", count_gaps(capture));
    put_text(rest, "error", failure != NULL ? failure->text : NULL);
    printf("],");
    print_json_members(rest);
    printf("}\n");
}

/* Text */

static void print_rules(const char *heading, rule_set_t rules)
{
    bool has_any = false;

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (rules.has[rule]) {
            printf("%s %s", has_any ? "" : heading, rule_id(rule).text);
            has_any = true;
        }
    }
    printf("%s", has_any ? "\n" : "");
}

static void print_lacking_lines(const check_report_t *report)
{
    const capture_t *capture = report->capture;
    const probes_t all = probes_of_lines(features_of(report).lines);
    probes_t everywhere = all;
    probes_t anywhere = {0};
    probes_t never = {0};
    probes_t at_times = {0};

    for (size_t i = 0; i < capture->tap_count; i++) {
        const tap_t *tap = &capture->taps[i];

        everywhere = probes_in_both(everywhere, tap->probes);
        anywhere = probes_in_either(anywhere, tap->probes);
        never = probes_in_either(never, probes_without(tap->probes, tap->seen));
        at_times = probes_in_either(at_times, probes_in_both(tap->undefined, tap->seen));
    }
    print_lines("Not in the capture", probes_without(all, anywhere));
    print_lines("Not on every interface", probes_without(anywhere, everywhere));
    print_lines("Always X", never);
    print_lines("X at times", at_times);
}

static void print_hints(const check_report_t *report)
{
    const wave_time_text_t grid = wave_time_text(report->grid);

    if ((report->capture->taps[0].seen.control & LINE(OPERATIONAL_OUT)) == 0) {
        printf("Without operational_out, a reset looks like a fault.\n");
    }
    if (report->options->streamers.count == 0 &&
        report->counts[IF(75)] + report->counts[IF(76)] != 0) {
        printf("Streamed data looks like a fault, unless --streaming names its device.\n");
    }
    if (report->options->resolution == 0 && report->grid >= COARSE_GRID) {
        printf("All times are multiples of %s. If that is the sample period, give --resolution.\n",
               grid.text);
    }
}

static void end_text(const check_report_t *report)
{
    const capture_t *capture = report->capture;
    const uint64_t gaps = count_gaps(capture);

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (report->counts[rule] > SHOWN_PER_RULE) {
            printf("%s %" PRIu64 " times in all; --json lists them\n", rule_id(rule).text,
                   report->counts[rule]);
        }
    }
    print_lacking_lines(report);
    print_rules("Not judged for want of those lines:", rules_with(report, RULE_LACKS_LINES));
    print_rules("Judged in part:", rules_with(report, RULE_JUDGED_IN_PART));
    print_rules("Not judged at the connector:", rules_with(report, RULE_BEYOND_CONNECTOR));
    print_rules("Waived:", report->options->waived);
    if (gaps != 0) {
        printf("Not judged: %" PRIu64
               " gap%s in which a control line is X, by the rules that need it\n",
               gaps, plural(gaps));
    }
    if (report->options->resolution != 0) {
        printf("Times are taken to be right within %s\n",
               wave_time_text(wave_time_round(report->options->resolution, WAVE_PS)).text);
    }
    if (report->violations != 0) {
        print_hints(report);
    }
    printf("%s %s: %" PRIu64 " violation%s and %" PRIu64 " warning%s in %" PRIu64
           " selection%s and %" PRIu64 " data byte%s",
           report->violations == 0 ? "PASS" : "FAIL", capture->reader->path, report->violations,
           plural(report->violations), report->warnings, plural(report->warnings),
           report->selections, plural(report->selections), report->bytes, plural(report->bytes));
    if (capture->tap_count > 1) {
        printf(", on %zu interfaces", capture->tap_count);
    }
    putchar('\n');
}

void check_report_end(check_report_t *report, const sim_error_t *failure)
{
    if (report->json) {
        end_json(report, failure);
    } else if (failure == NULL) {
        end_text(report);
    }
}
