// Joins the program to the page, and gives it its turns.

/** @param {string} words In place of the viewer; or none, to show that again. */
function showMessage(words) {
  const message = elementOf('message', HTMLParagraphElement);
  message.textContent = words;
  message.hidden = words === '';
}

/** @implements {PageHost} */
class PageViewer {
  #canvas = elementOf('view', HTMLCanvasElement);
  #stick = elementOf('stick', HTMLDivElement);
  #program;
  /** @type {{page: Page, files: PageFiles, keys: Keys} | null} Null until it starts, and after a crash. */
  #running = null;
  /** @type {CanvasRenderingContext2D | null} */
  #pen = null;
  /** @type {{timeZone: string, format: Intl.DateTimeFormat} | null} The latest, since they are slow to make. */
  #clock = null;
  #hasContext = true;
  #frame = 0;
  #timer = 0;

  /** @param {WebAssembly.Module} program */
  constructor(program) {
    this.#program = program;
  }

  /** @param {Core} core */
  async start(core) {
    const widthOfAPhone = 500;
    const files = new PageFiles(core.FS);
    /** @type {Carried | null} */
    const carried = document.getElementById('about') && JSON.parse(await (await takeBlock('about')).text());
    if (carried) {
      const name = `${carried.key}/${carried.isPlan ? 'plan.json' : 'model'}`;
      [carried.path] = files.add([{ name, data: await takeBlock('contents') }]);
    }
    const page = core.startPage(carried, Math.min(innerWidth, innerHeight) < widthOfAPhone, matchMedia('(pointer: coarse)').matches);
    if (typeof page === 'string') throw new Error(page);
    files.onTrouble = (message) => {
      files.onTrouble = () => {};
      page.notify(message);
    };
    this.#running = { page, files, keys: new Keys(page.window()) };
    new Touches(this.#canvas, page, () => this.#wake());
    listenToMouse(this.#canvas, page.window());
    listenToStick(this.#stick, page);
    this.#listen(page);
    showMessage('');
    this.#wake();
  }

  /** @param {Page} page */
  #listen(page) {
    const redraw = () => {
      page.disturb();
      this.#wake();
    };
    for (const type of ['keydown', 'keyup', 'blur', 'input', 'click', 'wheel', 'pointerdown', 'pointermove',
      'pointerup', 'pointercancel', 'lostpointercapture']) addEventListener(type, () => this.#wake());
    new ResizeObserver(redraw).observe(this.#canvas);
    const followRatio = () => {
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followRatio, { once: true });
      redraw();
    };
    followRatio();
    addEventListener('dragover', (event) => event.preventDefault());
    addEventListener('drop', (event) => {
      event.preventDefault();
      if (event.dataTransfer) this.#open(filesDropped(event.dataTransfer), false);
    });
    document.addEventListener('visibilitychange', () => this.#running?.page.save());
    addEventListener('beforeunload', (event) => this.#running?.page.hasUnsavedWork() && event.preventDefault());
    this.#canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault(); // or it would not be restored
      this.#hasContext = false;
      page.save();
      page.loseContext();
      showMessage('The browser has taken the graphics away. Waiting to have them back; if that takes long, reload the page.');
    });
    this.#canvas.addEventListener('webglcontextrestored', () => {
      this.#hasContext = true;
      page.window().regainContext();
      showMessage('');
      this.#wake();
    });
  }

  /**
   * @param {Promise<NamedFile[]>} coming
   * @param {boolean} isForCuts
   */
  async #open(coming, isForCuts) {
    if (!this.#running) return;
    const { page, files } = this.#running;
    try {
      const given = await coming;
      const [model, plan, latest] = page.pathsInUse();
      const names = given.map(({ name }) => name);
      if (isForCuts) {
        if (given.length > 0) page.openCuts(files.add(given)[0]);
      } else if (page.areSideFiles(names) && [model, latest].some((path) => path.startsWith('/files/'))) {
        for (const path of new Set([model, latest])) if (path.startsWith('/files/')) files.addBeside(path, given);
        page.readAgain(names);
      } else {
        const paths = files.add(given);
        files.keepOnlyWith([model, plan, latest, ...paths.slice(0, 1)]);
        page.open(paths);
      }
    } catch (error) {
      page.notify(wordsFor(error));
    }
    this.#wake();
  }

  #wake() {
    clearTimeout(this.#timer);
    if (this.#frame === 0) this.#frame = requestAnimationFrame(() => this.#turn());
  }

  #turn() {
    this.#frame = 0;
    if (!this.#running || !this.#hasContext || this.#canvas.getContext('webgl2')?.isContextLost()) return;
    try {
      const seconds = this.#running.page.turn();
      if (seconds === 0) this.#wake();
      else if (seconds < Infinity) this.#timer = setTimeout(() => this.#wake(), 1000 * seconds);
    } catch (error) {
      this.#running = null;
      showMessage(`The viewer has stopped; reload the page. ${wordsFor(error)}`);
      throw error;
    }
  }

  startWorker() {
    return new JobWorker(this.#program, () => this.#running?.files.given() ?? []);
  }

  // Beyond 2, a phone has more pixels than it can paint or its owner can see.
  pixelRatio() {
    return Math.min(devicePixelRatio, 2);
  }

  fitCanvas() {
    const canvas = this.#canvas;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(Math.round(side * this.pixelRatio()), 1));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    return canvas;
  }

  /** @param {string} title */
  setTitle(title) {
    document.title = title;
  }

  /**
   * @param {string} shape
   * @param {boolean} wantsText
   */
  showCursor(shape, wantsText) {
    this.#canvas.style.cursor = shape;
    this.#running?.keys.follow(wantsText);
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} side
   */
  placeStick(left, top, side) {
    this.#stick.hidden = side === 0;
    Object.assign(this.#stick.style, { left: `${left}px`, top: `${top}px` });
  }

  /**
   * @param {boolean} isForCuts
   * @param {boolean} isFolder
   */
  chooseFiles(isForCuts, isFolder) {
    const chooser = elementOf('chooser', HTMLInputElement);
    chooser.value = '';
    chooser.multiple = !isForCuts;
    chooser.webkitdirectory = isFolder;
    chooser.onchange = () => this.#open(Promise.resolve(Array.from(chooser.files ?? [], (data) => ({ name: data.webkitRelativePath || data.name, data }))), isForCuts);
    chooser.click();
  }

  /**
   * In a square of this side, with its origin at x and y.
   * @param {number} letter
   * @param {number} em
   * @param {number} side
   * @param {number} x
   * @param {number} y
   */
  drawLetter(letter, em, side, x, y) {
    const pen = (this.#pen ??= Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d', { willReadFrequently: true }));
    if (!pen) return null;
    const text = String.fromCodePoint(letter);
    pen.clearRect(0, 0, side, side);
    pen.font = `${em}px sans-serif`;
    pen.fillText(text, x, y);
    const cover = new Uint8Array(pen.getImageData(0, 0, side, side).data.filter((_, place) => place % 4 === 3));
    return { advance: Math.round(pen.measureText(text).width), cover };
  }

  /**
   * @param {string} timeZone
   * @param {number} utc In seconds, as the result is.
   */
  offsetInZone(timeZone, utc) {
    try {
      if (this.#clock?.timeZone !== timeZone) this.#clock = { timeZone, format: new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }) };
      const [, sign = '+', hours = 0, minutes = 0] = /GMT([-+])(\d+):(\d+)/.exec(this.#clock.format.format(1000 * utc)) ?? [];
      return (sign === '+' ? 60 : -60) * (60 * Number(hours) + Number(minutes));
    } catch {
      return null;
    }
  }

  timeZoneNames() {
    return Intl.supportedValuesOf('timeZone');
  }

  /** @param {string} text */
  copy(text) {
    navigator.clipboard?.writeText(text).catch(() => this.#running?.page.notify('The browser did not allow copying.'));
  }
}

async function showPage() {
  try {
    const program = await loadProgram();
    const viewer = new PageViewer(program);
    const controls = window.onControls ? '/controls' : '';
    await viewer.start(await startCore(program, viewer, { ...PageFiles.environment, BSPWALK_CONTROLS: controls }));
  } catch (error) {
    showMessage(wordsFor(error));
  }
}
