// Serves the site as soon as its page works, on PORT or 8080, or on any free port if that one is taken.
//
// It does without Trunk, which takes longer to compile than the app, and without shrinking the app's wasm.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { SITE_MODULES } from "./modules.mjs";
import { appSource, finishPage } from "./page.mjs";
import { say, work } from "./project.mjs";
import { serve } from "./serve.mjs";
import { writeRestOfSite } from "./site.mjs";
import { writeStaticPages } from "./static-pages.mjs";
import { buildModules } from "./wasm.mjs";

export async function start() {
  const folder = join(work, "preview");
  await buildModules(["app"]);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(work, "app"), folder, { recursive: true });
  cpSync(join(appSource, "index.html"), join(folder, "index.html"));
  await finishPage(folder);

  const modules = buildModules(SITE_MODULES).then(() => writeRestOfSite(folder));
  const pending = modules.then(() => buildModules(["pages"])).then(() => writeStaticPages(folder));
  const options = { pending, headers: { "Cache-Control": "no-cache" } };
  const listening = serve(folder, { ...options, port: Number(process.env.PORT ?? 8080) });
  const server = await listening.catch(() => serve(folder, options));
  console.log(`\ngasdai is at ${server.url}  (Ctrl+C stops it)`);
  try {
    await pending;
  } catch (error) {
    await server.close();
    throw error;
  }
  say(`The widget, the file reader and the static pages are ready too, at ${server.url}`);
}
