/** What the page shows. In index.html, `data-only` marks what belongs to just one of them. */
export type Mode = "simulation" | "replay";

export function mode(): Mode {
  return document.body.classList.contains("replaying") ? "replay" : "simulation";
}

export function setMode(wanted: Mode): void {
  document.body.classList.toggle("replaying", wanted === "replay");
  for (const part of document.querySelectorAll<HTMLElement>("[data-only]")) {
    part.hidden = part.dataset.only !== wanted;
    // Some browsers list an option although it is hidden.
    if (part instanceof HTMLOptionElement) part.disabled = part.hidden;
  }
}
