// Functions that run in the browser. Each is sent there alone, so it can use nothing around it.

// What a reader sees. The picture's values are found by their places, not by their attributes.
export function readPage() {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const number = (element, name) => Number(element.getAttribute(name));
  const values = all('svg text.value');
  const labels = all('svg text:not(.value, .words)').filter((text) => !text.closest('g'));

  // Below the label, or else to its right.
  const valueBy = (label) => {
    const across = (value) => number(value, 'x') - number(label, 'x');
    const down = (value) => number(value, 'y') - number(label, 'y');
    const below = values.find((value) => across(value) === 0 && Math.abs(down(value) - 20) < 10);
    const beside = values.filter((value) => across(value) > 0 && Math.abs(down(value)) < 5);

    return (below ?? beside.sort((a, b) => across(a) - across(b))[0])?.textContent;
  };
  const buffer = (name) => {
    const y = number(labels.find((label) => label.textContent === name), 'y');
    const cells = values.filter((value) => number(value, 'y') === y);
    const marks = all('svg .mark').filter((mark) => Math.abs(number(mark, 'cy') - y) < 20);
    const pointer = all('svg .pointer').find((shape) => shape.getBoundingClientRect().width > 0);
    const { x, width } = pointer.getBBox();

    return {
      digits: cells.map((cell) => cell.textContent).join(''),
      marks: marks.map((mark) => Number(mark.classList.contains('lit'))).join(''),
      lane: cells.findIndex((cell) => number(cell, 'x') === x + width / 2),
    };
  };
  const bySignal = (selector, read) =>
    Object.fromEntries(all(selector).map((element) => [element.dataset.signal, read(element)]));
  const isThick = (wire) => parseFloat(getComputedStyle(wire).strokeWidth) > 3;
  const list = document.getElementById('lines').getBoundingClientRect();
  const current = all('#lines [aria-current]');

  return {
    time: Math.round(parseFloat(document.getElementById('time').value) * 1000),
    registers: Object.fromEntries(labels.map((label) => [label.textContent, valueBy(label)])),
    a: buffer('A'),
    b: buffer('B'),
    latches: Object.fromEntries(
      all('svg .latch').map((latch) => [latch.textContent, latch.classList.contains('lit')]),
    ),
    remarks: all('svg text[data-show]')
      .filter((text) => text.getBoundingClientRect().width > 0)
      .map((text) => text.textContent)
      .sort(),
    gates: all('svg .wire').filter(isThick).map((wire) => wire.id).sort(),
    rows: bySignal('#legend .row', (row) => row.querySelector('.value').textContent),
    lamps: bySignal('#lamps > div', (field) =>
      all('i', field).map((bulb) => Number(bulb.classList.contains('on'))).join(''),
    ),
    storage: all('#dump > div').flatMap((row) =>
      all('.bytes span', row).map((byte, i) => ({
        address: parseInt(row.firstChild.textContent, 16) + i,
        digits: byte.textContent,
        character: row.querySelector('.characters').textContent[i],
        look: byte.className,
      })),
    ),
    lines: current.map((line) => line.querySelector('.text').textContent),
    isLineInSight: current.slice(0, 1).every((line) => {
      const { top, bottom } = line.getBoundingClientRect();

      return top >= list.top - 1 && bottom <= list.bottom + 1;
    }),
  };
}

// Notes what each canvas was last given to write, and where, since the DOM cannot tell.
export function watchCanvases() {
  const context = CanvasRenderingContext2D.prototype;
  const { fillText, scale } = context;

  context.scale = function (...factors) {
    this.canvas.written = [];
    scale.apply(this, factors);
  };
  context.fillText = function (text, x, y) {
    const size = this.measureText(text);

    this.canvas.written.push({
      text,
      left: x - size.actualBoundingBoxLeft,
      right: x + size.actualBoundingBoxRight,
      top: y - size.actualBoundingBoxAscent,
      bottom: y + size.actualBoundingBoxDescent,
    });
    fillText.call(this, text, x, y);
  };
}

// Lists the labels that overlap or are cut off. Text may pass out of a pane that scrolls.
export function findBadLabels() {
  const SLACK = 1;
  const LEADING = 0.15; // the share of a line's box, above and below, that holds no ink
  const SCROLLERS = '#lines, #rows, .tab:not(#storage)';
  const faults = [];
  const labels = [];

  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
  const fitsAcross = (a, b) => a.left >= b.left - SLACK && a.right <= b.right + SLACK;
  const fitsDown = (a, b) => a.top >= b.top - SLACK && a.bottom <= b.bottom + SLACK;
  const fits = (a, b) => fitsAcross(a, b) && fitsDown(a, b);
  const boxOf = (element) => element.getBoundingClientRect();
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const shapes = [...document.querySelectorAll('svg rect')].map(boxOf);

  const judge = (label, element) => {
    const scroller = element.closest(SCROLLERS);
    const frame = boxOf(element.closest('button, .row, svg, #dump, section, header, #page'));

    if (scroller && !fitsDown(label, boxOf(scroller))) {
      return;
    }
    if (!fits(label, frame) || !fits(label, screen)) {
      faults.push(`'${label.text}' is cut off`);
    }
    if (element.closest('svg') && shapes.some((box) => meet(label, box) && !fits(label, box))) {
      faults.push(`'${label.text}' crosses the edge of a box`);
    }
    labels.push(label);
  };

  const walker = document.createTreeWalker(document.getElementById('page'), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const range = document.createRange();

    if (data.trim() === '' || !parentElement.checkVisibility() || parentElement.id === 'spoken') {
      continue;
    }
    range.selectNode(walker.currentNode);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      const blank = height * LEADING;

      judge({ text: data, left, right, top: top + blank, bottom: bottom - blank }, parentElement);
    }
  }

  const canvas = document.getElementById('waves');
  const { x, y, height } = boxOf(canvas);
  for (const { text, left, right, top, bottom } of canvas.written) {
    if (bottom <= height) {
      judge({ text, left: x + left, right: x + right, top: y + top, bottom: y + bottom }, canvas);
    }
  }

  labels.forEach((label, i) => {
    for (const other of labels.slice(0, i).filter((earlier) => meet(label, earlier))) {
      faults.push(`'${label.text}' overlaps '${other.text}'`);
    }
  });
  return { faults, count: labels.length };
}

// The same in a diagram of `explain --svg`. A line of text is taken to be as high as its font.
export function findBadSvgLabels() {
  const sheet = document.documentElement.viewBox.baseVal;
  const faults = [];
  const labels = [...document.querySelectorAll('text')].map((text) => {
    const { x, width } = text.getBBox();
    const size = parseFloat(getComputedStyle(text).fontSize);
    const bottom = Number(text.getAttribute('y')) + size / 4;

    return { words: text.textContent, left: x, right: x + width, top: bottom - size, bottom };
  });

  for (const [index, one] of labels.entries()) {
    if (one.left < 0 || one.top < 0 || one.right > sheet.width || one.bottom > sheet.height) {
      faults.push(`"${one.words}" is cut off`);
    }
    for (const other of labels.slice(0, index)) {
      const meetsAcross = one.left < other.right && other.left < one.right;

      if (meetsAcross && one.top < other.bottom && other.top < one.bottom) {
        faults.push(`"${one.words}" meets "${other.words}"`);
      }
    }
  }
  return { faults, count: labels.length };
}
