// What the page must show of a 2860 at some time, worked out from a waveform alone.

const STEP_NS = 100;
const LANES = [0, 1, 2, 3, 4, 5, 6, 7];
const TAGS = ['address_out', 'command_out', 'service_out', 'address_in', 'status_in', 'service_in'];

// The codes of c_model/ibm2860/codes.h.
const CYCLES = ['none', 'CAW', 'CCW', 'data', 'CSW', 'IPL end', 'IDAW', 'log', 'manual'];
const CODES = {
  'adder.operation': ['hold', 'CA+8', 'DA+8', 'DA-8', 'count+DAB', 'count-8', 'count-BCR'],
  'clock.routine': [
    'off', 'setup', 'compare', 'command', 'sequence 1', 'sequence 3', 'sequence 4',
    'residual', 'ending', 'halt', 'test', 'poll', 'indirect',
  ],
  'storage.cycle': CYCLES,
  'storage.granted': CYCLES,
  'storage.addressed': CYCLES,
};

// The label that a reader sees in the picture, and the signal whose value must be next to it.
const REGISTERS = {
  'storage bus out': 'bcu.sbo',
  'storage bus in': 'bcu.sbi',
  cycle: 'storage.cycle',
  'command address': 'command_address.value',
  count: 'count.value',
  'data address': 'data_address.value',
  key: 'protect.value',
  flags: 'flags.value',
  command: 'command.value',
  operation: 'adder.operation',
  sum: 'adder.sum',
  'byte counter': 'byte_counter.bcr',
  clock: 'clock.routine',
  'unit address': 'unit_address.value',
  'unit status': 'bus_in_latches.unit_status',
  'channel status': 'checks.channel_status',
  'bus-out latches': 'bus_out_latches.value',
  'bus-in latches': 'bus_in_latches.value',
  'bus out': 'bus.bus_out',
  'bus in': 'bus.bus_in',
};

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

export function textOf(wave, name, time) {
  return CODES[name]?.[wave.value(name, time)] ?? wave.digits(name, time);
}

export function registersAt(wave, time) {
  return {
    ...mapValues(REGISTERS, (name) => textOf(wave, name, time)),
    address: (wave.value('bcu.sab', time) * 8n).toString(16).toUpperCase().padStart(6, '0'),
  };
}

export function latchesAt(wave, time) {
  const signals = {
    ...Object.fromEntries(LANES.map((step) => [`T${step}`, `clock.t${step}`])),
    ...Object.fromEntries([1, 2, 3, 4, 5].map((number) => [number, `sequences.s${number}`])),
    setup: 'selection.setup',
    'last word': 'transfer.last_word',
  };

  return mapValues(signals, (name) => wave.value(name, time) === 1n);
}

// The words that come and go.
export function remarksAt(wave, time) {
  const signals = {
    ...Object.fromEntries(TAGS.map((tag) => [tag.replace('_', ' '), `bus.${tag}`])),
    connected: 'bus.operational_in',
    'frozen by a check': 'logout.stop',
  };

  return Object.keys(signals).filter((remark) => wave.value(signals[remark], time) === 1n).sort();
}

export function lampsAt(wave, time) {
  const names = wave.names().filter((name) => name.startsWith('lamps.'));

  return Object.fromEntries(names.map((name) => [name, wave.bits(name, time)]));
}

