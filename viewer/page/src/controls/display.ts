import { find } from "../dom";
import type { Coloring, SceneOptions } from "../scene/api";

type Switch = "trails" | "center" | "allZones" | "follow";

/** How this tab draws the flock. None of it touches the simulation. */
export class Display {
  private readonly coloring = find("coloring", HTMLSelectElement);

  constructor(private readonly changed: () => void) {
    find("display", HTMLElement).addEventListener("change", changed);
  }

  options(): Omit<SceneOptions, "tool"> {
    const isOn = (name: Switch) => find(name, HTMLInputElement).checked;
    return {
      coloring: this.coloring.value as Coloring,
      trails: isOn("trails"),
      center: isOn("center"),
      allZones: isOn("allZones"),
      follow: isOn("follow"),
    };
  }

  toggle(name: Switch): void {
    find(name, HTMLInputElement).click();
  }

  nextColoring(): void {
    this.coloring.selectedIndex = (this.coloring.selectedIndex + 1) % this.coloring.length;
    this.changed();
  }
}
