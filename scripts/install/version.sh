#!/bin/sh
# Prints the version.
sed -n 's/^#define CHAN360_VERSION "\(.*\)"$/\1/p' c_model/include/chan360/version.h
