// The inline script in the page's head, which asks for the wasm before the fields are laid out. Browsers too old for
// the app run it too, so it is written in ES5 but for `const`.

import { isSupported } from "../../ui/js/support.js";

declare global {
  interface Window {
    /** The name of the app's files without an ending, and its main wasm, on its way since the page was read. */
    gasdaiStart: { name: string; download: Promise<Response> };
  }
}

function ignore(): void {}

function download(name: string): void {
  // Not a preload link, whose download Safari does not reuse. boot.ts reports a failure.
  window.gasdaiStart = { name: name, download: fetch(name.concat("_bg.wasm")) };
  window.gasdaiStart.download.catch(ignore);
  const bindings = document.createElement("link");
  bindings.rel = "modulepreload";
  bindings.href = name.concat(".js");
  document.head.appendChild(bindings);
}

if (isSupported()) download((document.currentScript as HTMLElement).dataset.app as string);
