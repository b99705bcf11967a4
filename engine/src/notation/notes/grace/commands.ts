import { type Compilation, Rational, START, STOP, byDialect } from '../../../base/index.ts';
import { C, type Context, P, contextChange } from '../../../interpret/index.ts';
import {
  Duration,
  M,
  Music,
  command,
  inContext,
  lookupNamed,
  music,
  musicFunction,
  musicLength,
  musicType,
  pushProperty,
  revertProperty,
  sequential,
  simultaneous,
  spanEvent,
} from '../../../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  as,
  cons,
  define,
  isEqual,
  list,
  listFrom,
  optional,
  primitive,
  sym,
  toArray,
  unionType,
} from '../../../scheme/index.ts';
import { printSlashedBeam } from '../beams/index.ts';
import { scoreGraceSettings } from './settings.ts';

const scaleType = unionType('scale?', 'non-negative rational or fraction', T.number, T.fraction);

function graceFunction(name: string, description: string, kind: string): Definition {
  return musicFunction(name, description, [musicType], (cx, notes) => {
    const [start, stop] = [`start${kind}Music`, `stop${kind}Music`].map((each) => {
      const found = lookupNamed(cx, each);
      return found instanceof Music ? found.clone() : sequential([]);
    });
    return music('GraceMusic', M.element.is(sequential([start, notes, stop])));
  });
}

function graceSlur(direction: number): Music {
  return spanEvent('SlurEvent', direction).set(M.spannerId, sym('grace'));
}

function slurChord(direction: number): Music {
  return music('EventChord', M.elements.is([graceSlur(direction)]));
}

const slash = (): Music => pushProperty('Bottom', 'Flag', [P.strokeStyle.name], 'grace');
const slashesBeams = byDialect({ '2.24': false, '2.26': true });
const slashBeam = (): Music => pushProperty('Bottom', 'Beam', [P.stencil.name], printSlashedBeam);
const unslashBeam = (): Music => revertProperty('Bottom', 'Beam', P.stencil.name);
const unslash = (): Music => revertProperty('Bottom', 'Flag', P.strokeStyle.name);

function afterGrace(cx: Compilation, stated: Scm | undefined, main: Music, grace: Music): Music {
  const fraction = stated ?? lookupNamed(cx, 'afterGraceFraction');
  const share =
    fraction instanceof Pair
      ? Rational.of(...T.fraction.decode(fraction))
      : (as(T.rational, fraction) ?? Rational.of(3, 4));
  if (share.compare(Rational.ONE) > 0) {
    cx.diagnostics.warning('\\afterGrace exceeds duration of main argument.', cx.location);
  }
  const wait = new Duration(0, 0, musicLength(main).main.times(share));
  const later = [music('SkipMusic', M.duration.is(wait)), music('GraceMusic', M.element.is(grace))];
  return inContext('Bottom', simultaneous([main, sequential(later)]));
}

/** Music that rewrites the grace settings of the nearest context of a type, or else of its own. */
function changingSettings(type: string, change: (settings: Scm[]) => Scm[]): Music {
  const apply = (context: Context): void => {
    const holder = context.find(type) ?? context;
    holder.set(C.graceSettings, listFrom(change(toArray(holder.get(C.graceSettings)))));
  };
  return contextChange('change-grace-settings', apply);
}

export const GRACE_COMMANDS: readonly Definition[] = [
  graceFunction('grace', 'Makes grace notes.', 'Grace'),
  graceFunction('acciaccatura', 'Makes slashed grace notes with a slur.', 'Acciaccatura'),
  graceFunction('appoggiatura', 'Makes grace notes with a slur.', 'Appoggiatura'),
  graceFunction('slashedGrace', 'Makes slashed grace notes.', 'SlashedGrace'),
  command('startGraceSlur', () => graceSlur(START)),
  command('stopGraceSlur', () => graceSlur(STOP)),
  command('startGraceMusic', () => sequential([])),
  command('stopGraceMusic', () => sequential([])),
  command('startAppoggiaturaMusic', () => sequential([slurChord(START)])),
  command('stopAppoggiaturaMusic', () => sequential([slurChord(STOP)])),
  command('startAcciaccaturaMusic', () => sequential([slurChord(START), slash()])),
  command('stopAcciaccaturaMusic', () => sequential([unslash(), slurChord(STOP)])),
  command('startSlashedGraceMusic', (cx) =>
    sequential([slash(), ...(slashesBeams(cx) ? [slashBeam()] : [])]),
  ),
  command('stopSlashedGraceMusic', (cx) =>
    sequential([unslash(), ...(slashesBeams(cx) ? [unslashBeam()] : [])]),
  ),
  define('afterGraceFraction', () => cons(3, 4)),
  define('score-grace-settings', scoreGraceSettings),
  musicFunction(
    'afterGrace',
    'Puts grace notes towards the end of a note.',
    [optional(scaleType), musicType, musicType],
    afterGrace,
  ),
  primitive(
    'add-grace-property',
    [T.symbol, T.symbol, T.any, T.any],
    musicType,
    (_cx, type, grob, property, value) =>
      changingSettings(type, (all) => [...all, list(sym(type), sym(grob), property, value)]),
  ),
  primitive(
    'remove-grace-property',
    [T.symbol, T.symbol, T.any],
    musicType,
    (_cx, type, grob, property) =>
      changingSettings(type, (all) =>
        all.filter((each) => {
          const key = listFrom(toArray(each).slice(0, 3));
          return !isEqual(key, list(sym(type), sym(grob), property));
        }),
      ),
  ),
];
