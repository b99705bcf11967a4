import { Rational } from '../../base/index.ts';
import {
  BOTTOM,
  type Duration,
  M,
  type Music,
  Pitch,
  REPEAT_KINDS,
  articulationsOf,
  elementsOf,
  findMusic,
  scaleDurations,
  transposeKey,
} from '../../music/index.ts';
import { Pair, type Scm, listFrom, toArray } from '../../scheme/index.ts';
import type { Mode } from '../scanning/token.ts';
import { graceCommand, printClef, printCommand, printPartial, printTempo } from './commands.ts';
import { prefixesOf, printPostEvent } from './post-events.ts';
import { printOperation, printSetting } from './settings.ts';
import { quoted, schemeFor, writtenValue } from './values.ts';

const MODE_COMMANDS = {
  notes: 'notemode',
  lyrics: 'lyricmode',
  drums: 'drummode',
  figures: 'figuremode',
};
type PrintedMode = keyof typeof MODE_COMMANDS & Mode;

function modeOf(event: Music): PrintedMode | undefined {
  if (event.name === 'LyricEvent') return 'lyrics';
  if (event.name === 'BassFigureEvent') return 'figures';
  if (event.get(M.drumType)) return 'drums';
  return event.get(M.pitch) || event.is('rest-event') || event.name === 'SkipEvent'
    ? 'notes'
    : undefined;
}

/** `\grace` puts its music between two hooks, which are empty unless a file has filled them. */
function withoutEmptyEnds(music: Music): Music {
  const parts = elementsOf(music);
  const isEmpty = (part: Music): boolean =>
    part.name === 'SequentialMusic' && elementsOf(part).length === 0;
  return parts.length === 3 && isEmpty(parts[0]) && isEmpty(parts[2]) ? parts[1] : music;
}

function printFigure(figure: Music): string {
  const text = figure.get(M.text);
  const semitones = figure.get(M.alteration)?.times(2).toNumber();
  const alteration =
    semitones === undefined
      ? ''
      : semitones === 0
        ? '!'
        : (semitones > 0 ? '+' : '-').repeat(Math.abs(semitones));
  const flags = [
    [M.augmented, '\\+'],
    [M.noContinuation, '\\!'],
    [M.diminished, '/'],
    [M.augmentedSlash, '\\\\'],
    [M.bracketStop, ']'],
  ] as const;
  return [
    figure.get(M.bracketStart) ? '[' : '',
    text === undefined ? (figure.get(M.figure) ?? '_') : writtenValue(text),
    figure.get(M.alterationBracket) ? `[${alteration}]` : alteration,
    ...flags.map(([key, sign]) => (figure.get(key) ? sign : '')),
  ].join('');
}

/** Writes music as input. What has no spelling of its own is written as Scheme that makes it. */
export class MusicPrinter {
  private mode: PrintedMode = 'notes';

  constructor(private readonly noteNames: ReadonlyMap<string, Scm>) {}

  print(music: Music): string {
    if (music.is('post-event')) return printPostEvent(music);
    const text = this.inItsMode(music);
    return text === undefined ? `$${schemeFor(music)}` : prefixesOf(music).join('') + text;
  }

  /** A sequence takes the mode of its events if they agree; an event by itself takes its own. */
  private inItsMode(music: Music): string | undefined {
    const isList = music.name === 'SequentialMusic';
    if (!isList && !music.is('rhythmic-event') && music.name !== 'EventChord')
      return this.body(music);
    const events = isList
      ? elementsOf(music).flatMap((each) => (each.name === 'EventChord' ? elementsOf(each) : each))
      : findMusic(music, (each) => each.is('rhythmic-event'));
    const modes = new Set(events.map(modeOf).filter((mode) => mode !== undefined));
    const [mode = this.mode] = modes;
    if (mode === this.mode || modes.size > 1) return this.body(music);
    const outer = this.mode;
    this.mode = mode;
    const text = this.body(music);
    this.mode = outer;
    return `\\${MODE_COMMANDS[mode]} ${text}`;
  }

