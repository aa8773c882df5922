import { find, onClick } from "../dom";

type Savers = Record<"scenario" | "charts" | "picture" | "video", () => void>;

/** Binds the Save menu, which closes on a choice, on Escape and on a press elsewhere. */
export function bindSaveMenu(savers: Savers): void {
  const menu = find("save", HTMLDetailsElement);
  const close = () => {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  };
  for (const [what, save] of Object.entries(savers)) {
    onClick(`save-${what}`, () => {
      close();
      save();
    });
  }
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !menu.open) return;
    event.preventDefault();
    close();
  });
  document.addEventListener("pointerdown", (event) => {
    if (!event.composedPath().includes(menu)) menu.open = false;
  });
}
