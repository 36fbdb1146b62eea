/* Long lists are written column by column, and their times as the gaps between them. Both pack
 * well, and leave a browser few objects to make. */
#include "report/page_data.h"

#include <string.h>
#include <sys/stat.h>

#include "chan360/timer.h"
#include "report/words.h"
#include "support/ebcdic.h"
#include "support/text_file.h"

static void write_gap(page_json_t *json, uint64_t *latest_ns, uint64_t time_ns)
{
    const uint64_t gap_ns = time_ns > *latest_ns ? time_ns - *latest_ns : 0;

    page_json_number(json, NULL, gap_ns);
    *latest_ns += gap_ns;
}

static bool has_words(const track_t *track)
{
    return track->signal->words != NULL || track->format != CHAN360_AS_NUMBER || track->is_bus_in ||
           track->is_bus_out;
}

/* The page gives every value in hexadecimal. */
static phrase_t label_words(const guide_row_t *row)
{
    phrase_t label = words("%s", row->label);
    char *remark = strstr(label.text, " (decimal)");

    if (remark != NULL) {
        *remark = '\0';
    }
    return label;
}

static void write_track(page_json_t *json, const guide_t *guide, const track_t *track)
{
    const guide_row_t *row = guide_row(guide, track->signal);
    uint64_t latest_ns = 0;

    page_json_begin_object(json, NULL);
    page_json_text(json, "name", track->signal->name);
    page_json_text(json, "label", row != NULL ? label_words(row).text : NULL);
    page_json_text(json, "meaning", track->signal->meaning);
    page_json_number(json, "width", track->signal->width);
    page_json_boolean(json, "isCode", track->signal->words != NULL);

    page_json_begin_array(json, "gaps");
    for (size_t i = 0; i < track->count; i++) {
        write_gap(json, &latest_ns, track->changes[i].time_ns);
    }
    page_json_end_array(json);

    page_json_begin_text(json, "digits");
    for (size_t i = 0; i < track->count; i++) {
        page_json_add_text(json, track_digits(track, i).text);
    }
    page_json_end_text(json);

    page_json_begin_array(json, "words");
    for (size_t i = 0; has_words(track) && i < track->count; i++) {
        page_json_text(json, NULL, track_words(track, i).text);
    }
    page_json_end_array(json);
    page_json_end_object(json);
}

static void write_tracks(page_json_t *json, const account_t *account)
{
    page_json_begin_array(json, "tracks");
    for (size_t i = 0; i < account->trace.count; i++) {
        write_track(json, account->guide, &account->trace.tracks[i]);
    }
    page_json_end_array(json);
}

/* The scripts' names for the flags are in page/data.js. */
static uint32_t flags_of(voice_t voice)
{
    enum {
        OPENS_CCW = 1 << LEVEL_COUNT,
        IS_TROUBLE = OPENS_CCW << 1,
    };
    const uint32_t opens_ccw = voice.opens_ccw ? OPENS_CCW : 0;
    const uint32_t is_trouble = voice.is_trouble ? IS_TROUBLE : 0;

    return (uint32_t)voice.levels | opens_ccw | is_trouble;
}

static void write_story(page_json_t *json, const story_t *story)
{
    uint64_t latest_ns = 0;

    page_json_begin_object(json, "story");
    page_json_begin_array(json, "gaps");
    for (size_t i = 0; i < story->count; i++) {
        write_gap(json, &latest_ns, story->lines[i].time_ns);
    }
    page_json_end_array(json);

    page_json_begin_array(json, "flags");
    for (size_t i = 0; i < story->count; i++) {
        page_json_number(json, NULL, flags_of(story->lines[i].voice));
    }
    page_json_end_array(json);

    page_json_begin_array(json, "texts");
    for (size_t i = 0; i < story->count; i++) {
        page_json_text(json, NULL, story->lines[i].text);
    }
    page_json_end_array(json);
    page_json_end_object(json);
}

static void write_marks(page_json_t *json, const telling_t *telling)
{
    static const char *const NAMES[MARK_KIND_COUNT] = {
        [MARK_STEP] = "step",
        [MARK_BYTE] = "byte",
        [MARK_CCW] = "ccw",
    };

    page_json_begin_object(json, "marks");
    for (mark_kind_t kind = 0; kind < MARK_KIND_COUNT; kind++) {
        uint64_t latest_ns = 0;

        page_json_begin_array(json, NAMES[kind]);
        for (size_t i = 0; i < telling->marks[kind].count; i++) {
            write_gap(json, &latest_ns, telling->marks[kind].ns[i]);
        }
        page_json_end_array(json);
    }
    page_json_end_object(json);
}

