// Readies the fields that are in the HTML. early.ts uses this, so it is written in ES5 but for `const`.

/** Gives the field that a link's pair names the value that the app will give it. */
function fill(value: string, name: string): void {
  const field = document.getElementById(name);
  if (field instanceof HTMLInputElement || field instanceof HTMLSelectElement) field.value = value;
}

function markEdited(event: Event): void {
  (event.target as Element).setAttribute("data-edited", "");
}

/** The app opens the button's panel when it arrives. */
function askToUnfold(event: Event): void {
  const target = event.target as Element;
  if (target.hasAttribute("aria-expanded")) target.setAttribute("aria-expanded", "true");
}

export function prepareIntro(): void {
  const intro = document.getElementById("intro") as HTMLElement;
  const link = new URLSearchParams(location.hash.slice(1));
  if (link.get("lang") === "en") {
    intro.innerHTML = (document.getElementById("intro-en") as HTMLElement).innerHTML;
    document.documentElement.lang = "en";
  }
  if (link.get("view")) intro.className = "elsewhere";
  if (link.has("area") || link.has("plan")) intro.classList.add("other-plan");
  const today = new Date();
  const thisMonth = new Date(Date.UTC(today.getFullYear(), today.getMonth())).toISOString().slice(0, 7);
  // A slow page may have been typed in already.
  if (!intro.contains(document.activeElement)) {
    fill(thisMonth, "month");
    link.forEach(fill);
  } else document.activeElement?.setAttribute("data-edited", "");
  intro.addEventListener("input", markEdited);
  intro.addEventListener("click", askToUnfold);
}
