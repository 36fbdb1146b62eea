/* What a channel answers the CPU: a condition code, or nothing yet. */
#ifndef CHAN360_COMMON_ANSWER_H
#define CHAN360_COMMON_ANSWER_H

typedef enum {
    CC_AVAILABLE,
    CC_CSW_STORED, /* for Test Channel: an interruption is pending */
    CC_BUSY,
    CC_NOT_OPERATIONAL,
    NO_ANSWER,
} answer_t;

#endif
