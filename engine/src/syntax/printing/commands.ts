import { LEFT, Rational } from '../../base/index.ts';
import {
  BOTTOM,
  M,
  type Metre,
  type Music,
  elementsOf,
  findMusic,
  metreType,
} from '../../music/index.ts';
import { Pair, type Scm, T, as, plain } from '../../scheme/index.ts';
import { signOf } from './post-events.ts';
import { printSetting } from './settings.ts';
import { quoted, writtenValue } from './values.ts';

/** The common clefs, by their glyph and its staff position. */
const CLEF_NAMES: Readonly<Record<string, string>> = {
  'clefs.G -2': 'treble',
  'clefs.G -4': 'french',
  'clefs.F 2': 'bass',
  'clefs.C -4': 'soprano',
  'clefs.C -2': 'mezzosoprano',
  'clefs.C 0': 'alto',
  'clefs.C 2': 'tenor',
  'clefs.percussion 0': 'percussion',
};

const LINE_BREAKS: Readonly<Record<string, string>> = {
  force: '\\break',
  allow: '\\allowBreak',
  forbid: '\\noBreak',
};

/** The command that makes grace music with this opening: with a slur, a stroke, or both. */
export function graceCommand(opening: Music): string {
  const hasSlur = findMusic(opening, (each) => each.name === 'SlurEvent').length > 0;
  const hasStroke =
    findMusic(opening, (each) => plain(each.get(M.grobValue)) === 'grace').length > 0;
  if (hasSlur) return hasStroke ? '\\acciaccatura' : '\\appoggiatura';
  return hasStroke ? '\\slashedGrace' : '\\grace';
}

/** `\clef`, if the music holds just the settings of a common clef. */
export function printClef(settings: Music): string | undefined {
  const valueOf = (property: string): Scm | undefined =>
    elementsOf(settings)
      .find((each) => each.get(M.symbol) === property)
      ?.get(M.value);
  const name = CLEF_NAMES[`${valueOf('clefGlyph')} ${valueOf('clefPosition')}`];
  const steps = Number(valueOf('clefTransposition') ?? 0);
  const octave = steps === 0 ? '' : `${steps > 0 ? '^' : '_'}${Math.abs(steps) + 1}`;
  return name && `\\clef "${name}${octave}"`;
}

export function printPartial(music: Music): string | undefined {
  const inner = music.name === 'ContextSpeccedMusic' ? music.get(M.element) : music;
  return inner?.name === 'PartialSet' ? `\\partial ${inner.get(M.duration)}` : undefined;
}

function rateText(rate: Scm | undefined): string {
  return rate instanceof Rational ? `#${rate}` : `${rate}`;
}

/** `\tempo`, if the event is that and comes with no more than the setting of its speed. */
export function printTempo(event: Music | undefined, companyCount: number): string | undefined {
  if (event?.name !== 'TempoChangeEvent') return undefined;
  const [text, unit, count] = [
    event.get(M.text),
    event.get(M.tempoUnit),
    event.get(M.metronomeCount),
  ];
  if (companyCount !== (unit ? 2 : 1)) return undefined;
  const speed =
    unit &&
    `${unit} = ${count instanceof Pair ? `${rateText(count.car)} - ${rateText(count.cdr)}` : rateText(count)}`;
  return ['\\tempo', text && writtenValue(text), speed].filter(Boolean).join(' ');
}

function printTime(metre: Metre, beats: Scm | undefined): string {
  const value = metreType.encode(metre);
  const structure = beats instanceof Pair ? `${writtenValue(beats)} ` : '';
  return `\\time ${structure}${as(T.fraction, value)?.join('/') ?? writtenValue(value)}`;
}

export function printCommand(music: Music): string | undefined {
  switch (music.name) {
    case 'SkipMusic':
      return `\\skip ${music.get(M.duration)}`;
    case 'ContextChange':
      return `\\change ${music.get(M.changeToType)} = ${quoted(music.get(M.changeToId) ?? '')}`;
    case 'TimeSignatureMusic':
      return `\\time ${music.get(M.numerator)}/${music.get(M.denominator)}`;
    case 'ReferenceTimeSignatureMusic':
      return printTime(music.get(M.timeSignature) ?? [], music.get(M.beatStructure));
    case 'PolymetricTimeSignatureMusic': {
      const metre = music.get(M.timeSignature);
      return `\\polymetric ${metre ? printTime(metre, music.get(M.beatStructure)) : '\\default'}`;
    }
    case 'BarEvent':
      return `\\bar ${quoted(music.get(M.barType) ?? '')}`;
    case 'OttavaEvent':
      return `\\ottava #${music.get(M.ottavaNumber)}`;
    case 'RehearsalMarkEvent':
      return `\\mark ${music.get(M.label) ?? '\\default'}`;
    case 'AdHocMarkEvent':
      return `\\mark ${writtenValue(music.get(M.text) ?? '')}`;
    case 'SegnoMarkEvent':
    case 'CodaMarkEvent': {
      const label = music.get(M.label);
      const name = music.name === 'CodaMarkEvent' ? 'codaMark' : 'segnoMark';
      return `\\${name} ${label === undefined ? '\\default' : `#${label}`}`;
    }
    case 'TextMarkEvent': {
      const name = music.get(M.horizontalDirection) === LEFT ? 'textEndMark' : 'textMark';
      return `\\${name} ${writtenValue(music.get(M.text) ?? '')}`;
    }
    case 'SectionLabelEvent':
      return `\\sectionLabel ${writtenValue(music.get(M.text) ?? '')}`;
    case 'AdHocJumpEvent':
      return `\\jump ${writtenValue(music.get(M.text) ?? '')}`;
    case 'LineBreakEvent':
      return music.get(M.breakPenalty) === undefined
        ? LINE_BREAKS[music.get(M.breakPermission) ?? 'forbid']
        : undefined;
    case 'ApplyContext':
      return printSetting(music, BOTTOM);
    default:
      return signOf(music);
  }
}
