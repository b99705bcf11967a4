import { Figure, type Recipes, type Smufl, alike } from './figure.ts';
import { withLongaStem } from './head-glyphs.ts';
import { withChangeForms } from './staff-glyphs.ts';

const MENSURAL_STEM = 2.3;

const atLeft = (figure: Figure): Figure => figure.aligned(-1);
const onItsLine = (figure: Figure): Figure => figure.aligned(-1, 0);

/** A rest's bar, with a hook for each flag, to the right for a crotchet and else to the left. */
function hookedRest(width: number, log: number): Figure {
  const hook = (top: number): Figure => Figure.line(width / 2, top - 0.12, 0.7, top - 0.3, 0.2);
  const height = log > 3 ? 1 : 0.8;
  const hooks = log > 3 ? [hook(height), hook(height - 0.4)] : [hook(height)];
  const rest = Figure.rule(0, width / 2, 0, height).plus(...hooks);
  return log === 2 ? rest : rest.mirrored();
}

export function ancientRests(): Recipes {
  const recipes: Recipes = {};
  for (const [style, width] of Object.entries({ mensural: 0.3, neomensural: 0.4 })) {
    const spans = { M3: [-1, 2], M2: [-1, 1], M1: [0, 1], 0: [-0.6, 0], 1: [0, 0.6] };
    for (const [log, [bottom, top]] of Object.entries(spans)) {
      recipes[log + style] = () => Figure.rule(0, width, bottom, top);
    }
    for (const log of [2, 3, 4]) recipes[log + style] = () => hookedRest(width, log);
  }
  recipes.M3neomensural = () => Figure.rule(0, 0.4, -1, 1).plus(Figure.rule(0.8, 1.2, -1, 1));
  return recipes;
}

export function ancientClefs(): Recipes {
  return withChangeForms({
    ...alike(
      {
        'vaticana.do': 'chantCclef',
        'vaticana.fa': 'chantFclef',
        'neomensural.c': 'mensuralCclef',
        'mensural.c': 'mensuralCclefVoid',
        'blackmensural.c': 'mensuralCclefBlack',
        'petrucci.c1': 'mensuralCclefPetrucciPosLowest',
        'petrucci.c2': 'mensuralCclefPetrucciPosLow',
        'petrucci.c3': 'mensuralCclefPetrucciPosMiddle',
        'petrucci.c4': 'mensuralCclefPetrucciPosHigh',
        'petrucci.c5': 'mensuralCclefPetrucciPosHighest',
        'petrucci.f': 'mensuralFclefPetrucci',
        'petrucci.g': 'mensuralGclefPetrucci',
        'mensural.f': 'mensuralFclef',
        'mensural.g': 'mensuralGclefPetrucci',
        'hufnagel.do': 'chantCclefHufnagel',
        'hufnagel.fa': 'chantFclefHufnagel',
        'kievan.do': 'kievanCClef',
      },
      atLeft,
    ),
    ...alike({ 'medicaea.do': 'chantCclef', 'medicaea.fa': 'chantFclef' }, (clef) =>
      atLeft(clef).scaled(1.3, 1.1),
    ),
    'hufnagel.do.fa': (glyph) =>
      glyph('chantCclefHufnagel').plus(glyph('chantFclefHufnagel').moved(0, -2)),
  });
}

/** A custos is named by its tail's direction, and by whether it lies in a space or on a line. */
export function custodes(): Recipes {
  const recipes: Recipes = {};
  const upward = [
    'chantCustosStemUpPosMiddle',
    'chantCustosStemUpPosLowest',
    'chantCustosStemUpPosLow',
  ];
  upward.forEach((chant, place) => {
    const styles: Recipes = {
      vaticana: (glyph) => glyph(chant),
      medicaea: (glyph) => glyph(chant).scaled(1.2, 1),
      mensural: (glyph) => glyph('mensuralCustosUp').moved(0, -0.45).scaled(0.8),
      hufnagel: (glyph) =>
        onItsLine(glyph('chantPunctumInclinatum')).plus(Figure.line(0.45, 0, 1.2, 1.2, 0.08)),
    };
    for (const [style, make] of Object.entries(styles)) {
      recipes[`${style}.u${place}`] = (glyph) => atLeft(make(glyph));
      recipes[`${style}.d${place}`] = (glyph) => atLeft(make(glyph)).scaled(1, -1);
    }
  });
  return recipes;
}

/** These signs go with heads that are smaller than SMuFL draws them for. */
const SMALL_SIGN_SIZE = 0.65;

