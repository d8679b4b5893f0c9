// Starts the page. It compiles the WebAssembly once, and hands that very module to each worker, whose script is
// made from text that is already here. So a worker never asks the network, and cannot be older than its page.
"use strict";

{
  /** The smallest module that uses SIMD. */
  const SIMD_PROBE = "AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw==";

  /** @param {string} base64 */
  const decode = (base64) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  };

  /** @param {string} address */
  const load = async (address) => {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} is missing from the server (status ${response.status})`);
    return response;
  };

  /**
   * Compiles while the bytes arrive. A browser does that only if the server has named their type.
   * @param {Response} response
   */
  const compile = async (response) =>
    response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());

  /** A worker's whole life. It runs from its own text, so it can use nothing else in this file. */
  const work = () => {
    /** @param {MessageEvent<{module: WebAssembly.Module, lock: string}>} event */
    self.onmessage = ({ data: { module, lock } }) => {
      wasm_bindgen.initSync({ module });
      const hold = () => new Promise(() => self.postMessage(lock));
      navigator.locks?.request(lock, hold).catch(() => {});
      /** @param {MessageEvent<Uint8Array>} event */
      self.onmessage = ({ data: job }) => {
        const start = performance.now();
        const reply = wasm_bindgen.run_job(job);
        self.postMessage([reply, (performance.now() - start) / 1000], { transfer: [reply.buffer] });
      };
    };
  };

  /**
   * A worker that is killed sends no event, but it lets go of its lock.
   * @param {string} script
   * @param {WebAssembly.Module} module
   */
  const startWorker = (script, module) => {
    const worker = new Worker(script);
    const lock = `ringcodes-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
    worker.addEventListener("message", (event) => {
      if (event.data !== lock) return;
      event.stopImmediatePropagation();
      const report = () => worker.dispatchEvent(new ErrorEvent("error", { message: "it was stopped" }));
      navigator.locks.request(lock, report).catch(() => {});
    });
    // The page replaces a worker that fails, so its error is not an uncaught one.
    worker.addEventListener("error", (event) => event.preventDefault());
    worker.postMessage({ module, lock });
    return worker;
  };

  const start = async () => {
    if (typeof WebAssembly !== "object") throw new Error("WebAssembly is turned off or missing in this browser");
    if (!WebAssembly.validate(decode(SIMD_PROBE))) throw new Error("this browser's WebAssembly has no SIMD");
    const glue = /** @type {HTMLScriptElement} */ (document.getElementById("glue"));
    // The single-file copy holds both in the document.
    const embedded = document.getElementById("wasm")?.textContent;
    const [source, module] = embedded
      ? [glue.text, await WebAssembly.compile(decode(embedded))]
      : await Promise.all([
          load(glue.src).then((response) => response.text()),
          load(glue.dataset.wasm ?? "").then(compile),
        ]);
    const script = URL.createObjectURL(new Blob([source, `;(${work})();`], { type: "text/javascript" }));
    await wasm_bindgen({ module_or_path: module });
    return wasm_bindgen.start_page(() => startWorker(script, module));
  };

  const started = start();
  started.catch((/** @type {Error} */ error) => {
    const alert = Object.assign(document.createElement("p"), { className: "alert" });
    alert.setAttribute("role", "alert");
    alert.textContent =
      `ringcodes could not start: ${error.message}. It needs WebAssembly, as in a current Chrome, Edge, Firefox ` +
      "or Safari. If you have one, reload the page: your link is unchanged.";
    document.getElementById("loading")?.replaceWith(alert);
  });
  window.ringcodes = {
    show: async (request) => (await started)("show", request),
    distance: async (request) => (await started)("distance", request),
  };
}
