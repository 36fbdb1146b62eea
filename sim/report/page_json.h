/* Streams JSON through gzip and base64, so that no text in it can be taken for markup. */
#ifndef SIM_REPORT_PAGE_JSON_H
#define SIM_REPORT_PAGE_JSON_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct page_json page_json_t;

page_json_t *page_json_start(FILE *stream);

/* Writes what is held back, and frees the writer. */
void page_json_finish(page_json_t *json);

/* In an object each value has a key. In an array, and at the top, the key is NULL. */
void page_json_begin_object(page_json_t *json, const char *key);
void page_json_end_object(page_json_t *json);
void page_json_begin_array(page_json_t *json, const char *key);
void page_json_end_array(page_json_t *json);

void page_json_boolean(page_json_t *json, const char *key, bool value);

/* JavaScript holds 53 bits exactly. Write anything wider as text. */
void page_json_number(page_json_t *json, const char *key, uint64_t value);

/* NULL is written as empty. */
void page_json_text(page_json_t *json, const char *key, const char *text);

/* One string in many pieces. */
void page_json_begin_text(page_json_t *json, const char *key);
void page_json_add_text(page_json_t *json, const char *text);
void page_json_end_text(page_json_t *json);

#endif
