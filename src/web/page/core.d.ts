// The compiled program, as page.cpp and worker.cpp bind it, and what it asks of these scripts.

interface PageWindow {
  hearMove(x: number, y: number, jumps: boolean): void;
  hearButton(button: number, down: boolean, modifiers: number): void;
  hearWheel(x: number, y: number): void;
  hearKey(place: number, down: boolean, repeats: boolean, modifiers: number): void;
  hearTyping(letter: number): void;
  learnKey(place: number, letter: number): void;
  regainContext(): void;
}

interface Page {
  window(): PageWindow;
  turn(): number;
  open(paths: string[]): void;
  openCuts(path: string): void;
  /** Of the model, of the plan, and of the latest that was to be opened; each may be empty. */
  pathsInUse(): string[];
  areSideFiles(names: string[]): boolean;
  readAgain(names: string[]): void;
  steer(right: number, up: number, forward: number): void;
  notify(message: string): void;
  disturb(): void;
  save(): void;
  hasUnsavedWork(): boolean;
  loseContext(): void;
  isPointerOverInterface(): boolean;
}

/** What an exported page holds. */
interface Carried {
  name: string;
  isPlan: boolean;
  notes: string;
  key: string;
  path: string;
}

/** A file under /files, by its path from there. */
interface NamedFile {
  name: string;
  data: Blob;
}

interface CoreFiles {
  filesystems: { WORKERFS: object };
  mkdirTree(path: string): void;
  chdir(path: string): void;
  mount(kind: object, options: { blobs: NamedFile[] }, path: string): void;
  unmount(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, data: string | Uint8Array): void;
  unlink(path: string): void;
  rename(from: string, to: string): void;
}

interface Core {
  FS: CoreFiles;
  ENV: Record<string, string>;
  startPage(carried: Carried | null, isNarrow: boolean, isForTouch: boolean): Page | string;
  work(request: Uint8Array): void;
}

interface PageHost {
  startWorker(): JobWorker;
  fitCanvas(): HTMLCanvasElement;
  pixelRatio(): number;
  setTitle(title: string): void;
  showCursor(shape: string, wantsText: boolean): void;
  /** With a side of 0, there is none. */
  placeStick(left: number, top: number, side: number): void;
  chooseFiles(isForCuts: boolean, isFolder: boolean): void;
  drawLetter(letter: number, em: number, side: number, x: number, y: number): { advance: number; cover: Uint8Array } | null;
  offsetInZone(timeZone: string, utc: number): number | null;
  timeZoneNames(): string[];
  copy(text: string): void;
}

interface WorkerHost {
  report(stage: number, fraction: number): void;
  reply(result: Uint8Array): void;
}

declare function makeCore(options: {
  host: PageHost | WorkerHost;
  preRun: ((core: Core) => void)[];
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}): Promise<Core>;

interface Navigator {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

interface Window {
  /** For a script that drives the page: it is given the list of controls whenever that changes. */
  onControls?: (lines: string) => void;
}