function openGates(wave, time) {
  const on = (name) => wave.value(name, time) !== 0n;
  const is = (name, ...texts) => texts.includes(textOf(wave, name, time));
  const fetchesCcw = is('storage.granted', 'CCW');

  return {
    'command-address-to-storage': fetchesCcw && !on('fetch.tic_cycle'),
    'data-address-to-storage':
      is('storage.granted', 'data') || (fetchesCcw && on('fetch.tic_cycle')),
    'a-to-storage': is('storage.addressed', 'data') && on('bcu.data_request') && on('command.read'),
    'command-address-to-adder': is('adder.operation', 'CA+8'),
    'count-to-adder': is('adder.operation', 'count+DAB', 'count-8', 'count-BCR'),
    'data-address-to-adder': is('adder.operation', 'DA+8', 'DA-8'),
    'offset-to-adder': is('adder.operation', 'count+DAB'),
    'byte-counter-to-adder': is('adder.operation', 'count-BCR'),
    'unit-address-to-bus-out': on('selection.setup'),
    'command-to-bus-out':
      on('selection.gate_command') && on('selection.issuing') && !on('selection.setup'),
    'bus-in':
      on('bus.address_in') || on('bus.status_in') || (on('bus.service_in') && on('command.read')),
    'bus-out':
      on('bus.address_out') ||
      (on('bus.command_out') && on('bus.address_in')) ||
      (on('bus.service_out') && on('bus.service_in') && on('command.write')),
  };
}

function pulsedGates(wave, time, tick) {
  const on = (name) => wave.value(name, time) !== 0n;
  const nextRoutine = on('clock.t0') ? 'none' : textOf(wave, 'clock.routine', time + tick);
  const sends = on('transfer.write_byte') || (on('transfer.byte_done') && on('command.write'));
  const gates = {
    'storage-to-count': on('fetch.load_ccw'),
    'storage-to-flags': on('fetch.load_ccw'),
    'storage-to-command': on('fetch.load_ccw') && !on('sequences.cda'),
    'storage-to-data-address': on('fetch.load_address'),
    'storage-to-key': on('fetch.load_key'),
    'storage-to-a': on('buffering.sbo_to_a'),
    'adder-to-command-address': on('adder.to_command_address'),
    'adder-to-count': on('adder.to_count'),
    'adder-to-data-address': on('adder.to_data_address'),
    'offset-to-byte-counter':
      nextRoutine === 'command' ||
      (nextRoutine === 'sequence 4' && on('sequences.cda') && !on('read_chain.early_service')),
    'a-to-b': on('buffering.a_to_b'),
    'b-to-a': on('buffering.b_to_a'),
  };

  for (const lane of LANES) {
    gates[`bus-in-to-b${lane}`] = wave.bits('buffering.fill_lanes', time)[lane] === '1';
    gates[`b${lane}-to-bus-out`] = sends && wave.value('byte_counter.lane', time) === BigInt(lane);
  }
  return gates;
}

// The wires that are lit: the gates that are open, and those pulsed within the last T-step.
export function gatesAt(wave, time, tick) {
  const gates = Object.entries(openGates(wave, time));

  for (let then = time - STEP_NS; then <= time; then += tick) {
    gates.push(...Object.entries(pulsedGates(wave, then, tick)));
  }
  return [...new Set(gates.filter(([, isLit]) => isLit).map(([name]) => name))].sort();
}

// Where each kind of step stops.
export function marksOf(wave) {
  const sorted = (times) => times.sort((a, b) => a - b);

  return {
    'T-step': sorted(LANES.flatMap((step) => wave.rises(`clock.t${step}`))),
    byte: wave.falls('transfer.byte_done'),
    CCW: sorted([...wave.falls('fetch.load_ccw'), ...wave.falls('ipl.force_ccw')]),
  };
}

// The bytes that the channel has changed, by address, in storage that began as zeros. Those of
// the last store that changed any are `latest`.
export function storageAt(wave, time, tick) {
  const bytes = new Map();
  let latest = [];

  for (const accepted of wave.rises('bcu.accept').filter((rise) => rise <= time)) {
    const granted = wave.rises('bcu.address_valid').findLast((rise) => rise <= accepted);
    const address = Number(wave.value('bcu.sab', granted)) * LANES.length;
    const data = wave.digits('bcu.sbi', accepted - tick).match(/../g);
    const marks = wave.bits('bcu.marks', granted);
    const changed = LANES.filter(
      (lane) => marks[lane] === '1' && data[lane] !== (bytes.get(address + lane) ?? '00'),
    );

    changed.forEach((lane) => bytes.set(address + lane, data[lane]));
    latest = changed.length > 0 ? changed.map((lane) => address + lane) : latest;
  }
  return { bytes, latest };
}
