# shellcheck shell=sh
# Sourced by the tests that run the 2860's channel programs on another model.

# copy_for_model MODEL FROM TO: copies a folder, with that model for each 2860. A Model 40 has no
# indirect data addressing, so the scenarios that need it are left out.
copy_for_model() {
    cp -R "$2/." "$3"
    chmod -R u+w "$3"
    case $1 in
    2040-*) find "$3" -name '*.chan' -exec grep -qE '^channel .* ida\b' {} \; -delete ;;
    esac
    find "$3" -name '*.chan' -exec sed -i -E "s/^(channel . )2860/\\1$1/" {} +
}

# copy_for_2870 FROM TO multiplex|selector: on selector subchannels the tape 180 is 1C0 and the
# reader 10C is 1DC, also in what an IPL stores, and a fault is on the tape's interface. A 2870 has
# no lamps for the command address, which is in local storage.
copy_for_2870() {
    copy_for_model 2870 "$1" "$2"
    find "$2" -name '*.chan' -exec sed -i -E '
        s/lamps.command /control.command /
        /lamps.command_address /d' {} +
    if [ "$3" = selector ]; then
        find "$2" -name '*.chan' -exec sed -i -E '
            /^(device|sio|tio|hio|ipl|sense|expect device) /{s/\b180\b/1C0/; s/\b10C\b/1DC/}
            s/^fault 1 /&bus1 /
            /^expect mem 0+ /{s/^(expect mem 0+ ....)0180/\101C0/; s/^(expect mem 0+ ....)010C/\101DC/}' {} +
    fi
}
