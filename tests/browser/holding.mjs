// A slow server, for requests that a page's routes do not see: the service worker's, and those of other engines.

import { cpSync } from "node:fs";
import { basename } from "node:path";
import { site } from "../../scripts/project.mjs";
import { serve } from "../../scripts/serve.mjs";
import { scratch } from "../package/consumer.mjs";

/** Serves the site, but keeps each request for a held file waiting: `release` sends the file, and `refuse` a 404. */
export async function serveHolding(isHeld, options) {
  const folder = scratch();
  cpSync(site, folder, { recursive: true, filter: (path) => !isHeld(basename(path)) });
  let answer;
  const pending = new Promise((resolve) => {
    answer = resolve;
  });
  const release = () => {
    cpSync(site, folder, { recursive: true, force: false });
    answer();
  };
  return { ...(await serve(folder, { ...options, pending })), release, refuse: answer };
}
