// Runs the grader, one request at a time. It is a classic script that follows Go's wasm_exec.js.

/**
 * @typedef {object} GoScope
 * @property {new () => {importObject: WebAssembly.Imports, run(instance: WebAssembly.Instance): Promise<void>}} Go
 * @property {(request: string, data: Uint8Array) => Uint8Array | string} fsagrade The bytes of a reply, or an error.
 */

const goScope = /** @type {GoScope} */ (/** @type {unknown} */ (self));

/** @param {MessageEvent<{program?: WebAssembly.Module, request: string, data: Uint8Array}>} event */
self.onmessage = async (event) => {
  const { program, request, data } = event.data;
  try {
    if (program) {
      const go = new goScope.Go();
      go.run(await WebAssembly.instantiate(program, go.importObject));
    }
    const reply = goScope.fsagrade(request, data);
    // There is no reply if the program has ended, as when it runs out of memory.
    self.postMessage(reply === undefined ? { crash: "it ran out of memory" } : { reply });
  } catch (error) {
    self.postMessage({ crash: String(error) });
  }
};

self.onmessageerror = () => self.postMessage({ crash: "this browser would not pass it to a worker" });
