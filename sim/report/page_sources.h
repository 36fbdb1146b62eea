/* The files of sim/report/page/, which scripts/embed-page.sh turns into C. */
#ifndef SIM_REPORT_PAGE_SOURCES_H
#define SIM_REPORT_PAGE_SOURCES_H

typedef struct {
    const char *name; /* of its file */
    const char *svg;
} page_picture_t;

/* page.html with its style and scripts, cut where the picture and the data go. */
extern const char *const PAGE_BEFORE_PICTURE;
extern const char *const PAGE_BEFORE_DATA;
extern const char *const PAGE_AFTER_DATA;

/* Ends with a NULL name. */
extern const page_picture_t PAGE_PICTURES[];

#endif
