// The keyboard, a real one or a phone's.

/**
 * The KeyPlace of a key's code, or 0.
 * @param {string} code
 */
function placeOfKey(code) {
  const escape = 256;
  const following = ['Escape', 'Enter', 'Tab', 'Backspace', 'Insert', 'Delete', 'ArrowRight', 'ArrowLeft', 'ArrowDown',
    'ArrowUp', 'PageUp', 'PageDown', 'Home', 'End'];
  /** @type {Record<string, string>} */
  const signs = { Space: ' ', Quote: "'", Comma: ',', Minus: '-', Period: '.', Slash: '/', Semicolon: ';', Equal: '=',
    BracketLeft: '[', Backslash: '\\', BracketRight: ']', Backquote: '`' };
  /** @type {Record<string, number>} */
  const others = { F1: 290, F12: 301, NumpadEnter: 335 };
  if (following.includes(code)) return escape + following.indexOf(code);
  return (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? signs[code])?.charCodeAt(0) ?? others[code] ?? 0;
}

/**
 * A Mac's Command counts as Ctrl. AltGr, which Windows reports as both Ctrl and Alt, is neither.
 * @param {KeyboardEvent | MouseEvent} event
 */
function modifiersOf(event) {
  const shift = event.shiftKey ? 2 : 0;
  return event.getModifierState('AltGraph') ? shift : shift | (event.ctrlKey || event.metaKey ? 1 : 0) | (event.altKey ? 4 : 0);
}

class Keys {
  /** @type {Set<number>} */
  #held = new Set();
  #field = elementOf('typing', HTMLInputElement);
  #typed = '';
  #wantsText = false;
  #window;

  /** @param {PageWindow} window */
  constructor(window) {
    this.#window = window;
    addEventListener('keydown', (event) => this.#press(event));
    addEventListener('keyup', (event) => this.#release(event));
    addEventListener('blur', () => this.#releaseAll());
    this.#field.addEventListener('input', () => this.#followField());
    navigator.keyboard?.getLayoutMap().then((layout) => layout.forEach((letter, code) => this.#learn(code, letter)), () => {});
  }

  /** @param {boolean} wantsText Whether one of the viewer's fields is being typed in. */
  follow(wantsText) {
    if (wantsText === this.#wantsText) return;
    this.#wantsText = wantsText;
    // With something to delete, so that Backspace is always heard of.
    this.#field.value = this.#typed = ' '.repeat(64);
    if (wantsText) this.#field.focus();
    else this.#field.blur();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const isInField = event.target === this.#field;
    if (event.isComposing || (isInField && ['Dead', 'Process', 'Unidentified'].includes(event.key))) return;
    const place = placeOfKey(event.code || event.key);
    const modifiers = modifiersOf(event);
    const isLetter = [...event.key].length === 1;
    const isShortcut = (modifiers & 1) !== 0;
    // The browser keeps its own keys, and pastes.
    const isOurs = isShortcut ? /^[acopsxyz]$/i.test(event.key) || !isLetter : place !== 0 || isLetter;
    if (isShortcut && isLetter && !isOurs) return;
    if (isOurs && (isInField || (place !== 0 && !event.altKey))) event.preventDefault();
    if (isLetter && modifiers === 0 && !event.getModifierState('AltGraph')) this.#learn(event.code, event.key);
    if (place !== 0) this.#held.add(place);
    this.#window.hearKey(place, true, event.repeat, modifiers);
    if (isLetter && !isShortcut) this.#type(event.key);
  }

  /** @param {KeyboardEvent} event */
  #release(event) {
    // A Mac tells of no key that was let go while Command was held.
    if (event.key === 'Meta') return this.#releaseAll();
    const place = placeOfKey(event.code || event.key);
    this.#held.delete(place);
    this.#window.hearKey(place, false, false, modifiersOf(event));
  }

  #releaseAll() {
    for (const place of this.#held) this.#window.hearKey(place, false, false, 0);
    this.#held.clear();
  }

  /**
   * @param {string} code
   * @param {string} letter
   */
  #learn(code, letter) {
    this.#window.learnKey(placeOfKey(code), letter.toLowerCase().codePointAt(0) ?? 0);
  }

  /** @param {string} text */
  #type(text) {
    for (const letter of text) this.#window.hearTyping(letter.codePointAt(0) ?? 0);
  }

  // For what comes with no key: a paste, a composed letter, or a phone's keyboard, which rewrites whole words.
  #followField() {
    const [before, now] = [[...this.#typed], [...this.#field.value]];
    let same = 0;
    this.#window.hearKey(0, false, false, 0); // Dear ImGui takes no typing while Ctrl is down, as it is for a paste
    while (same < before.length && before[same] === now[same]) ++same;
    for (let i = same; i < before.length; ++i) {
      for (const down of [true, false]) this.#window.hearKey(placeOfKey('Backspace'), down, false, 0);
    }
    this.#type(now.slice(same).join(''));
    this.#typed = this.#field.value;
  }
}