static void write_measures(page_json_t *json, const telling_t *telling)
{
    page_json_begin_array(json, "measures");
    for (size_t i = 0; i < telling->measure_count; i++) {
        const measure_t *measure = &telling->measures[i];

        if (measure->is_expected) {
            page_json_begin_object(json, NULL);
            page_json_text(json, "name", measure->name);
            page_json_number(json, "from", measure->from_ns);
            page_json_number(json, "to", measure->to_ns);
            page_json_end_object(json);
        }
    }
    page_json_end_array(json);
}

static void write_storage_change(page_json_t *json, const storage_change_t *change)
{
    static const char *const WRITERS[] = {
        [WRITER_EARLIER] = "earlier",
        [WRITER_SCENARIO] = "scenario",
        [WRITER_CHANNEL] = "channel",
    };

    page_json_begin_object(json, NULL);
    page_json_number(json, "time", change->time_ns);
    page_json_number(json, "address", change->address);
    page_json_number(json, "changed", change->changed);
    page_json_text(json, "writer", WRITERS[change->writer]);
    page_json_begin_text(json, "digits");
    for (size_t i = 0; i < CHAN360_DOUBLEWORD; i++) {
        page_json_add_text(json, words("%02X", change->bytes[i]).text);
    }
    page_json_end_text(json);
    page_json_end_object(json);
}

static void write_storage(page_json_t *json, const account_t *account)
{
    page_json_number(json, "storageSize", account->scenario->storage_size);
    page_json_begin_array(json, "storage");
    for (size_t i = 0; i < account->storage.count; i++) {
        write_storage_change(json, &account->storage.changes[i]);
    }
    page_json_end_array(json);

    page_json_begin_text(json, "codePage");
    for (uint32_t byte = 0; byte <= UINT8_MAX; byte++) {
        page_json_add_text(json, words("%c", ebcdic_printable((uint8_t)byte)).text);
    }
    page_json_end_text(json);
}

static void write_budget(page_json_t *json, const guide_t *guide, const budget_t *budget)
{
    page_json_text(json, "rate", budget_rate(budget).text);
    page_json_text(json, "interference", budget_interference(budget).text);
    page_json_begin_array(json, "budget");
    for (activity_t activity = 0; activity < ACTIVITY_COUNT; activity++) {
        page_json_begin_object(json, NULL);
        page_json_text(json, "name", activity_name(activity));
        page_json_text(json, "meaning", guide_activity_meaning(guide, activity));
        page_json_number(json, "ns", budget->ns[activity]);
        page_json_end_object(json);
    }
    page_json_end_array(json);
}

/* A pipe has nothing more to give, and a named one would wait for ever. */
static bool read_again(text_file_t *text, const char *path, sim_error_t *error)
{
    struct stat status;

    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        (void)error_set(error, "%s is not a plain file, so its text is not shown", path);
        return false;
    }
    return text_file_read(text, path, error);
}

static void write_source(page_json_t *json, const char *path)
{
    text_file_t text;
    sim_error_t error;
    const bool is_read = read_again(&text, path, &error);

    page_json_text(json, "sourceError", is_read ? NULL : error.text);
    page_json_begin_array(json, "source");
    for (size_t i = 0; is_read && i < text.line_count; i++) {
        page_json_text(json, NULL, text.lines[i]);
    }
    page_json_end_array(json);
    if (is_read) {
        text_file_free(&text);
    }
}

static void write_facts(page_json_t *json, const account_t *account)
{
    const run_result_t *result = &account->result;
    const bool passed = result->outcome == RUN_PASSED;

    page_json_text(json, "path", account->scenario->path);
    page_json_text(json, "kind", account->guide->kind->name);
    page_json_text(json, "stepName", account->guide->step_name);
    page_json_number(json, "channel", account->channel);
    page_json_number(json, "tick", CHAN360_TICK_NS);
    page_json_number(json, "from", account->window.from_ns);
    page_json_number(json, "to", account->window.to_ns);
    page_json_number(json, "drawnTo", account->drawn_to_ns);
    page_json_text(json, "timerNote", account_timer_note(account));
    page_json_boolean(json, "passed", passed);
    page_json_text(json, "failure", passed ? NULL : result->cause.text);
    page_json_number(json, "expectations", result->expectations);
    page_json_number(json, "expectationsHeld", result->expectations_held);
}

void page_data_write(page_json_t *json, const account_t *account)
{
    write_facts(json, account);
    write_source(json, account->scenario->path);
    write_budget(json, account->guide, &account->budget);
    write_tracks(json, account);
    write_story(json, &account->telling.story);
    write_marks(json, &account->telling);
    write_measures(json, &account->telling);
    write_storage(json, account);
}
