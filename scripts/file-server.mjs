// A plain file server on loopback. As a command: `node scripts/file-server.mjs FOLDER [PORT]`.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * Serves a folder on the wanted port, or on any free one if that is taken.
 * @param {string} folder
 * @param {{port?: number, gzip?: boolean}} [options] With gzip, each file is compressed once and then remembered.
 * @returns {Promise<{address: string, close: () => void}>}
 */
export function serve(folder, { port = 0, gzip = false } = {}) {
  /** @type {Record<string, Buffer>} */
  const compressed = {};
  const server = createServer(async (request, response) => {
    try {
      // Parsing the address resolves every "..", so the path stays inside the folder.
      const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(/\/$/, "/index.html");
      const content = await readFile(join(folder, path));
      response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
      if (gzip) response.setHeader("content-encoding", "gzip");
      response.end(gzip ? (compressed[path] ??= gzipSync(content)) : content);
    } catch {
      response.writeHead(404).end("Not found\n");
    }
  });
  return new Promise((resolve) => {
    server.once("error", () => server.listen(0, "127.0.0.1"));
    server.listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ address: `http://127.0.0.1:${bound.port}/`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const port = Number(process.argv[3] ?? 0);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    console.error(`ringcodes: “${process.argv[3]}” is not a port: give a number up to 65535.`);
    process.exit(2);
  }
  const { address } = await serve(process.argv[2] ?? ".", { port });
  console.log(`Serving the page at ${address}\nPress Ctrl-C to stop.`);
}