  private pitch(pitch: Pitch): string {
    const plain = new Pitch(-1, pitch.step, pitch.alteration);
    const name = [...this.noteNames].find(([, named]) => plain.isEqual(named))?.[0];
    if (name === undefined) return `$${schemeFor(pitch)} `;
    return (
      name + (pitch.octave >= 0 ? "'".repeat(pitch.octave + 1) : ','.repeat(-pitch.octave - 1))
    );
  }

  private head(event: Music): string {
    const pitch = event.get(M.pitch);
    const text = event.get(M.text);
    if (event.name === 'BassFigureEvent') return printFigure(event);
    if (text !== undefined)
      return typeof text === 'string' && /^\p{L}+$/u.test(text) ? text : writtenValue(text);
    if (!pitch)
      return (
        event.get(M.drumType) ??
        { RestEvent: 'r', SkipEvent: 's', MultiMeasureRestMusic: 'R' }[event.name as string] ??
        ''
      );
    return (
      this.pitch(pitch) + (event.get(M.cautionary) ? '?' : event.get(M.forceAccidental) ? '!' : '')
    );
  }

  private note(event: Music, duration: Duration | undefined): string {
    const rest = event.name === 'RestEvent' && event.get(M.pitch) ? '\\rest' : '';
    return `${this.head(event)}${duration ?? ''}${rest}${articulationsOf(event).map(printPostEvent).join('')}`;
  }

  private chord(chord: Music): string | undefined {
    const notes = elementsOf(chord).filter((each) => !each.is('post-event'));
    const events = elementsOf(chord)
      .filter((each) => each.is('post-event'))
      .map(printPostEvent)
      .join('');
    if (chord.get(M.duration)) return `q${chord.get(M.duration)}${events}`;
    if (!notes.every((each) => each.name === 'NoteEvent' || each.name === 'BassFigureEvent'))
      return undefined;
    const heads = notes.map((each) => `${prefixesOf(each).join('')}${this.note(each, undefined)} `);
    return `< ${heads.join('')}>${notes[0]?.get(M.duration) ?? ''}${events}`;
  }

  private list(opener: string, elements: readonly Music[], closer: string): string {
    const written = elements
      .filter((each) => each.name !== 'CompletizeExtenderEvent')
      .map((each) => this.print(each));
    return [opener, ...written, closer].join(' ');
  }

  private context(music: Music, element: Music): string {
    const type = music.get(M.contextType) ?? BOTTOM;
    const id = music.get(M.contextId);
    const operations = music.get(M.propertyOperations) ?? [];
    const isPlain = !music.get(M.createNew) && !id && operations.length === 0;
    const setting = isPlain
      ? (printSetting(element, type) ?? printClef(element) ?? printPartial(element))
      : undefined;
    if (setting !== undefined) return setting;
    const settings = isPlain ? elementsOf(element).map((each) => printSetting(each, type)) : [];
    if (element.name === 'SequentialMusic' && settings.length > 0 && settings.every(Boolean)) {
      return ['{', ...settings, '}'].join(' ');
    }
    if (isPlain && element.name === 'PartCombineMusic' && element.get(M.direction) === undefined) {
      const parts = elementsOf(element).map((part) => this.print(part.get(M.element) ?? part));
      return `\\partCombine ${parts.join(' ')}`;
    }
    const modification =
      operations.length > 0
        ? ` \\with { ${operations.map((each) => printOperation(each)).join(' ')} }`
        : '';
    return `\\${music.get(M.createNew) ? 'new' : 'context'} ${type}${id ? ` = ${quoted(id)}` : ''}${modification} ${this.print(element)}`;
  }

  private grace(element: Music): string {
    const parts = elementsOf(element);
    const isFramed =
      parts.length === 3 && !findMusic(parts[0], (each) => each.is('rhythmic-event')).length;
    const command = isFramed ? graceCommand(parts[0]) : '\\grace';
    return `${command} ${this.print(command === '\\grace' ? withoutEmptyEnds(element) : parts[1])}`;
  }

