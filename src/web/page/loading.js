// Finding the compiled program and an exported page's contents, and starting a copy of the program.

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
function elementOf(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The page is damaged: it has no ${id}.`);
  return element;
}

/**
 * One of the deflated blocks of an exported page, which then leaves the document.
 * @param {string} id
 * @returns {Promise<Blob>}
 */
function takeBlock(id) {
  const element = elementOf(id, HTMLScriptElement);
  const letters = atob(element.text);
  element.remove();
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = letters.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).blob();
}

/** @returns {Promise<WebAssembly.Module>} */
async function loadProgram() {
  if (typeof WebAssembly !== 'object') throw new Error('This needs WebAssembly, which this browser lacks or has turned off.');
  const isExported = document.getElementById('program') !== null;
  if (!isExported && location.protocol === 'file:') {
    throw new Error('This page needs a file server. For one that opens from disk, use: bspwalk export MODEL -o walk.html');
  }
  const source = isExported ? await takeBlock('program') : await fetch('bspwalk.wasm');
  if (source instanceof Response && !source.ok) throw new Error(`bspwalk.wasm could not be fetched: error ${source.status}.`);
  try {
    return await WebAssembly.compile(await source.arrayBuffer());
  } catch (error) {
    // The smallest module that has a v128 and a tag.
    const probe = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 13, 3, 1, 0, 0]);
    if (!WebAssembly.validate(probe)) throw new Error("This browser is too old: the viewer needs WebAssembly's SIMD and exceptions.", { cause: error });
    if (!(error instanceof WebAssembly.CompileError || error instanceof TypeError)) throw error;
    throw new Error('The viewer was cut short or damaged as it was downloaded. Reload the page.', { cause: error });
  }
}

/**
 * @param {WebAssembly.Module} program
 * @param {PageHost | WorkerHost} host
 * @param {Record<string, string>} environment
 * @returns {Promise<Core>}
 */
function startCore(program, host, environment) {
  return new Promise((resolve, reject) => {
    makeCore({
      host,
      preRun: [(core) => Object.assign(core.ENV, environment)],
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(program, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

/**
 * @param {unknown} error
 * @returns {string}
 */
function wordsFor(error) {
  const words = error instanceof Error ? error.message : String(error);
  return /memory|alloc|\bOOM\b/i.test(words) ? 'There is not enough memory. Closing other tabs may help.' : words;
}
