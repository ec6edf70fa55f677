// Builds the site and serves it, on PORT or 8080, or on any free port if that one is taken.

import { serve } from "./serve.mjs";
import { buildSite, site } from "./site.mjs";

await buildSite();
const server = await serve(site, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(site));
console.log(`\ngasdai is at ${server.url}  (Ctrl+C stops it)`);
