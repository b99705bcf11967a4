import { DOWN, START, UP } from '../../base/index.ts';
import { DECLARED_SIGNS, M, type Music, type MusicName } from '../../music/index.ts';
import { Pair, Sym, toArray } from '../../scheme/index.ts';
import { schemeFor, writtenValue } from './values.ts';

/** The sign of each kind of event; a spanner has one for its start and one for its end. */
const SIGNS: Partial<Record<MusicName, string>> = {
  BeamEvent: '[ ]',
  BreathingEvent: '\\breathe',
  BarCheck: '|',
  CrescendoEvent: '\\< \\!',
  DecrescendoEvent: '\\> \\!',
  ExtenderEvent: '__',
  FineEvent: '\\fine',
  GlissandoEvent: '\\glissando',
  HarmonicEvent: '\\harmonic',
  HyphenEvent: '--',
  LaissezVibrerEvent: '\\laissezVibrer',
  LigatureEvent: '\\[ \\]',
  PhrasingSlurEvent: '\\( \\)',
  RepeatTieEvent: '\\repeatTie',
  SectionEvent: '\\section',
  SlurEvent: '( )',
  SostenutoEvent: '\\sostenutoOn \\sostenutoOff',
  SpacingSectionEvent: '\\newSpacingSection',
  StaffSpanEvent: '\\startStaff \\stopStaff',
  SustainEvent: '\\sustainOn \\sustainOff',
  TextSpanEvent: '\\startTextSpan \\stopTextSpan',
  TieEvent: '~',
  TrillSpanEvent: '\\startTrillSpan \\stopTrillSpan',
  UnaCordaEvent: '\\unaCorda \\treCorde',
  VoiceSeparator: '\\\\',
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  marcato: '^',
  stopped: '+',
  tenuto: '-',
  staccatissimo: '!',
  accent: '>',
  staccato: '.',
  portato: '_',
};

const STANDARD_DYNAMIC = /^(p{1,5}|f{1,5}|m[pf]|fp|sff?|sfz|fz|spp?|rfz|n)$/;

export function signOf(event: Music): string | undefined {
  const signs = (SIGNS[event.name] ?? DECLARED_SIGNS[event.name])?.split(' ');
  return signs?.[signs.length > 1 && event.get(M.spanDirection) !== START ? 1 : 0];
}

/** The `\tweak`s and `\tag`s that precede an expression. */
export function prefixesOf(music: Music): string[] {
  const tweaks = toArray(music.get(M.tweaks)).filter((tweak) => tweak instanceof Pair);
  const written = tweaks.map(({ car: key, cdr: value }) => {
    const isPair = key instanceof Pair && key.cdr instanceof Sym;
    const keys = isPair ? [key.car, key.cdr] : key instanceof Sym ? [key] : toArray(key);
    const path = keys.filter((each) => each instanceof Sym).map(({ name }) => name);
    return `\\tweak ${path.join('.')} ${writtenValue(value)} `;
  });
  const tags = music.get(M.tags) ?? [];
  return tags.length > 0 ? [`\\tag #'(${tags.join(' ')}) `, ...written] : written;
}

/** The event without its direction, and whether it needs a sign before it in any case. */
function bodyOf(event: Music): [text: string, needsSign: boolean] | undefined {
  const text = event.get(M.text);
  const type = event.get(M.articulationType);
  switch (event.name) {
    case 'ArticulationEvent':
    case 'MultiMeasureArticulationEvent':
      return type && SHORTHANDS[type] ? [SHORTHANDS[type], true] : [`\\${type}`, false];
    case 'FingeringEvent':
      return text === undefined
        ? [String(event.get(M.digit)), true]
        : [`\\finger ${writtenValue(text)}`, false];
    case 'StringNumberEvent':
      return [`\\${event.get(M.stringNumber)}`, false];
    case 'TremoloEvent':
      return [`:${event.get(M.tremoloType)}`, false];
    case 'TextScriptEvent':
    case 'MultiMeasureTextEvent':
      return [writtenValue(text ?? ''), true];
    case 'AbsoluteDynamicEvent':
      return typeof text === 'string' && STANDARD_DYNAMIC.test(text)
        ? [`\\${text}`, false]
        : undefined;
    default: {
      const sign = event.get(M.spanType) === undefined ? signOf(event) : undefined;
      const id = event.get(M.spannerId);
      const name =
        id === undefined ? '' : `\\=${typeof id === 'number' ? id : `#${schemeFor(id)} `}`;
      return sign === undefined
        ? undefined
        : [/^[~_-]/.test(sign) ? ` ${name}${sign}` : name + sign, false];
    }
  }
}

export function printPostEvent(event: Music): string {
  const body = bodyOf(event);
  if (!body) return `-$${schemeFor(event)} `;
  const direction = event.get(M.direction);
  const sign = direction === UP ? '^' : direction === DOWN ? '_' : body[1] ? '-' : '';
  return [
    ...prefixesOf(event).map((prefix) => `-${prefix}`),
    sign,
    sign ? body[0].trim() : body[0],
  ].join('');
}