  private wrapper(music: Music, element: Music): string | undefined {
    const kind = [...REPEAT_KINDS].find(([, name]) => name === music.name)?.[0];
    if (kind) {
      const endings =
        elementsOf(music).length > 0 ? this.list(' \\alternative {', elementsOf(music), '}') : '';
      return `\\repeat ${kind} ${music.get(M.repeatCount)} ${this.print(element)}${endings}`;
    }
    switch (music.name) {
      case 'ContextSpeccedMusic':
        return this.context(music, element);
      case 'TimeScaledMusic': {
        const [played, written] = [music.number(M.numerator), music.number(M.denominator)];
        const unscaled = scaleDurations(element.clone(), Rational.of(written, played));
        return `\\tuplet ${written}/${played} ${music.get(M.duration) ?? ''} ${this.print(unscaled)}`.replace(
          '  ',
          ' ',
        );
      }
      case 'GraceMusic':
        return this.grace(element);
      case 'QuoteMusic': {
        const direction = music.get(M.quotedVoiceDirection);
        const name = quoted(music.get(M.quotedMusicName) ?? '');
        if (music.get(M.quotedMusicClef) || music.get(M.quotedTransposition)) return undefined;
        const command =
          direction === undefined ? `quoteDuring ${name}` : `cueDuring ${name} #${direction}`;
        return `\\${command} ${this.print(element)}`;
      }
      case 'VoltaSpeccedMusic':
        return `\\volta ${music.get(M.voltaNumbers)?.join(',')} ${this.print(element)}`;
      case 'LyricCombineMusic':
        return `\\lyricsto ${quoted(music.get(M.associatedContext) ?? '')} ${this.print(element).replace(/^\\lyricmode /, '')}`;
      default: {
        const command = WRAPPER_COMMANDS[music.name];
        return command === undefined ? undefined : command + this.print(element);
      }
    }
  }

  private body(music: Music): string | undefined {
    const element = music.get(M.element);
    if (element) return this.wrapper(music, element);
    switch (music.name) {
      case 'SequentialMusic':
        return (
          printTempo(elementsOf(music)[0], elementsOf(music).length) ??
          this.list('{', elementsOf(music), '}')
        );
      case 'TempoChangeEvent':
        return printTempo(music, 1);
      case 'SimultaneousMusic':
        return this.list('<<', elementsOf(music), '>>');
      case 'SequentialAlternativeMusic':
        return this.list('\\alternative {', elementsOf(music), '}');
      case 'EventChord':
        return this.chord(music);
      case 'NoteEvent':
      case 'RestEvent':
      case 'SkipEvent':
      case 'LyricEvent':
      case 'MultiMeasureRestMusic':
        return this.note(music, music.get(M.duration));
      case 'RelativeOctaveCheck':
        return `\\octaveCheck ${this.pitch(music.get(M.pitch) as Pitch)}`;
      case 'KeyChangeEvent':
        return this.key(music);
      default:
        return printCommand(music);
    }
  }

  private key(event: Music): string {
    const tonic = event.get(M.tonic);
    const alterations = event.get(M.pitchAlist);
    if (!tonic || alterations === undefined) return '\\key \\default';
    const fromC = toArray(transposeKey(alterations, new Pitch(-1, 0).minus(tonic)));
    const flats = fromC.filter((entry) => entry instanceof Pair && entry.cdr !== 0) as Pair[];
    const signature = flats
      .map(({ car, cdr }) => `${car}:${cdr}`)
      .sort()
      .join(' ');
    return `\\key ${this.pitch(tonic)} ${MODES[signature] ?? `#${schemeFor(listFrom(fromC))}`}`;
  }
}

const MODES: Readonly<Record<string, string>> = {
  '': '\\major',
  '2:-1/2 5:-1/2 6:-1/2': '\\minor',
};

const WRAPPER_COMMANDS: Readonly<Record<string, string>> = {
  RelativeOctaveMusic: '\\absolute ',
  SkippedMusic: '\\skip ',
  TransposedMusic: '',
  UnfoldedSpeccedMusic: '\\unfolded ',
  UnrelativableMusic: '',
};
