// Jobs in Workers, each of which runs its own copy of the program.

/** A Worker's script ends by calling this. */
function runWorker() {
  /** @type {Promise<Core> | undefined} */
  let started;
  /** @type {WorkerHost} */
  const host = {
    report: (stage, fraction) => postMessage({ stage, fraction }),
    reply(view) {
      const result = view.slice();
      postMessage({ result, heapBytes: view.buffer.byteLength }, { transfer: [result.buffer] });
    },
  };
  const start = async (/** @type {WebAssembly.Module} */ program) => {
    const core = await startCore(program, host, {});
    core.FS.mkdirTree('/files');
    watchWriting(core.FS, (path, bytes) => {
      core.FS.unlink(path);
      postMessage({ written: path, bytes }, { transfer: [bytes.buffer] });
    });
    return core;
  };
  onmessage = async ({ data: { program, files, request } }) => {
    try {
      const core = await (started ??= start(program));
      core.FS.mount(core.FS.filesystems.WORKERFS, { blobs: files }, '/files');
      core.work(request);
      core.FS.unmount('/files');
    } catch (error) {
      postMessage({ result: wordsFor(error) });
    }
  };
}

/** One Worker, which does one job at a time. */
class JobWorker {
  static #script = '';

  stage = 0;
  fraction = 0;
  hasEnded = false;
  /** @type {Uint8Array | string | null} The packed result, or why there is none. */
  #outcome = null;
  /** @type {Worker | undefined} */
  #worker;
  #idleTimer = 0;
  #program;
  #filesGiven;

  /**
   * @param {WebAssembly.Module} program
   * @param {() => NamedFile[]} filesGiven
   */
  constructor(program, filesGiven) {
    this.#program = program;
    this.#filesGiven = filesGiven;
  }

  /** @param {Uint8Array} view The packed request, in the program's memory. */
  start(view) {
    clearTimeout(this.#idleTimer);
    this.stage = this.fraction = 0;
    try {
      const request = view.slice();
      this.#worker ??= this.#launch();
      this.#worker.postMessage({ program: this.#program, files: this.#filesGiven(), request }, [request.buffer]);
    } catch (error) {
      this.#outcome = wordsFor(error);
    }
  }

  take() {
    const outcome = this.#outcome;
    this.#outcome = null;
    return outcome;
  }

  end() {
    clearTimeout(this.#idleTimer);
    this.hasEnded = true;
    this.#worker?.terminate();
  }

  #launch() {
    const parts = () => ['core', 'page'].map((id) => elementOf(id, HTMLScriptElement).text);
    JobWorker.#script ||= URL.createObjectURL(new Blob([...parts(), ';runWorker();'], { type: 'text/javascript' }));
    const worker = new Worker(JobWorker.#script);
    worker.onerror = (event) => (this.#outcome = wordsFor(event.message ?? 'A Worker could not start.'));
    worker.onmessage = ({ data }) => {
      if ('result' in data) this.#finish(data.result, data.heapBytes ?? 0);
      else if ('written' in data) download(data.written, data.bytes);
      else Object.assign(this, data);
    };
    return worker;
  }

  /**
   * A Worker's memory never shrinks, so a large one waits only a little for its next job.
   * @param {Uint8Array | string} outcome
   * @param {number} heapBytes
   */
  #finish(outcome, heapBytes) {
    // A Worker's memory never shrinks, so a large one is ended once no further job seems to be coming.
    const mostBytesKept = 256 * 2 ** 20;
    const millisecondsToWait = 30_000;
    this.#outcome = outcome;
    if (heapBytes > mostBytesKept) this.#idleTimer = setTimeout(() => this.end(), millisecondsToWait);
  }
}
