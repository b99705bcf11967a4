import {
  DEFAULT_DIALECT,
  type Dialect,
  type Digest,
  type Direction,
  Interval,
  SkylinePair,
  X,
  Y,
} from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import type { Key } from '../../music/index.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import type { O } from '../properties/grob-links.ts';
import { P } from '../properties/grob-properties.ts';
import { GROB_KEYS } from '../properties/object-types.ts';
import type { DeclaredGrobKeys } from '../words.ts';
import { type Callback, callback } from './callback.ts';
import type { Grob } from './grob.ts';

type Table = typeof P & typeof O & DeclaredGrobKeys;

/** Default values and callbacks by key. `false` unsets any property. */
export type GrobDefaults = {
  readonly [Name in keyof Table]?: Table[Name] extends Key<infer Value>
    ? Value | Callback<Value> | false
    : never;
};

export interface GrobDescription {
  readonly name: string;
  readonly description: string;
  /** `sticky` grobs are items or spanners, as the grob that they attach to. */
  readonly kind: 'item' | 'spanner' | 'sticky';
  /** Besides `grob-interface` and that of its kind. */
  readonly interfaces: readonly GrobInterface[];
  readonly defaults: () => GrobDefaults;
  /** The defaults in which a dialect differs from those. */
  readonly dialects?: { readonly [Name in Dialect]?: () => GrobDefaults };
  /** How it stands in the way of a grob that keeps above or below it. Usually with its outline. */
  readonly asSupport?: (support: Grob, grob: Grob, side: Direction) => Hindrance;
}

/** A `level` is as high as the highest point of the outline, and has no ends. */
export type Hindrance = 'none' | 'outline' | 'level';

export const NO_DEFAULTS: readonly unknown[] = GROB_KEYS.blank;

/** One kind of graphical object: `NoteHead`, `Slur`. */
export class GrobType {
  readonly name: string;
  readonly interfaces: ReadonlySet<string>;
  private readonly tables: { [Name in Dialect]?: readonly unknown[] } = {};

  constructor(readonly about: GrobDescription) {
    this.name = about.name;
    this.interfaces = new Set(['grob-interface', ...about.interfaces]);
  }

  /** The defaults by key number, with `null` for what is unset. */
  defaultsIn(dialect: Dialect): readonly unknown[] {
    return (this.tables[dialect] ??= this.tableFor(dialect));
  }

  /** Those of the default dialect. */
  get defaults(): readonly unknown[] {
    return this.defaultsIn(DEFAULT_DIALECT);
  }

  digestInto(digest: Digest): void {
    digest.identity(this);
  }

  private tableFor(dialect: Dialect): readonly unknown[] {
    const changes = this.about.dialects?.[dialect]?.();
    if (dialect !== DEFAULT_DIALECT)
      return changes ? tabulate(changes, this.defaults) : this.defaults;
    return tabulate(
      Object.assign(Object.create(null), COMMON_DEFAULTS, this.about.defaults(), changes),
      NO_DEFAULTS,
    );
  }
}

export function defineGrob(description: GrobDescription): GrobType {
  return new GrobType(description);
}

function tabulate(defaults: GrobDefaults, base: readonly unknown[]): unknown[] {
  const table = base.slice();
  for (const identifier in defaults) {
    const value = (defaults as Record<string, unknown>)[identifier];
    const key = GROB_KEYS.byIdentifier.get(identifier) ?? GROB_KEYS.named(identifier);
    table[key.id] = value === false && !key.type.test(false) ? null : value;
  }
  return table;
}

function heightOf(stencil: Stencil | undefined): Interval {
  return stencil?.y ?? Interval.EMPTY;
}

export const stencilWidth: Callback<Interval> = callback(
  'ly:grob::stencil-width',
  P.XExtent,
  (grob) => grob.get(P.stencil)?.x ?? Interval.EMPTY,
);

/** Before lines are broken, it knows the height only of a stencil that has been drawn. */
export const stencilHeight: Callback<Interval> = callback(
  'ly:grob::stencil-height',
  P.YExtent,
  (grob) => heightOf(grob.get(P.stencil)),
  (grob) => heightOf(grob.known(P.stencil)),
);

function boxSkylines(x: Interval, y: Interval, horizon: 0 | 1): SkylinePair {
  return x.isEmpty || y.isEmpty ? SkylinePair.EMPTY : SkylinePair.ofBoxes([{ x, y }], horizon);
}

function pureWidth(grob: Grob): Interval {
  return grob.isSpanner ? Interval.ALL : grob.extent(grob, X);
}

export const verticalSkylinesFromExtents: Callback<SkylinePair> = callback(
  'ly:grob::simple-vertical-skylines-from-extents',
  P.verticalSkylines,
  (grob) => boxSkylines(grob.extent(grob, X), grob.extent(grob, Y), X),
  // Before spacing, anything may come to stand over anything else.
  (grob, start, end) => boxSkylines(Interval.ALL, grob.pureHeight(grob, start, end), X),
);

export const horizontalSkylinesFromExtents: Callback<SkylinePair> = callback(
  'ly:grob::simple-horizontal-skylines-from-extents',
  P.horizontalSkylines,
  (grob) => {
    const y = grob.get(P.crossStaff) ? Interval.ALL : grob.extent(grob, Y);
    return boxSkylines(grob.extent(grob, X), y, Y);
  },
  (grob, start, end) => boxSkylines(pureWidth(grob), grob.pureHeight(grob, start, end), Y),
);

const COMMON_DEFAULTS: GrobDefaults = {
  XExtent: stencilWidth,
  YExtent: stencilHeight,
  verticalSkylines: verticalSkylinesFromExtents,
  horizontalSkylines: horizontalSkylinesFromExtents,
};
