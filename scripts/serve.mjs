// A static server that behaves as GitHub Pages does: under a sub-path, gzipped, and open to other origins.

import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * @param {string} folder
 * @param {{ base?: string, port?: number, headers?: Record<string, string> }} [options] Port 0 takes any free one.
 * @returns {Promise<{ url: string, close(): Promise<void> }>}
 */
export async function serve(folder, { base = "/", port = 0, headers = {} } = {}) {
  /** @type {Map<string, { changed: number, body: Buffer }>} */
  const compressed = new Map();
  const server = createServer((request, response) => {
    const path = normalize((request.url ?? "/").split("?")[0] ?? "/");
    const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
    if (!path.startsWith(base) || !existsSync(file) || !statSync(file).isFile()) {
      response.writeHead(404, { "Access-Control-Allow-Origin": "*" }).end("Not found");
      return;
    }
    const changed = statSync(file).mtimeMs;
    if (compressed.get(file)?.changed !== changed)
      compressed.set(file, { changed, body: gzipSync(readFileSync(file)) });
    const gzip = /\bgzip\b/.test(String(request.headers["accept-encoding"]));
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      "Access-Control-Allow-Origin": "*",
      ...(gzip && { "Content-Encoding": "gzip" }),
      ...headers,
    });
    response.end(gzip ? compressed.get(file)?.body : readFileSync(file));
  });
  await new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(undefined)),
  );
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
