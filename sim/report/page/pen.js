// A canvas made ready for one drawing: sharp on any screen, and in the colours of the theme.

const TYPE_REM = 0.82;

export class Pen {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    const style = getComputedStyle(document.documentElement);
    const context = canvas.getContext('2d');

    /** @param {string} name */
    const property = (name) => style.getPropertyValue(`--${name}`);

    if (!context) {
      throw new Error('this browser cannot draw on a canvas');
    }
    this.context = context;
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    this.rem = parseFloat(style.fontSize);
    this.colours = {
      shade: property('shade'),
      rule: property('rule'),
      wire: property('wire'),
      muted: property('muted'),
      ink: property('ink'),
      wave: property('wave'),
      waveFill: property('wave-fill'),
      active: property('active'),
      activeFill: property('active-fill'),
      bad: property('bad'),
    };

    // Setting the size also clears the canvas.
    canvas.width = Math.round(this.width * devicePixelRatio);
    canvas.height = Math.round(this.height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = `${this.rem * TYPE_REM}px ${property('mono')}`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    this.characterWidth = context.measureText('0').width;

    /** Of a line, in pixels. */
    this.weight = Math.max(1, Math.floor(this.rem / 9));
  }

  /**
   * @param {string} colour
   * @param {number} left
   * @param {number} top
   * @param {number} right
   * @param {number} bottom
   */
  fill(colour, left, top, right, bottom) {
    this.context.fillStyle = colour;
    this.context.fillRect(left, top, right - left, bottom - top);
  }

  /**
   * @param {string[]} texts
   * @param {number} room in pixels
   */
  firstToFit(texts, room) {
    return texts.find((text) => (text.length + 1) * this.characterWidth <= room);
  }

  /**
   * Writes the first of the texts that fits between left and right, if any does.
   * @param {string} colour
   * @param {string[]} texts
   * @param {number} left
   * @param {number} right
   * @param {number} middle
   */
  write(colour, texts, left, right, middle) {
    const fitting = this.firstToFit(texts, right - left);

    if (fitting) {
      this.context.fillStyle = colour;
      this.context.fillText(fitting, (left + right) / 2, middle + 1);
    }
  }
}
