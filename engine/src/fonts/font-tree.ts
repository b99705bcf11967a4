import {
  type Definition,
  Keyword,
  Pair,
  Primitive,
  type Scm,
  Sym,
  entry,
  toArray,
  T,
  type Type,
  as,
  instanceType,
  primitive,
} from '../scheme/index.ts';

const DEFAULT_FAMILIES: Readonly<Record<string, string>> = {
  roman: 'LilyPond Serif',
  sans: 'LilyPond Sans Serif',
  typewriter: 'LilyPond Monospace',
};

/** The value of a paper's `fonts`: which families stand for `roman`, `sans` and the rest. */
export class FontTree {
  readonly families: Map<string, string> = new Map(Object.entries(DEFAULT_FAMILIES));
  /** A music typeface in LilyPond's format. Without one, the `music-font` option decides. */
  music: string | undefined;
  /** The same for braces. */
  brace: string | undefined;

  /** `factor` is the size relative to a staff of 20 points; without one, the staff decides. */
  constructor(readonly factor?: number) {}

  /** With the families of an association list, in which `music` and `serif` may stand too. */
  with(names: Scm): FontTree {
    const tree = new FontTree(this.factor);
    for (const [family, name] of this.families) tree.families.set(family, name);
    for (const each of toArray(names).reverse()) {
      if (!(each instanceof Pair && each.car instanceof Sym && T.string.test(each.cdr))) continue;
      tree.families.set(
        each.car.name === 'serif' ? 'roman' : each.car.name,
        T.string.decode(each.cdr),
      );
    }
    const music = entry(names, 'music', T.string);
    tree.music = music ?? this.music;
    tree.brace = music ?? this.brace;
    return tree;
  }

  describe(): string {
    return '#<Font-tree-node>';
  }
}

export const fontTreeType: Type<FontTree> = instanceType('font-tree?', 'font tree', FontTree);

const setGlobalFonts = new Primitive('set-global-fonts', (_cx, args) => {
  const given = (name: string): (typeof args)[number] | undefined => {
    const at = args.findIndex((arg) => arg instanceof Keyword && arg.name === name);
    return at < 0 ? undefined : args[at + 1];
  };
  const tree = new FontTree(as(T.number, given('factor')) ?? 1);
  for (const [name, family] of tree.families) {
    tree.families.set(name, as(T.string, given(name)) ?? family);
  }
  tree.music = as(T.string, given('music'));
  tree.brace = as(T.string, given('brace'));
  return tree;
});

export const FONT_DEFINITIONS: readonly Definition[] = [
  setGlobalFonts,
  primitive(
    'make-pango-font-tree',
    [T.string, T.string, T.string, T.number],
    T.any,
    (_cx, roman, sans, typewriter, factor) => {
      const tree = new FontTree(factor);
      tree.families.set('roman', roman).set('sans', sans).set('typewriter', typewriter);
      return tree;
    },
  ),
  primitive('make-default-fonts-tree', [T.number], T.any, (_cx, factor) => new FontTree(factor)),
  primitive(
    'add-music-fonts',
    [fontTreeType, T.symbol, T.string, T.string, T.any, T.number],
    T.void,
    (cx, tree, family, music, brace, _sizes, _factor) => {
      if (family === 'feta') Object.assign(tree, { music, brace });
      else cx.diagnostics.unsupported(`a second family of music fonts, ${family}`, cx.location);
    },
  ),
  primitive(
    'add-pango-fonts',
    [fontTreeType, T.symbol, T.string, T.number],
    T.any,
    (_cx, tree, name, family, _factor) => {
      tree.families.set(name, family);
      return tree;
    },
  ),
];
