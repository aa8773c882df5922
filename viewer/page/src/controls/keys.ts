import { element, find, onClick } from "../dom";
import { type Mode, mode } from "../mode";

export interface Shortcut {
  /** As `KeyboardEvent.key` names them, with letters in upper case. */
  keys: string[];
  does: string;
  only?: Mode;
  /** Is told which of the keys it was. */
  act(index: number): void;
}

const KEY_NAMES: Record<string, string> = {
  " ": "Space",
  Escape: "Esc",
  ArrowLeft: "←",
  ArrowRight: "→",
};

/** Binds the shortcuts, and lists them in the help. */
export function bindKeys(shortcuts: Shortcut[]): void {
  const help = find("help", HTMLDialogElement);
  const all: Shortcut[] = [
    ...shortcuts,
    { keys: ["?"], does: "This help", act: () => help.showModal() },
  ];
  onClick("show-help", () => help.showModal());
  for (const { keys, does, only } of all) {
    const caps = keys.map((key) => element("kbd", {}, KEY_NAMES[key] ?? key));
    const shown = caps.length > 2 ? [caps[0], "–", caps[caps.length - 1]] : caps;
    const entry = [element("dt", {}, ...shown), element("dd", {}, does)];
    for (const part of entry) if (only) part.dataset.only = only;
    find("keys", HTMLElement).append(...entry);
  }
  document.addEventListener("keydown", (event) => {
    if (help.open || belongsElsewhere(event)) return;
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const shortcut = all.find(
      ({ keys, only }) => keys.includes(key) && (only ?? mode()) === mode(),
    );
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
  if (event.target.matches("[type=range]")) return /^(Arrow|Home|End)/.test(event.key);
  return event.key === " " && event.target.matches("button, summary, [type=checkbox]");
}
