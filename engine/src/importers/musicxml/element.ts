/** An XML element that knows whether it was looked at, so that what was not can be named. */
export class Element {
  readonly children: Element[] = [];
  rawText: string = '';
  isRead: boolean = false;

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string | undefined>>,
    readonly line: number | undefined,
  ) {}

  get text(): string {
    return this.rawText.trim();
  }

  get number(): number | undefined {
    return numberIn(this.text);
  }

  /** The children of these names, in order. */
  all(...names: string[]): Element[] {
    const found = this.children.filter(({ name }) => names.includes(name));
    for (const child of found) child.isRead = true;
    return found;
  }

  child(name: string): Element | undefined {
    return this.all(name)[0];
  }

  textOf(name: string): string {
    return this.child(name)?.text ?? '';
  }

  numberOf(name: string): number | undefined {
    return this.child(name)?.number;
  }

  /** A child's whole number, if it lies within bounds. */
  countOf(name: string, least: number, most: number): number | undefined {
    return within(this.numberOf(name), least, most);
  }

  get(attribute: string): string {
    return this.attributes[attribute]?.trim() ?? '';
  }

  get isHidden(): boolean {
    return this.get('print-object') === 'no';
  }

  /** Hands each child to a reader, which says whether it knew what to do with it. */
  offer(read: (child: Element) => boolean): void {
    for (const child of this.children) if (read(child)) child.isRead = true;
  }

  /** Counts all that it holds as read. */
  dismiss(): void {
    this.isRead = true;
    for (const child of this.children) child.dismiss();
  }

  /** The outermost elements in it that nothing looked at. */
  unread(): Element[] {
    return this.children.flatMap((child) => (child.isRead ? child.unread() : [child]));
  }
}

/** Some programs write the decimal comma of their user's country. */
export function numberIn(text: string): number | undefined {
  return /^[+-]?(\d{1,9}([.,]\d*)?|[.,]\d+)$/u.test(text)
    ? Number(text.replace(',', '.'))
    : undefined;
}

export function within(
  number: number | undefined,
  least: number,
  most: number,
): number | undefined {
  const fits =
    number !== undefined && Number.isInteger(number) && number >= least && number <= most;
  return fits ? number : undefined;
}
