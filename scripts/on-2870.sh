# shellcheck shell=sh
# Sourced by the tests that run the 2860's channel programs on a 2870.

# copy_for_2870 FROM TO multiplex|selector: copies a folder, with a 2870 for each 2860. On selector
# subchannels the tape 180 is 1C0 and the reader 10C is 1DC, also in what an IPL stores, and a fault
# is on the tape's interface. A 2870 has no lamps for the command address, which is in local storage.
copy_for_2870() {
    cp -R "$1/." "$2"
    chmod -R u+w "$2"
    find "$2" -name '*.chan' -exec sed -i -E '
        s/^(channel . )2860/\12870/
        s/lamps.command /control.command /
        /lamps.command_address /d' {} +
    if [ "$3" = selector ]; then
        find "$2" -name '*.chan' -exec sed -i -E '
            /^(device|sio|tio|hio|ipl|sense|expect device) /{s/\b180\b/1C0/; s/\b10C\b/1DC/}
            s/^fault 1 /&bus1 /
            /^expect mem 0+ /{s/^(expect mem 0+ ....)0180/\101C0/; s/^(expect mem 0+ ....)010C/\101DC/}' {} +
    fi
}
