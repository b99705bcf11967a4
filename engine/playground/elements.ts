export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** Text among the children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { onclick }, label);
}

const notice = byId('notice');

export function dismiss(): void {
  notice.hidden = true;
}

/** Says something in the strip under the menus, until it is closed or something else is said. */
export function tell(text: string, ...controls: Node[]): void {
  const close = element('button', { onclick: dismiss, ariaLabel: 'Close' }, '×');
  notice.replaceChildren(element('span', {}, text), ...controls, close);
  notice.hidden = false;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
