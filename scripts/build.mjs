// `package` builds dist/; `site` builds site/ as well.

import { buildPackage } from "./package.mjs";
import { buildSite } from "./site.mjs";

await (process.argv[2] === "site" ? buildSite() : buildPackage());
