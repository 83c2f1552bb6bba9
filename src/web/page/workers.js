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
  onmessage = async ({ data: { program, files, request } }) => {
    try {
      const core = await (started ??= startCore(program, host, {}));
      core.FS.mkdirTree('/files');
      core.FS.mount(core.FS.filesystems.WORKERFS, { blobs: files }, '/files');
      core.work(request);
      core.FS.unmount('/files');
    } catch (error) {
      postMessage({ result: wordsFor(error), heapBytes: Infinity });
    }
  };
}

class WorkerJob {
  stage = 0;
  fraction = 0;
  /** @type {Uint8Array | string | null} The packed result, or why there is none. */
  outcome = null;
  /** @type {Worker | null} Null once it has finished. */
  worker = null;

  take() {
    const outcome = this.outcome;
    this.outcome = null;
    return outcome;
  }

  cancel() {
    this.worker?.terminate();
  }
}

class Workers {
  /** @type {Worker | null} */
  #idle = null;
  #program;
  #script;

  /** @param {WebAssembly.Module} program */
  constructor(program) {
    this.#program = program;
    const parts = ['core', 'page'].map((id) => elementOf(id, HTMLScriptElement).text);
    this.#script = URL.createObjectURL(new Blob([...parts, ';runWorker();'], { type: 'text/javascript' }));
  }

  /**
   * @param {Uint8Array} view The packed request, in the program's memory.
   * @param {NamedFile[]} files
   */
  start(view, files) {
    const job = new WorkerJob();
    try {
      const request = view.slice();
      const worker = (job.worker = this.#idle ?? new Worker(this.#script));
      this.#idle = null;
      worker.onmessage = ({ data }) => ('result' in data ? this.#finish(job, data.result, data.heapBytes) : Object.assign(job, data));
      worker.onerror = (event) => this.#finish(job, wordsFor(event.message ?? 'A Worker could not start.'), Infinity);
      worker.postMessage({ program: this.#program, files, request }, [request.buffer]);
    } catch (error) {
      this.#finish(job, wordsFor(error), Infinity);
    }
    return job;
  }

  /**
   * A Worker's memory never shrinks, so only a small one is kept for the next job.
   * @param {WorkerJob} job
   * @param {Uint8Array | string} outcome
   * @param {number} heapBytes
   */
  #finish(job, outcome, heapBytes) {
    const mostBytesKept = 256 * 2 ** 20;
    job.outcome = outcome;
    if (this.#idle === null && heapBytes <= mostBytesKept) {
      this.#idle = job.worker;
    } else {
      job.cancel();
    }
    job.worker = null;
  }
}
