// The mouse, and fingers, which are made to work as one.

/**
 * @param {HTMLCanvasElement} canvas
 * @param {PageWindow} window
 */
function listenToMouse(canvas, window) {
  let held = 0;
  // Only the first button down and the last up have events of their own. The bits are in Dear ImGui's order.
  const follow = (/** @type {PointerEvent} */ event) => {
    if (event.pointerType === 'touch') return;
    if (event.type === 'pointerdown') canvas.setPointerCapture(event.pointerId);
    window.hearMove(event.clientX, event.clientY, false);
    for (let button = 0; button < 3; ++button) {
      if ((held ^ event.buttons) & (1 << button)) window.hearButton(button, (event.buttons & (1 << button)) !== 0, modifiersOf(event));
    }
    held = event.buttons;
  };
  for (const type of /** @type {const} */ (['pointerdown', 'pointermove', 'pointerup', 'pointercancel'])) canvas.addEventListener(type, follow);
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('wheel', (event) => {
    // In pixels, lines or pages. A touchpad's pinch comes as small turns with Ctrl.
    const notch = [event.ctrlKey ? 15 : 100, 3, 1][event.deltaMode];
    event.preventDefault();
    window.hearWheel(-event.deltaX / notch, -event.deltaY / notch);
  }, { passive: false });
}

/** A tap clicks, a held finger right-clicks, and one finger drags, or scrolls the panel. Two pinch to zoom, or move together to pan. */
class Touches {
  static #millisecondsOfAHold = 600;
  static #left = 0;
  static #right = 1;
  static #middle = 2;

  /** @type {Map<number, {x: number, y: number}>} */
  #fingers = new Map();
  /** @type {'undecided' | 'drag' | 'scroll' | 'pinch' | 'pan' | 'over'} */
  #gesture = 'over';
  #start = { x: 0, y: 0, span: 0 };
  #last = this.#start;
  #holdTimer = 0;
  #wake;
  #page;
  #window;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Page} page
   * @param {() => void} wake Asks for a frame, as any event of the browser's does.
   */
  constructor(canvas, page, wake) {
    this.#wake = wake;
    this.#page = page;
    this.#window = page.window();
    for (const type of /** @type {const} */ (['pointerdown', 'pointermove', 'pointerup', 'pointercancel'])) {
      canvas.addEventListener(type, (event) => event.pointerType === 'touch' && this.#hear(event));
    }
    // Or the mouse events that follow a tap would take the keyboard from a field.
    canvas.addEventListener('touchend', (event) => event.cancelable && event.preventDefault());
  }

  /** @param {PointerEvent} event */
  #hear(event) {
    if (event.type === 'pointerdown' || this.#fingers.has(event.pointerId)) {
      this.#fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    }
    if (event.type === 'pointermove') return this.#move();
    clearTimeout(this.#holdTimer);
    const isTap = event.type === 'pointerup' && this.#gesture === 'undecided' && this.#fingers.size === 1;
    if (isTap) this.#window.hearButton(Touches.#left, true, 0);
    if (isTap || this.#gesture === 'drag') this.#window.hearButton(Touches.#left, false, 0);
    if (this.#gesture === 'pan') this.#window.hearButton(Touches.#middle, false, 0);
    if (event.type === 'pointerdown') {
      this.#gesture = 'undecided';
      this.#last = this.#start = this.#hand();
      this.#window.hearMove(this.#start.x, this.#start.y, true);
      this.#holdTimer = setTimeout(() => this.#hold(), Touches.#millisecondsOfAHold);
      return;
    }
    this.#fingers.delete(event.pointerId);
    this.#gesture = 'over';
    // Nothing is pointed at now, so no tooltip stays up.
    this.#window.hearMove(-1, -1, true);
  }

  #hold() {
    if (this.#gesture !== 'undecided' || this.#fingers.size !== 1 || this.#page.isPointerOverInterface()) return;
    this.#gesture = 'over';
    for (const down of [true, false]) this.#window.hearButton(Touches.#right, down, 0);
    this.#wake();
  }

  #hand() {
    const [first, second = first] = this.#fingers.values();
    return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, span: Math.hypot(first.x - second.x, first.y - second.y) };
  }

  #move() {
    const pixelsToANotch = 80;
    const notchesToADoubling = 4;
    if (this.#gesture === 'undecided') this.#decide();
    if (this.#gesture === 'undecided' || this.#gesture === 'over') return;
    const hand = this.#hand();
    if (this.#gesture === 'scroll') {
      this.#window.hearWheel(0, (hand.y - this.#last.y) / pixelsToANotch);
    } else if (this.#gesture === 'pinch') {
      this.#window.hearWheel(0, notchesToADoubling * Math.log2((hand.span + 1) / (this.#last.span + 1)));
    } else {
      this.#window.hearMove(hand.x, hand.y, false);
    }
    this.#last = hand;
  }

  #decide() {
    const pixelsOfATap = 10;
    const hand = this.#hand();
    const [across, down] = [Math.abs(hand.x - this.#start.x), Math.abs(hand.y - this.#start.y)];
    const moved = Math.hypot(across, down);
    const spread = Math.abs(hand.span - this.#start.span);
    if (Math.max(moved, spread / 2) < pixelsOfATap * this.#fingers.size) return;
    if (this.#fingers.size > 1) {
      this.#gesture = spread > moved ? 'pinch' : 'pan';
    } else {
      this.#gesture = this.#page.isPointerOverInterface() && down > across ? 'scroll' : 'drag';
    }
    if (this.#gesture === 'drag') this.#window.hearButton(Touches.#left, true, 0);
    if (this.#gesture === 'pan') this.#window.hearButton(Touches.#middle, true, 0);
  }
}

/**
 * The stick stands in for the keys on a touch screen. A resting thumb moves nothing, and the speed then grows slowly.
 * @param {HTMLDivElement} stick
 * @param {Page} page
 */
function listenToStick(stick, page) {
  const deadZone = 0.2;
  const push = (/** @type {number} */ x, /** @type {number} */ y) => {
    const length = Math.hypot(x, y);
    const reach = Math.min(length, 1);
    const speed = (Math.max(reach - deadZone, 0) / (1 - deadZone)) ** 2;
    const [right, down] = length > 0 ? [x / length, y / length] : [0, 0];
    elementOf('knob', HTMLDivElement).style.translate = `${32 * reach * right}px ${32 * reach * down}px`;
    page.steer(speed * right, 0, -speed * down);
  };
  const follow = (/** @type {PointerEvent} */ event) => {
    if (event.type === 'pointerdown') stick.setPointerCapture(event.pointerId);
    if (!stick.hasPointerCapture(event.pointerId)) return;
    const { left, top, width } = stick.getBoundingClientRect();
    push((2 * (event.clientX - left)) / width - 1, (2 * (event.clientY - top)) / width - 1);
  };
  stick.addEventListener('pointerdown', follow);
  stick.addEventListener('pointermove', follow);
  stick.addEventListener('lostpointercapture', () => push(0, 0));
}
