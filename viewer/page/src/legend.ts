import { element, find } from "./dom";
import type { LegendEntry } from "./scene/api";

export function swatch(shape: LegendEntry["shape"], color: string): HTMLElement {
  const made = element("span", { className: `swatch ${shape}` });
  made.style.setProperty("--color", color);
  return made;
}

/** The key to what is drawn. */
export class Legend {
  private shown = "";

  show(entries: LegendEntry[]): void {
    const wanted = JSON.stringify(entries);
    if (wanted === this.shown) return;
    this.shown = wanted;
    find("legend", HTMLElement).replaceChildren(
      ...entries.map(({ shape, color, label }) => element("li", {}, swatch(shape, color), label)),
    );
  }
}
