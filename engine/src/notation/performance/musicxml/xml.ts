type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** What is `false` or `undefined` is left out, so that optional parts can be written in place. */
export type Content = Xml | string | number | false | undefined | readonly Content[];

export interface Xml {
  readonly name: string;
  attributes: Attributes;
  readonly children: (Xml | string)[];
  /** Shared by the two ends of a slur, a wedge or the like, which get the same number. */
  span?: object;
}

/** MusicXML tells this many spans of one kind apart. */
const MAX_SPANS = 16;

function gather(contents: readonly Content[], children: (Xml | string)[]): (Xml | string)[] {
  for (const each of contents) {
    if (each === false || each === undefined) continue;
    if (typeof each !== 'object') children.push(String(each));
    else if ('name' in each) children.push(each);
    else gather(each, children);
  }
  return children;
}

export function xml(name: string, attributes: Attributes = {}, ...contents: Content[]): Xml {
  return { name, attributes, children: gather(contents, []) };
}

/** An element without attributes, or nothing if it would be empty. */
export function tag(name: string, ...contents: Content[]): Xml | undefined {
  const element = xml(name, {}, contents);
  return element.children.length > 0 ? element : undefined;
}

/** One end of a span. */
export function endOf(span: object, name: string, attributes: Attributes): Xml {
  return { ...xml(name, attributes), span };
}

/** Gives each span the lowest number that is free between its two ends, in document order. */
export function numberSpans(root: Xml): void {
  const open = new Map<string, (object | undefined)[]>();
  const visit = (element: Xml | string): void => {
    if (typeof element === 'string') return;
    element.children.forEach(visit);
    if (!element.span) return;
    const taken = open.get(element.name) ?? [];
    open.set(element.name, taken);
    const known = taken.indexOf(element.span);
    const index = known >= 0 ? known : [...taken, undefined].indexOf(undefined);
    taken[index] = known >= 0 ? undefined : element.span;
    element.attributes = { ...element.attributes, number: (index % MAX_SPANS) + 1 };
  };
  visit(root);
}

const ESCAPES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** XML has no way to write most control characters, or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/gu, (sign) => `&${ESCAPES[sign]};`);
}

export function serialize({ name, attributes, children }: Xml, indent: string = ''): string {
  let start = `${indent}<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) start += ` ${key}="${escaped(String(value))}"`;
  }
  if (children.length === 0) return `${start}/>\n`;
  const isText = typeof children[0] === 'string';
  const inner = children
    .map((each) => (typeof each === 'string' ? escaped(each) : serialize(each, `${indent}  `)))
    .join('');
  return isText ? `${start}>${inner}</${name}>\n` : `${start}>\n${inner}${indent}</${name}>\n`;
}
