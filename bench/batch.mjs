// The speed and peak memory of `gasdai batch`. Memory is read from /proc, so it is reported on Linux only.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { target } from "../scripts/shell.mjs";

const PLANS = [
  "toho/rakuten-s",
  "toho/tohogas-general",
  "tokyo/tokyogas-general",
  "osaka/osakagas-general",
  "saibu/saibugas-general",
];
const days = Array.from({ length: 900 }, (_, offset) =>
  new Date(Date.UTC(2023, 5, 1 + offset)).toISOString().slice(0, 10),
);

/** @type {Record<string, [header: string, when: (row: number) => string | undefined]>} */
const SHAPES = {
  months: ["month", (row) => days[(row * 31) % 730]?.slice(0, 7)],
  "own dates": ["from,to", (row) => `${days[(row * 31) % 797]},${days[((row * 31) % 797) + 15 + (row % 29)]}`],
};

/** @param {number | undefined} pid */
function peakMegabytes(pid) {
  try {
    return Number(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1] ?? 0) / 1000;
  } catch {
    return 0;
  }
}

const folder = mkdtempSync(join(tmpdir(), "gasdai-bench-"));
const results = [];
for (const [shape, [header, when]] of Object.entries(SHAPES)) {
  for (const rows of [100_000, 1_000_000]) {
    const lines = Array.from(
      { length: rows },
      (_, row) => `C${row},${PLANS[row % PLANS.length]},${when(row)},${(row * 13) % 300}`,
    );
    writeFileSync(join(folder, "in.csv"), `customer,plan,${header},usage\n${lines.join("\n")}\n`);
    const output = openSync(join(folder, "out.csv"), "w");
    const start = performance.now();
    const child = spawn(join(target, "release", "gasdai"), ["batch", join(folder, "in.csv")], {
      stdio: ["ignore", output, "ignore"],
    });
    let megabytes = 0;
    const watch = setInterval(() => {
      megabytes = Math.max(megabytes, peakMegabytes(child.pid));
    }, 10);
    const [status] = await once(child, "exit");
    const perSecond = Math.round((rows / (performance.now() - start)) * 1000);
    clearInterval(watch);
    closeSync(output);
    if (status !== 0) throw new Error(`gasdai batch exited with ${status}`);
    results.push({ shape, rows, "rows a second": perSecond, "peak MB": megabytes });
  }
}
rmSync(folder, { recursive: true });
console.table(results);
