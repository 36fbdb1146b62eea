#!/bin/sh
# Prints libchan360's pkg-config file. Usage: pkg-config.sh PREFIX TICK VERSION
set -eu

# pkg-config ends a word at any blank that is not escaped.
prefix=$(printf '%s\n' "$1" | sed 's/[[:blank:]#"'\''\\]/\\&/g')

cat <<FILE
prefix=$prefix
includedir=\${prefix}/include
libdir=\${prefix}/lib
tick_ns=$2

Name: chan360
Description: Models of IBM System/360 I/O channels, and of the system around them
Version: $3
Cflags: -I\${includedir} -DCHAN360_TICK_NS=\${tick_ns}
Libs: -L\${libdir} -lchan360
FILE
