// Finding and making elements. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typedById(id, type) {
  const element = document.getElementById(id);

  if (!(element instanceof type)) {
    throw new Error(`the page lacks #${id}`);
  }
  return element;
}

/** @param {string} id */
export function byId(id) {
  return typedById(id, HTMLElement);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);

  if (className) {
    element.className = className;
  }
  element.append(...children);
  return element;
}

/**
 * Leaves the same text alone, which spares the browser a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Shows which one of some buttons is chosen.
 * @param {Element[]} buttons
 * @param {number} chosen
 */
export function showChoice(buttons, chosen) {
  buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(i === chosen)));
}

/**
 * Hands over what is typed in a field. If that is accepted, the keys go back to the page.
 * @param {HTMLInputElement} field
 * @param {(text: string) => boolean} accept
 */
export function whenEntered(field, accept) {
  field.addEventListener('focus', () => field.select());
  field.addEventListener('blur', () => field.removeAttribute('aria-invalid'));
  field.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' || (event.key === 'Enter' && accept(field.value))) {
      field.blur();
    } else if (event.key === 'Enter') {
      field.setAttribute('aria-invalid', 'true');
    }
  });
}

/**
 * A wheel may count in lines or pages. This is its movement in pixels.
 * @param {WheelEvent} event
 */
export function wheelPixels(event) {
  const PIXELS_PER_UNIT = [1, 33, 400];
  const unit = PIXELS_PER_UNIT[event.deltaMode];

  return { x: event.deltaX * unit, y: event.deltaY * unit };
}
