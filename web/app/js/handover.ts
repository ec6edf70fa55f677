// Puts the app in the place of the fields in the HTML, and keeps what the visitor has typed, opened and focused.

type Field = HTMLInputElement | HTMLSelectElement;

/** Resolves to what `mount` adds to the body. The page is not painted before the caller goes on. */
export async function added(mount: () => Promise<unknown>): Promise<Element[]> {
  const before = [...document.body.children];
  await mount();
  return [...document.body.children].filter((element) => !before.includes(element));
}

/** The same element in the app: by its id, or else by its words. */
function twin<T extends Element>(element: T, page: Element[]): T | undefined {
  const key = (of: Element): string | null => of.id || of.getAttribute("aria-label") || of.textContent;
  const alike = page.flatMap((root) => [...root.querySelectorAll<T>(element.localName)]);
  return alike.find((other) => key(other) === key(element));
}

/** As if it had been typed there. */
function copyValue(field: Field, page: Element[]): void {
  const copy = twin(field, page);
  if (!copy || copy.value === field.value) return;
  copy.value = field.value;
  copy.dispatchEvent(new Event(field instanceof HTMLSelectElement ? "change" : "input", { bubbles: true }));
}

function moveFocus(intro: Element, page: Element[]): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || !intro.contains(focused)) return;
  const copy = twin(focused, page);
  copy?.focus({ preventScroll: true });
  if (focused instanceof HTMLInputElement && copy instanceof HTMLInputElement && focused.selectionStart !== null) {
    copy.setSelectionRange(focused.selectionStart, focused.selectionEnd, focused.selectionDirection ?? undefined);
  }
}

function unfoldAlike(intro: Element, page: Element[]): void {
  for (const summary of intro.querySelectorAll("details[open] > summary")) {
    twin(summary, page)?.parentElement?.setAttribute("open", "");
  }
  for (const button of intro.querySelectorAll<HTMLElement>("button[aria-expanded=true]")) {
    const copy = twin(button, page);
    if (copy?.getAttribute("aria-expanded") === "false") copy.click();
  }
}

function next(target: EventTarget, types: string[]): Promise<unknown> {
  return Promise.race(types.map((type) => new Promise((done) => target.addEventListener(type, done, { once: true }))));
}

/** A field that is busy stays, over its twin, until it is done. */
export async function replaceIntro(page: Element[]): Promise<void> {
  const intro = document.getElementById("intro") as HTMLElement;
  for (const field of intro.querySelectorAll<Field>("[data-edited]")) copyValue(field, page);
  unfoldAlike(intro, page);
  const busy = window.gasdaiBusyField;
  if (busy) {
    const covered = twin(busy, page);
    intro.classList.add("outgoing");
    busy.classList.add("lingering");
    covered?.classList.add("covered");
    while (window.gasdaiBusyField === busy) {
      await next(busy, ["compositionend", "change", "blur"]);
      // The same key may go on to change the text, or start another composition.
      await new Promise((later) => setTimeout(later));
    }
    covered?.classList.remove("covered");
    if (busy.hasAttribute("data-edited")) copyValue(busy, page);
  }
  moveFocus(intro, page);
  intro.remove();
}
