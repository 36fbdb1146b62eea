# Holds Yosys's flat netlist against $table, the output of `chan360 signals`, bit by bit.

(.modules[] | select(.attributes.top)) as $design
| [$design.cells[] | .connections.Q // empty | .[]] as $flip_flops
| ($flip_flops | map({key: tostring, value: true}) | from_entries) as $is_flip_flop
| [ $table | split("\n")[]
    | (if test("[(]one for each channel.*[)]$") then "g_place[\(range(16))]." else "" end) as $place
    | split(" ") | select(.[2] == "register")
    | {name: "\($place)u_\(.[0])", width: (.[1] | tonumber)}
    | ($design.netnames["\(.name)_q"] // $design.netnames["\(.name).count_q"]) as $net
    | .bits = ($net.bits // [])
  ] as $registers
| if $flip_flops == [] then error("the netlist has no flip-flop") else . end
| {
    not_in_table: [
      ([$registers[].bits[] | {key: tostring, value: true}] | from_entries) as $has_row
      | ($flip_flops[] | select($has_row[tostring] | not)) as $bit
      | [$design.netnames | to_entries[] | select(.value.bits | index($bit)) | .key]
      | join(" = ")
    ] | unique,
    not_flip_flops: [
      $registers[]
      | select((.bits | length) != .width or any(.bits[]; $is_flip_flop[tostring] | not))
      | .name
    ]
  }
