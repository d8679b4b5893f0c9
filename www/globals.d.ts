type Call = (request: object) => Promise<object>;

/** In the downloaded file: the length of the page's module, and the ranges of bytes that make up the workers'. */
type Layout = { page: number; whole: [start: number, end: number][] };

/** The glue that wasm-bindgen writes for `src/bin/page.rs`. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
  start_page(startWorker: () => Worker): (name: keyof Window["ringcodes"], request: object) => Promise<object>;
  run_job(job: Uint8Array): Uint8Array<ArrayBuffer>;
};

interface Window {
  ringcodes: { show: Call; distance: Call };
}
