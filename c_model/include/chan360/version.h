/* The version of the library and the program. Whatever else states it takes it from here. */
#ifndef CHAN360_VERSION_H
#define CHAN360_VERSION_H

#define CHAN360_VERSION "0.1.0"

#endif
