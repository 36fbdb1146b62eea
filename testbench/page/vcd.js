// Reads one channel of a VCD. It shares nothing with the page or with chan360's own reader.
import assert from 'node:assert/strict';

const SCOPES_ABOVE_UNITS = 2; // the twin and the channel

export class Waveform {
  #signals = new Map();

  constructor(text) {
    const [header, body] = text.split('$enddefinitions $end');
    const byCode = this.#readHeader(header);
    let time = 0;

    for (const line of body.split('\n')) {
      const change = /^b([01]+) (\S+)$/.exec(line) ?? /^([01])(\S+)$/.exec(line);

      if (line.startsWith('#')) {
        time = Number(line.slice(1));
        this.from ??= time;
      } else if (change) {
        byCode.get(change[2]).changes.push({ time, value: BigInt(`0b${change[1]}`) });
      }
    }
    this.to = time;
  }

  #readHeader(header) {
    const byCode = new Map();
    const scopes = [];

    assert.match(header, /\$timescale 1ns /);
    for (const line of header.split('\n')) {
      const [keyword, , nameOrWidth, code, name] = line.split(' ');

      if (keyword === '$scope') {
        scopes.push(nameOrWidth);
      } else if (keyword === '$upscope') {
        scopes.pop();
      } else if (keyword === '$var') {
        byCode.set(code, byCode.get(code) ?? { width: Number(nameOrWidth), changes: [] });
        this.#signals.set([...scopes.slice(SCOPES_ABOVE_UNITS), name].join('.'), byCode.get(code));
      }
    }
    return byCode;
  }

  #signal(name) {
    assert(this.#signals.has(name), `the waveform has no ${name}`);
    return this.#signals.get(name);
  }

  names() {
    return [...this.#signals.keys()];
  }

  value(name, time) {
    return this.#signal(name).changes.findLast((change) => change.time <= time)?.value ?? 0n;
  }

  bits(name, time) {
    return this.value(name, time).toString(2).padStart(this.#signal(name).width, '0');
  }

  digits(name, time) {
    const length = Math.ceil(this.#signal(name).width / 4);

    return this.value(name, time).toString(16).toUpperCase().padStart(length, '0');
  }

  changes(name) {
    return this.#signal(name).changes.map((change) => change.time);
  }

  rises(name) {
    return this.changes(name).filter((time) => this.value(name, time) === 1n);
  }

  falls(name) {
    return this.changes(name).slice(1).filter((time) => this.value(name, time) === 0n);
  }
}
