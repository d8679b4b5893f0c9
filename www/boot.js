// Starts the page. It downloads the WebAssembly once, and hands it compiled to each worker, whose script is made from
// text that is already here. So a worker never asks the network, and cannot be older than its page.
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
   * Compiles the first bytes of a response while they arrive.
   * @param {Response} response
   * @param {number} length
   */
  const compileStart = async ({ body }, length) => {
    const start = new TransformStream({
      transform(/** @type {Uint8Array} */ chunk, stream) {
        stream.enqueue(chunk.subarray(0, length));
        length -= chunk.length;
        if (length <= 0) stream.terminate();
      },
    });
    const headers = { "content-type": "application/wasm" };
    return WebAssembly.compileStreaming(new Response(body?.pipeThrough(start), { headers }));
  };

  /**
   * @param {ArrayBuffer} file
   * @param {Layout["whole"]} ranges
   */
  const joined = (file, ranges) => {
    const bytes = new Uint8Array(ranges.reduce((sum, [start, end]) => sum + end - start, 0));
    let at = 0;
    for (const [start, end] of ranges) {
      bytes.set(new Uint8Array(file, start, end - start), at);
      at += end - start;
    }
    return bytes;
  };

  /**
   * The page's module and the workers'. The first can be had sooner, where scripts/arrange/ has laid out the file.
   * @param {HTMLScriptElement} glue
   */
  const download = async ({ dataset }) => {
    const response = await load(dataset.wasm ?? "");
    /** @type {Layout | null} */
    const layout = JSON.parse(dataset.layout ?? "null");
    const ofPage = layout && compileStart(response.clone(), layout.page).catch(() => null);
    const bytes = response.arrayBuffer().then((file) => (layout ? joined(file, layout.whole) : file));
    const whole = bytes.then((module) => WebAssembly.compile(module));
    // Each worker reports it.
    whole.catch(() => {});
    return { ofPage: (await ofPage) ?? whole, whole };
  };

  /** @param {string} base64 The single-file copy's one module, which serves both. */
  const unpack = (base64) => {
    const whole = WebAssembly.compile(decode(base64));
    return { ofPage: whole, whole };
  };

  /** A worker's whole life. It runs from its own text, so it can use nothing else in this file. */
  const work = () => {
    /** @param {Uint8Array} job */
    const run = (job) => {
      const start = performance.now();
      const reply = wasm_bindgen.run_job(job);
      self.postMessage([reply, (performance.now() - start) / 1000], { transfer: [reply.buffer] });
    };
    /** @type {Uint8Array[]} A job can come before the module. */
    const waiting = [];
    /** @param {MessageEvent<Uint8Array | {module: WebAssembly.Module, lock: string}>} event */
    self.onmessage = ({ data }) => {
      if (data instanceof Uint8Array) return void waiting.push(data);
      wasm_bindgen.initSync({ module: data.module });
      const hold = () => new Promise(() => self.postMessage(data.lock));
      navigator.locks?.request(data.lock, hold).catch(() => {});
      self.onmessage = ({ data: job }) => run(job);
      waiting.splice(0).forEach(run);
    };
  };

  /**
   * A worker that is killed sends no event, but it lets go of its lock.
   * @param {string} script
   * @param {Promise<WebAssembly.Module>} compiled
   */
  const startWorker = (script, compiled) => {
    const worker = new Worker(script);
    const fail = (/** @type {string} */ message) => worker.dispatchEvent(new ErrorEvent("error", { message }));
    const lock = `ringcodes-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
    worker.addEventListener("message", (event) => {
      if (event.data !== lock) return;
      event.stopImmediatePropagation();
      navigator.locks.request(lock, () => fail("it was stopped")).catch(() => {});
    });
    // The page replaces a worker that fails, so its error is not an uncaught one.
    worker.addEventListener("error", (event) => event.preventDefault());
    compiled.then(
      (module) => worker.postMessage({ module, lock }),
      () => fail("its download broke off, so reload the page"),
    );
    return worker;
  };

  const start = async () => {
    if (typeof WebAssembly !== "object") throw new Error("WebAssembly is turned off or missing in this browser");
    if (!WebAssembly.validate(decode(SIMD_PROBE))) throw new Error("this browser's WebAssembly has no SIMD");
    const glue = /** @type {HTMLScriptElement} */ (document.getElementById("glue"));
    // The single-file copy holds both in the document.
    const embedded = document.getElementById("wasm")?.textContent;
    const [source, { ofPage, whole }] = embedded
      ? [glue.text, unpack(embedded)]
      : await Promise.all([load(glue.src).then((response) => response.text()), download(glue)]);
    const script = URL.createObjectURL(new Blob([source, `;(${work})();`], { type: "text/javascript" }));
    await wasm_bindgen({ module_or_path: await ofPage });
    return wasm_bindgen.start_page(() => startWorker(script, whole));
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
