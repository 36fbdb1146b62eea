/* A row for a signal that a guide works out, and keeps in its `recollection_t`. */
#ifndef SIM_REPORT_INFERRED_H
#define SIM_REPORT_INFERRED_H

#include "chan360/channel.h"

// NOLINTBEGIN(bugprone-macro-parentheses): these are designators
#define INFERRED_CODE(name_, member, width_, words_, meaning_)                                     \
    {                                                                                              \
        .name = "inferred." name_, .meaning = (meaning_), .words = (words_),                       \
        .offset = offsetof(recollection_t, member), .width = (width_),                             \
        .size = sizeof(((recollection_t *)NULL)->member), .kind = CHAN360_REGISTER,                \
    }
// NOLINTEND(bugprone-macro-parentheses)

#define INFERRED(name, member, width, meaning) INFERRED_CODE(name, member, width, NULL, meaning)

#endif
