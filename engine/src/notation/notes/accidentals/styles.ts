import { type Compilation, didYouMean, once } from '../../../base/index.ts';
import { C } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  inContext,
  music,
  musicFunction,
  musicType,
  sequential,
} from '../../../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  as,
  define,
  list,
  listFrom,
  machineOf,
  optional,
  primitive,
  sym,
  toArray,
  unionType,
} from '../../../scheme/index.ts';
import { DODECAPHONIC, DODECAPHONIC_NO_REPEAT, NEO_MODERN, TEACHING, memoryRule } from './rules.ts';

interface Style {
  /** Not given where the style leaves `extraNatural` as it is. */
  readonly extraNatural?: boolean;
  readonly accidentals: readonly Scm[];
  readonly cautionaries?: readonly Scm[];
  readonly context?: string;
}

const styles = once((): Readonly<Record<string, Style>> => {
  const [voice, staff, piano, choir] = ['Voice', 'Staff', 'GrandStaff', 'ChoirStaff'].map(sym);
  const inBar = memoryRule({ anyOctave: false, bars: 0 });
  // Courtesies: for other octaves of the same bar, and for the same octave of the next.
  const courtesies = [
    memoryRule({ anyOctave: true, bars: 0 }),
    memoryRule({ anyOctave: false, bars: 1 }),
  ];
  const modern = [inBar, ...courtesies];
  const neo = [...modern, NEO_MODERN];
  const style = (accidentals: Scm[], cautionaries: Scm[] = [], context?: string): Style => ({
    extraNatural: false,
    accidentals,
    cautionaries,
    context,
  });
  return {
    default: { extraNatural: true, accidentals: [staff, inBar] },
    voice: { extraNatural: true, accidentals: [voice, inBar] },
    modern: style([staff, ...modern]),
    'modern-cautionary': style([staff, inBar], [staff, ...courtesies]),
    'modern-voice': style([voice, ...modern, staff, ...modern]),
    'modern-voice-cautionary': style([voice, inBar], [voice, ...courtesies, staff, ...modern]),
    'neo-modern': style([staff, ...neo]),
    'neo-modern-cautionary': style([staff, inBar], [staff, ...courtesies, NEO_MODERN]),
    'neo-modern-voice': style([voice, ...neo, staff, ...neo]),
    'neo-modern-voice-cautionary': style([voice, inBar], [voice, ...neo, staff, ...neo]),
    dodecaphonic: style([staff, DODECAPHONIC]),
    'dodecaphonic-no-repeat': style([staff, DODECAPHONIC_NO_REPEAT]),
    'dodecaphonic-first': style([
      staff,
      memoryRule({ anyOctave: false, bars: 0, marksFirst: true }),
    ]),
    piano: style([staff, ...modern, piano, ...courtesies], [], 'GrandStaff'),
    'piano-cautionary': style(
      [staff, inBar],
      [staff, ...courtesies, piano, ...courtesies],
      'GrandStaff',
    ),
    choral: style([voice, inBar, staff, ...modern, choir, ...modern], [], 'ChoirStaff'),
    'choral-cautionary': style(
      [voice, inBar, staff, inBar],
      [staff, ...courtesies, choir, ...modern],
      'ChoirStaff',
    ),
    teaching: style([staff, inBar], [staff, courtesies[1], TEACHING]),
    forget: { accidentals: [staff, memoryRule({ anyOctave: false, bars: -1 })] },
    'no-reset': { accidentals: [staff, memoryRule({ anyOctave: false, bars: Infinity })] },
  };
});

export function defaultAccidentalRules(): Scm {
  return listFrom(styles().default.accidentals);
}

/** The styles in their Scheme form, to which a file may add. */
function styleTable(): Scm {
  const rows = Object.entries(styles()).map(([name, style]) => {
    const { extraNatural = list(), accidentals, cautionaries = [], context } = style;
    const row = [sym(name), extraNatural, listFrom(accidentals), listFrom(cautionaries)];
    return listFrom(context ? [...row, sym(context)] : row);
  });
  return listFrom(rows);
}

function assignment(name: string, value: Scm): Music {
  return music('PropertySet', M.symbol.is(name), M.value.is(value));
}

function settings(context: string, [extraNatural, accidentals, cautionaries]: Scm[]): Music {
  const assignments = [
    ...(typeof extraNatural === 'boolean' ? [assignment(C.extraNatural.name, extraNatural)] : []),
    assignment(C.autoAccidentals.name, accidentals),
    assignment(C.autoCautionaries.name, cautionaries),
  ];
  return inContext(context, sequential(assignments));
}

function accidentalStyle(cx: Compilation, name: string, context?: string): Music {
  const table = toArray(machineOf(cx).module.lookup('accidental-styles') ?? styleTable());
  const row = table.find((each) => each instanceof Pair && each.car === sym(name));
  if (!row) {
    const hint = didYouMean(name, Object.keys(styles()));
    cx.diagnostics.warning(`unknown accidental style: ${name}${hint}`, cx.location);
    return sequential([]);
  }
  const values = toArray(row).slice(1);
  return settings(context ?? as(T.symbol, values[3]) ?? 'Staff', values);
}

const lazinessType = unionType('laziness?', 'number of bars or #t', T.integer, T.boolean);

function ruleMaker(name: string, marksFirst: boolean): Definition {
  return primitive(name, [T.symbol, lazinessType], T.procedure, (_cx, octaves, laziness) =>
    memoryRule({
      anyOctave: octaves === 'any-octave',
      bars: as(T.integer, laziness) ?? Infinity,
      marksFirst,
    }),
  );
}

export const STYLE_DEFINITIONS: readonly Definition[] = [
  define('accidental-styles', styleTable),
  musicFunction(
    'accidentalStyle',
    'Chooses the rules by which accidentals are printed: `modern`, `Score.piano`.',
    [T.symbols],
    (cx, path) => accidentalStyle(cx, path.at(-1) ?? '', path.at(-2)),
  ),
  primitive('set-accidental-style', [T.symbol, optional(T.symbol)], musicType, accidentalStyle),
  primitive(
    'set-accidentals-properties',
    [T.any, T.list, T.list, T.symbol],
    musicType,
    (_cx, extraNatural, accidentals, cautionaries, context) =>
      settings(context, [extraNatural, accidentals, cautionaries]),
  ),
  ruleMaker('make-accidental-rule', false),
  ruleMaker('make-accidental-dodecaphonic-rule', true),
  NEO_MODERN,
  DODECAPHONIC_NO_REPEAT,
  TEACHING,
];
