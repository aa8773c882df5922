import type { Send } from "../connection/connection";
import { Hand } from "../controls/hand";
import { element } from "../dom";
import type { Parameter, Value } from "../protocol";
import { spoken } from "../wording";
import { createEditor, type Editor } from "./editors";

let rowsMade = 0;

/** One parameter's label, inputs and help. */
export class Row {
  readonly node: HTMLElement;
  private readonly editor: Editor;
  private readonly hand: Hand;

  constructor(parameter: Parameter, dimensions: number, send: Send) {
    const { key, kind, atRestart } = parameter;
    const change = (value: Value | null) => send({ type: "set", key, value });
    const id = `parameter-${rowsMade++}`;
    const help = parameter.help.replaceAll("`", "");
    this.editor = createEditor(parameter, dimensions, change);
    this.editor.labeled.id = id;
    for (const input of this.editor.inputs) input.setAttribute("aria-describedby", `${id}-help`);
    const unset = element(
      "button",
      { className: "quiet", ariaLabel: `Unset ${key}`, title: "Unset, or back to the default" },
      "×",
    );
    unset.addEventListener("click", () => change(null));
    const label = element("label", { htmlFor: id }, spoken(key.slice(key.lastIndexOf(".") + 1)));
    if (atRestart) label.append(element("small", {}, "on restart"));
    this.node = element(
      "div",
      { className: `parameter ${kind}` },
      label,
      element("div", { className: "inputs" }, ...this.editor.inputs),
      unset,
      element("p", { id: `${id}-help`, className: "help" }, help),
    );
    this.hand = new Hand(this.node);
  }

  show(parameter: Parameter): void {
    this.node.classList.toggle("given", parameter.given);
    this.node.classList.toggle("unset", parameter.value === null);
    this.hand.whenFree(() => this.editor.show(parameter));
  }
}
