import { type Compilation, type DialectQuestion, FatalError, byDialect } from '../../base/index.ts';
import { type Fonts, type MusicFont, magnification } from '../../fonts/index.ts';
import * as fontStage from '../../fonts/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import {
  NIL,
  Pair,
  type Scm,
  T,
  type Type,
  alist,
  as,
  listFrom,
  lookup,
  toArray,
} from '../../scheme/index.ts';
import { toColor } from '../color.ts';
import type { Color } from '../ink.ts';

/** One link of a chain of markup properties: an override, an association list, or a grob. */
export interface PropertySource {
  lookup(name: string): Scm | undefined;
  /** The same properties as an association list, for markup commands written in Scheme. */
  toAlist(): Scm;
}

/** The paper variable that holds the built-in properties of text. */
export const textDefaultsVariable: DialectQuestion<'text-font-defaults' | 'property-defaults'> =
  byDialect({
    '2.24': 'text-font-defaults',
    '2.26': 'property-defaults',
  });

function alistSource(entries: Scm): PropertySource {
  return { lookup: (name) => lookup(entries, name), toAlist: () => entries };
}

class Overrides implements PropertySource {
  constructor(private readonly entries: Readonly<Record<string, Scm>>) {}

  lookup(name: string): Scm | undefined {
    return Object.hasOwn(this.entries, name) ? this.entries[name] : undefined;
  }

  toAlist(): Scm {
    return alist(this.entries);
  }
}

/** All that a markup is set with: Scheme's `layout` and `props`. Styles are immutable. */
export class MarkupStyle {
  private constructor(
    readonly cx: Compilation,
    readonly layout: OutputDefinition,
    private readonly source: PropertySource,
    private readonly outer: MarkupStyle | undefined,
  ) {}

  /** The style of plain text: the layout's `property-defaults`, and then its `text-font-defaults`. */
  static of(cx: Compilation, layout: OutputDefinition): MarkupStyle {
    const own = toArray(layout.lookup('property-defaults'));
    const defaults = listFrom(own, layout.lookup('text-font-defaults') ?? NIL);
    return new MarkupStyle(cx, layout, alistSource(defaults), undefined);
  }

  /** From Scheme's `props`: a list of association lists, the innermost first. */
  static fromScheme(cx: Compilation, layout: OutputDefinition, props: Scm): MarkupStyle {
    const chain = toArray(props);
    const outermost = new MarkupStyle(cx, layout, alistSource(chain.pop() ?? NIL), undefined);
    return chain.reduceRight<MarkupStyle>(
      (style, entries) => style.withSource(alistSource(entries)),
      outermost,
    );
  }

  toScheme(): Scm {
    const chain = [this.source.toAlist()];
    for (let style = this.outer; style; style = style.outer) chain.push(style.source.toAlist());
    return listFrom(chain);
  }

  withSource(source: PropertySource): MarkupStyle {
    return new MarkupStyle(this.cx, this.layout, source, this);
  }

  /** With some properties overridden. */
  with(entries: Readonly<Record<string, Scm>>): MarkupStyle {
    return this.withSource(new Overrides(entries));
  }

  /** With the overrides of `\override`: one pair, or a list of pairs. */
  withPairs(overrides: Pair): MarkupStyle {
    const entries = overrides.car instanceof Pair ? overrides : new Pair(overrides, NIL);
    return this.withSource(alistSource(entries));
  }

  lookup(name: string): Scm | undefined {
    let found = this.source.lookup(name);
    for (let style = this.outer; style && found === undefined; style = style.outer) {
      found = style.source.lookup(name);
    }
    return found;
  }

  /** Every value that the property has been given, the innermost first. */
  lookupAll(name: string): Scm[] {
    const own = this.source.lookup(name);
    return [...(own === undefined ? [] : [own]), ...(this.outer?.lookupAll(name) ?? [])];
  }

  /** The property in its typed form, if it is set and of that type. */
  get<Value>(name: string, type: Type<Value>): Value | undefined {
    return as(type, this.lookup(name));
  }

  number(name: string, fallback: number): number {
    return this.get(name, T.number) ?? fallback;
  }

  color(name: string): Color | undefined {
    const value = this.get(name, T.color);
    return value === undefined ? undefined : toColor(value);
  }

  /** Any value but `#f` counts as true. */
  flag(name: string, fallback: boolean = false): boolean {
    return (this.lookup(name) ?? fallback) !== false;
  }

  get fontSize(): number {
    return this.number('font-size', 0);
  }

  /** The factor of the font size. */
  get magnification(): number {
    return magnification(this.fontSize);
  }

  get fonts(): Fonts {
    const fonts = fontStage.fontsOf(this.cx, this.layout);
    if (this.lookup('fonts') === undefined) return fonts;
    return this.lookupAll('fonts').reduceRight<Fonts>((outer, names) => outer.with(names), fonts);
  }

  /** The music font at this style's size. */
  get musicFont(): MusicFont {
    return this.fonts.music(this.fontSize);
  }

  /** A line's width, from the `thickness` property, which counts in staff-line thicknesses. */
  lineThickness(fallback: number = 1): number {
    return this.number('thickness', fallback) * this.layout.number('line-thickness');
  }

  /** A file that a markup names. */
  readFile(name: string): Uint8Array {
    const { host, location } = this.cx;
    const file = host.readFile(name, location?.file.name);
    if (!file) throw new FatalError(`cannot find file: \`${name}'`, location);
    return file.bytes;
  }

  warn(message: string): void {
    this.cx.diagnostics.warning(message, this.cx.location);
  }
}
