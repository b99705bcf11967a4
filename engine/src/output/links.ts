import type { Compilation, Location, OptionValue } from '../base/index.ts';
import type { InkSource } from '../drawing/index.ts';

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/iu;

/** Percent-encodes all but ASCII that needs no quoting in a URI, a PDF string or XML. */
function encoded(text: string, unsafe: RegExp): string {
  const percent = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(unsafe, (character) =>
    [...new TextEncoder().encode(character)].map(percent).join(''),
  );
}

/** Decides where the parts of a page link to. */
export class Links {
  /** What `point-and-click` asks for, as far as it is allowed. */
  readonly wanted: OptionValue;
  private readonly paths = new Map<string, string>();
  /** The event classes that link to their source; undefined for all of them. */
  private readonly classes: readonly string[] | undefined;

  constructor(private readonly cx: Compilation) {
    // A link would give away the path of an untrusted file.
    const isHidden = cx.host.isSafe && cx.host.absolutePath !== undefined;
    const wanted = (this.wanted = !isHidden && cx.option('point-and-click'));
    this.classes = wanted === true ? undefined : [wanted].flat().filter(Boolean).map(String);
  }

  address(target: string): string | undefined {
    if (!this.cx.host.isSafe || SAFE_ADDRESS.test(target)) {
      return encoded(target, /[^!#-&*-;=?-[\]_a-z~]/gu);
    }
    this.cx.diagnostics.advise(`safe mode makes no link to \`${target}'`);
    return undefined;
  }

  /** A grob links to its source if an event caused it directly: a note head does, a stem not. */
  source(grob: InkSource): string | undefined {
    return this.leadsToSource(grob) ? this.uri(grob) : undefined;
  }

  leadsToSource({ eventClasses, origin }: InkSource): boolean {
    if (!eventClasses || !origin) return false;
    return this.classes?.some((name) => eventClasses.includes(name)) ?? true;
  }

  /** Of an address that has been encoded, or of a grob that leads to its source. */
  uri(target: string | InkSource): string {
    if (typeof target === 'string') return target;
    return target.origin ? this.textEdit(target.origin) : '';
  }

  private textEdit(place: Location): string {
    const { name } = place.file;
    let path = this.paths.get(name);
    if (path === undefined) {
      const absolute = this.cx.host.absolutePath?.(name) ?? name;
      this.paths.set(name, (path = encoded(absolute.replace(/\\/gu, '/'), /[^\w./:~-]/gu)));
    }
    return `textedit://${path}:${place.line}:${place.character}:${place.column}`;
  }
}
