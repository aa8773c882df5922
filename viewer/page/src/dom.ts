/** An element of index.html, checked to be of the expected type. */
export function find<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} "${id}"`);
  return found;
}

/** A new element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function onClick(id: string, action: () => void): void {
  find(id, HTMLButtonElement).addEventListener("click", action);
}

/** Writes only a change, so that a selection survives and a screen reader does not repeat itself. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Replaces the options only if they differ, since that closes an open list. */
export function setOptions(select: HTMLSelectElement, options: HTMLOptionElement[]): void {
  const same =
    select.length === options.length &&
    options.every((option, i) => option.isEqualNode(select.options[i]));
  if (!same) select.replaceChildren(...options);
}