export function ancientAccidentals(): Recipes {
  const small = {
    medicaeaM1: 'medRenFlatSoftB',
    vaticanaM1: 'medRenFlatSoftB',
    vaticana0: 'medRenNatural',
    mensural1: 'medRenSharpCroix',
  };
  return {
    ...alike(small, (sign) => sign.scaled(SMALL_SIGN_SIZE)),
    ...alike({
      mensuralM1: 'medRenFlatSoftBOld',
      hufnagelM1: 'medRenFlatSoftBHufnagel',
      kievan1: 'kievanAccidentalSharp',
      kievanM1: 'kievanAccidentalFlat',
    }),
  };
}

/** A mensural flag is a chain of hooks, one a staff space, that ends in a longer stroke. */
function mensuralFlag(count: number): Figure {
  const hooks = Array.from({ length: count }, (_, i) =>
    Figure.polygon(0, 0, 0, -0.28, 0.38, -0.5, 0, -1, 0.06, -1.05, 0.62, -0.42).moved(0, -i),
  );
  return Figure.line(0.52, 0.55 - count, 0.1, -0.7 - count, 0.09).plus(...hooks);
}

export function mensuralFlags(): Recipes {
  const recipes: Recipes = {};
  for (const place of [0, 1, 2]) {
    for (const log of [3, 4, 5, 6]) {
      recipes[`mensuralu${place}${log}`] = () => mensuralFlag(log - 2);
      recipes[`mensurald${place}${log}`] = () => mensuralFlag(log - 2).scaled(-1);
    }
  }
  return recipes;
}

const MENSURATIONS: Readonly<Record<string, string>> = {
  94: 'mensuralProlation1',
  32: 'mensuralProlation2',
  34: 'mensuralProlation3',
  98: 'mensuralProlation4',
  64: 'mensuralProlation5',
  44: 'mensuralProlation6',
  48: 'mensuralProlation7',
  68: 'mensuralProlation8',
  22: 'mensuralProlation9',
  24: 'mensuralProlation10',
  '68alt': 'mensuralProlation11',
};

export function mensurations(): Recipes {
  const names = Object.entries(MENSURATIONS).flatMap(([metre, sign]) => [
    [`mensural${metre}`, sign],
    [`neomensural${metre}`, sign],
  ]);
  return alike(Object.fromEntries(names), onItsLine);
}

export function ancientDots(): Recipes {
  return alike({ dotvaticana: 'chantAugmentum', dotkievan: 'kievanAugmentationDot' }, onItsLine);
}

/** Ligatures join square heads edge to edge, so these are drawn to LilyPond's widths. */
function squareHead(width: number, filled: number): Figure {
  const [left, right] = [-0.13, width - 0.13];
  const side = (x: number): Figure => Figure.rule(x, x + 0.13, -0.7, 0.7);
  const fill = filled > 0 ? [Figure.rule(right - width * filled, right, -0.3, 0.3)] : [];
  const bars = Figure.rule(left, right, 0.18, 0.55).plus(Figure.rule(left, right, -0.55, -0.18));
  return bars.plus(...fill).overhung(side(left).plus(side(right - 0.13)));
}

function squareHeads(): Recipes {
  const recipes: Recipes = {};
  for (const [style, filled] of Object.entries({ neo: 0, '': 0, semi: 0.5, black: 1 })) {
    const widths = style === 'neo' ? { M3: 2.6, M2: 2, M1: 2 } : { M3: 2, M2: 1, M1: 1 };
    for (const [log, width] of Object.entries(widths)) {
      const head = (): Figure => squareHead(width, filled);
      const tailed = (): Figure => withLongaStem(head(), 1, -MENSURAL_STEM);
      // The forms marked r are for the other kind of staff position. One shape serves both.
      for (const place of style === 'black' ? [''] : ['', 'r']) {
        const name = `${place}${log}${style}`;
        if (log === 'M1') recipes[`s${name}mensural`] = head;
        else {
          recipes[`u${name}mensural`] = () => withLongaStem(head(), 1, MENSURAL_STEM);
          recipes[`d${name}mensural`] = tailed;
          // In a ligature only its tail tells a long from a breve.
          if (style !== 'neo') recipes[`s${name}ligmensural`] = log === 'M2' ? tailed : head;
        }
      }
    }
  }
  return recipes;
}

/** A lozenge's stem rises from its top corner. */
function lozenge(name: string, width: number, height: number): (glyph: Smufl) => Figure {
  return (glyph) =>
    glyph(name)
      .fitted(0, width, -height / 2, height / 2)
      .withStems({ x: width / 2, y: height / 3 });
}

