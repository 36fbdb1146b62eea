# Holds Yosys's flat netlist of $top against $table, the output of `chan360 signals`, bit by bit.

.modules[$top] as $design
| [$design.cells[] | .connections.Q // empty | .[]] as $flip_flops
| [ $table | split("\n")[] | split(" ") | select(.[2] == "register")
    | {name: .[0], width: (.[1] | tonumber)}
    | ($design.netnames["u_\(.name)_q"] // $design.netnames["u_\(.name).count_q"]) as $net
    | .bits = ($net.bits // [])
  ] as $registers
| if $flip_flops == [] then error("the netlist has no flip-flop") else . end
| {
    not_in_table: [
      ($flip_flops - [$registers[].bits[]])[] as $bit
      | [$design.netnames | to_entries[] | select(.value.bits | index($bit)) | .key]
      | join(" = ")
    ] | unique,
    not_flip_flops: [
      $registers[] | select((.bits | length) != .width or .bits - $flip_flops != []) | .name
    ]
  }
