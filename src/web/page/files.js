// The program's folders, as a page has them. /files holds what the user has given, in a numbered folder for each time, so that
// no model finds another's side files. /kept is the browser's storage, and what is saved anywhere else is downloaded.

class PageFiles {
  static environment = { XDG_CONFIG_HOME: '/kept', XDG_DATA_HOME: '/kept' };
  static #prefix = 'bspwalk:';

  /** @type {Map<string, Blob>} */
  #given = new Map();
  #folders = 0;
  #disk;
  /** Is told of what could not be kept. */
  onTrouble = (/** @type {string} */ message) => console.warn(message);

  /** @param {CoreFiles} disk */
  constructor(disk) {
    this.#disk = disk;
    disk.mkdirTree('/Downloads');
    disk.chdir('/Downloads');
    watchWriting(disk, (path, bytes) => this.#takeWritten(path, bytes));
    try {
      for (const [key, text] of Object.entries(localStorage)) this.#restore(key, text);
    } catch {
      // Storage is turned off, which the first attempt to keep something will say.
    }
    // So that what another tab saves is merged with, and not overwritten.
    addEventListener('storage', ({ key, newValue }) => this.#restore(key, newValue));
  }

  /** @returns {NamedFile[]} */
  given() {
    return Array.from(this.#given, ([name, data]) => ({ name, data }));
  }

  /**
   * They are read by a Worker, straight from the user's disk.
   * @param {NamedFile[]} files
   * @returns {string[]} Their paths.
   */
  add(files) {
    return this.addBeside(`/files/${++this.#folders}/`, files);
  }

  /**
   * @param {string} path Of a file that was given earlier.
   * @param {NamedFile[]} files
   * @returns {string[]} Their paths.
   */
  addBeside(path, files) {
    return files.map(({ name, data }) => {
      const own = path.slice(0, path.lastIndexOf('/') + 1) + name;
      this.#given.set(own.slice('/files/'.length), data);
      this.#makeFolderOf(own); // a plan is saved where it came from
      return own;
    });
  }

  /** @param {string[]} paths Of the files that are open. All that were not given with one of them are let go. */
  keepOnlyWith(paths) {
    const folders = paths.map((path) => path.split('/')[2]);
    for (const name of this.#given.keys()) if (!folders.includes(name.split('/')[0])) this.#given.delete(name);
  }

  /** @param {string} path */
  #makeFolderOf(path) {
    this.#disk.mkdirTree(path.slice(0, path.lastIndexOf('/')));
  }

  /**
   * @param {string | null} key
   * @param {string | null} text
   */
  #restore(key, text) {
    if (text === null || !key?.startsWith(`${PageFiles.#prefix}/kept/`)) return;
    const path = key.slice(PageFiles.#prefix.length);
    this.#makeFolderOf(path);
    this.#disk.writeFile(path, text);
  }

  /**
   * @param {string} path
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  #takeWritten(path, bytes) {
    if (path === '/controls') return window.onControls?.(new TextDecoder().decode(bytes));
    if (!path.startsWith('/kept/')) return download(path, bytes);
    try {
      localStorage.setItem(PageFiles.#prefix + path, new TextDecoder().decode(bytes));
    } catch {
      this.onTrouble("This browser's storage is full or turned off, so viewpoints and settings last only until the page closes.");
    }
  }
}

/**
 * The program writes every file under another name, and renames it once it is whole.
 * @param {CoreFiles} disk
 * @param {(path: string, bytes: Uint8Array<ArrayBuffer>) => void} onWritten
 */
function watchWriting(disk, onWritten) {
  const rename = disk.rename;
  disk.rename = (from, to) => {
    rename(from, to);
    onWritten(to, disk.readFile(to));
  };
}

/**
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function download(path, bytes) {
  const millisecondsToStart = 60_000;
  const link = document.createElement('a');
  link.download = path.slice(path.lastIndexOf('/') + 1);
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), millisecondsToStart);
}

/**
 * With all that is in any folders. It must be called while the drop is being handled.
 * @param {DataTransfer} dropped
 * @returns {Promise<NamedFile[]>}
 */
async function filesDropped(dropped) {
  const mostFiles = 20_000;
  /** @type {NamedFile[]} */
  const files = [];
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (const item of dropped.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) entries.push(entry);
    else if (file) files.push({ name: file.name, data: file });
  }
  for (const entry of entries) {
    if (entries.length > mostFiles) throw new Error('That is more than the limit of 20,000 files.');
    if (entry.isFile) {
      const data = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
      files.push({ name: entry.fullPath.slice(1), data });
      continue;
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    for (let before = -1; entries.length > before; ) {
      before = entries.length;
      entries.push(...(await new Promise((resolve, reject) => reader.readEntries(resolve, reject))));
    }
  }
  return files;
}