function lozengeHeads(): Recipes {
  const [white, black] = ['mensuralNoteheadMinimaWhite', 'mensuralNoteheadSemiminimaWhite'];
  const recipes: Recipes = { s0blackmensural: lozenge(black, 0.66, 1) };
  for (const log of [0, 1, 2]) {
    const name = log < 2 ? white : black;
    recipes[`s${log}mensural`] = lozenge(name, 0.66, 1);
    recipes[`s${log}neomensural`] = lozenge(name, 1, 1.1);
    recipes[`s${log}petrucci`] = lozenge(name, 1.1, 1.5);
    recipes[`s${log}blackpetrucci`] = lozenge(black, 1.1, 1.5);
  }
  return recipes;
}

function chantHeads(): Recipes {
  const stemmed = (head: Figure, side: number, length: number): Figure => {
    const edge = head.box.x.at(side);
    return head.plus(Figure.rule(edge - side * 0.1, edge, 0, length));
  };
  const large = (glyph: Smufl): Figure => glyph('chantPunctum').fitted(0, 0.8, -0.5, 0.5);
  const nail = (glyph: Smufl): Figure => glyph('chantPunctumInclinatum').fitted(0, 1.4, -0.5, 0.5);
  return {
    ...alike(
      {
        'svaticana.punctum': 'chantPunctum',
        'svaticana.punctum.cavum': 'chantPunctumCavum',
        'svaticana.linea.punctum': 'chantPunctumLinea',
        'svaticana.linea.punctum.cavum': 'chantPunctumLineaCavum',
        'svaticana.inclinatum': 'chantPunctumInclinatum',
        'svaticana.lpes': 'chantPodatusLower',
        'svaticana.vlpes': 'chantPodatusLower',
        'svaticana.upes': 'chantPodatusUpper',
        'svaticana.vupes': 'chantPodatusUpper',
        'svaticana.plica': 'chantDeminutumUpper',
        'svaticana.vplica': 'chantDeminutumUpper',
        'svaticana.reverse.plica': 'chantDeminutumLower',
        'svaticana.reverse.vplica': 'chantDeminutumLower',
        'svaticana.epiphonus': 'chantAuctumAsc',
        'svaticana.vepiphonus': 'chantAuctumAsc',
        'svaticana.inner.cephalicus': 'chantAuctumDesc',
        'svaticana.quilisma': 'chantQuilisma',
        'ssolesmes.incl.parvum': 'chantPunctumInclinatumDeminutum',
        'ssolesmes.incl.auctum': 'chantPunctumInclinatumAuctum',
        'ssolesmes.auct.asc': 'chantAuctumAsc',
        'ssolesmes.auct.desc': 'chantAuctumDesc',
        'ssolesmes.stropha': 'chantStrophicus',
        'ssolesmes.stropha.aucta': 'chantStrophicusAuctus',
        'ssolesmes.oriscus': 'chantOriscusAscending',
      },
      onItsLine,
    ),
    'svaticana.cephalicus': (glyph) => stemmed(onItsLine(glyph('chantAuctumDesc')), -1, -1.25),
    'smedicaea.inclinatum': (glyph) => glyph('chantPunctumInclinatum').fitted(0, 0.84, -0.6, 0.6),
    'smedicaea.punctum': large,
    'smedicaea.virga': (glyph) => stemmed(large(glyph), 1, -2.5),
    'smedicaea.rvirga': (glyph) => stemmed(large(glyph), -1, 2.5),
    'shufnagel.punctum': nail,
    'shufnagel.virga': (glyph) => nail(glyph).plus(Figure.line(0.7, 0, 0.7, -1.5, 0.4)),
    'shufnagel.lpes': () => Figure.polygon(0, -0.35, 1.4, -0.35, 2, 0.35, 0.6, 0.35),
  };
}

export function ancientHeads(): Recipes {
  const kievan = {
    sM2kievan: 'kievanNoteWholeFinal',
    sM1kievan: 'kievanNoteReciting',
    s0kievan: 'kievanNoteWhole',
    s1kievan: 'kievanNoteHalfStaffLine',
    sr1kievan: 'kievanNoteHalfStaffSpace',
    d2kievan: 'kievanNoteQuarterStemDown',
    u2kievan: 'kievanNoteQuarterStemUp',
    d3kievan: 'kievanNote8thStemDown',
    u3kievan: 'kievanNote8thStemUp',
  };
  return { ...squareHeads(), ...lozengeHeads(), ...chantHeads(), ...alike(kievan, atLeft) };
}
