import { element, find, onClick } from "../dom";

export interface Shortcut {
  /** As `KeyboardEvent.key` names them, with letters in upper case. */
  keys: string[];
  does: string;
  /** Is told which of the keys it was. */
  act(index: number): void;
}

const KEY_NAMES: Record<string, string> = { " ": "Space", Escape: "Esc" };

/** Binds the shortcuts, and lists them in the help. */
export function bindKeys(shortcuts: Shortcut[]): void {
  const help = find("help", HTMLDialogElement);
  const all = [...shortcuts, { keys: ["?"], does: "This help", act: () => help.showModal() }];
  onClick("show-help", () => help.showModal());
  for (const { keys, does } of all) {
    const caps = keys.map((key) => element("kbd", {}, KEY_NAMES[key] ?? key));
    const shown = caps.length > 2 ? [caps[0], "–", caps[caps.length - 1]] : caps;
    find("keys", HTMLElement).append(element("dt", {}, ...shown), element("dd", {}, does));
  }
  document.addEventListener("keydown", (event) => {
    if (help.open || belongsElsewhere(event)) return;
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const shortcut = all.find(({ keys }) => keys.includes(key));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.act(shortcut.keys.indexOf(key));
  });
}

/** Whether the browser or the focused control has its own use for the key. */
function belongsElsewhere(event: KeyboardEvent): boolean {
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (event.defaultPrevented || (modified && !event.getModifierState("AltGraph"))) return true;
  if (!(event.target instanceof Element)) return false;
  if (event.target.matches("select, [type=number]")) return true;
  return event.key === " " && event.target.matches("button, summary, [type=checkbox]");
}
