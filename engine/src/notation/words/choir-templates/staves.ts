import { type Compilation, DOWN, type Direction, UP } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { C, P, assign, consists, push, removes } from '../../../interpret/index.ts';
import {
  type ContextOperation,
  M,
  type Markup,
  Moment,
  type Music,
  inContext,
  lookupNamed,
  markupType,
  music,
  musicLength,
  musicType,
  sequential,
  simultaneous,
  skipOf,
} from '../../../music/index.ts';
import { T, as, listFrom } from '../../../scheme/index.ts';
import { setClef } from '../../staves/clefs/index.ts';
import { voiceSettings } from '../../notes/voices/index.ts';

export const ORDINALS: readonly string[] = 'One Two Three Four Five Six Seven Eight Nine'.split(
  ' ',
);
const LYRIC_SUFFIXES = ['', ...ORDINALS.slice(0, 4)];
const SINGING_INSTRUMENT = 'clarinet';

export function created(
  type: string,
  id: string,
  operations: ContextOperation[],
  element: Music,
): Music {
  return inContext(type, element, id).set(M.createNew, true).set(M.propertyOperations, operations);
}

/** `SopranoOne` is "Soprano 1", and "S 1" for short. */
function usualName(part: string, isShort: boolean): string {
  if (part.startsWith('Piano')) return part === 'Piano' && !isShort ? part : '';
  const [, word, ordinal] = /^(.*?)(One|Two)?$/u.exec(part) ?? [];
  const name = isShort ? word[0] : word;
  return ordinal ? `${name} ${ORDINALS.indexOf(ordinal) + 1}` : name;
}

/** Makes staves from the variables that a file has set, such as `AltoMusic` and `AltoLyrics`. */
export class StaffMaker {
  private readonly length: Moment;

  /** `parts` are all that the template knows. Those in `unnamed` have no short name. */
  constructor(
    private readonly cx: Compilation,
    parts: readonly string[],
    private readonly unnamed: readonly string[] = [],
  ) {
    const all = parts.flatMap((part) => this.variable(`${part}Music`));
    this.length = all.reduce((most, each) => most.max(musicLength(each)), Moment.ZERO);
  }

  /** A copy of the music in a variable, if there is any. */
  variable(name: string): Music[] {
    const found = as(musicType, lookupNamed(this.cx, name));
    return found ? [found.clone()] : [];
  }

  has(part: string): boolean {
    return as(musicType, lookupNamed(this.cx, `${part}Music`)) !== undefined;
  }

  isSet(flag: string): boolean {
    return lookupNamed(this.cx, flag) === true;
  }

  /** One singer's staff, with dynamics above and lyrics below. */
  single(part: string, clef: string): Music[] {
    if (!this.has(part)) return [];
    const staff = this.staff(part, clef, [this.sound(part, SINGING_INSTRUMENT), ...dynamicsTo(UP)]);
    return [staff, ...this.lyrics(part, `${part}Staff`, DOWN)];
  }

  /** Two singers on one staff, with the lyrics of the upper one above it. */
  divided(section: string, clef: string, parts: readonly [string, string]): Music[] {
    const present = parts.filter((part) => this.has(part));
    if (present.length === 0) return [];
    const id = `${section}DividedStaff`;
    const sideOf = (part: string): Direction => (part === parts[0] ? UP : DOWN);
    const voices = present.map((part, i) => {
      const operations = [
        ...consists('Staff_performer'),
        ...dynamicsTo(sideOf(part)),
        this.sound(part, SINGING_INSTRUMENT),
      ];
      return this.voice(part, operations, present.length > 1 ? [voiceSettings(i)] : []);
    });
    const names = this.names(`${section}Divided`, (isShort) =>
      markup.rightColumn.of(
        listFrom(parts.map((part) => (this.has(part) ? this.name(part, isShort) : ''))),
      ),
    );
    const contents = simultaneous([...this.variable('Key'), setClef(this.cx, clef), ...voices]);
    return [
      created('Staff', id, [...removes('Staff_performer'), ...names], contents),
      ...present.flatMap((part) => this.lyrics(part, id, sideOf(part))),
    ];
  }

  /** The verses that all voices share, following the first of the parts that is there. */
  verses(parts: readonly string[]): Music[] {
    const singer = parts.find((part) => this.has(part));
    return singer ? ORDINALS.flatMap((ordinal) => this.line(`Verse${ordinal}`, singer, [])) : [];
  }

  piano(): Music[] {
    const hand = (part: string, clef: string): Music[] =>
      this.has(part)
        ? [this.staff(part, clef, [this.sound('Piano', 'acoustic grand'), ...this.ownSound(part)])]
        : [];
    const [right, left] = [hand('PianoRH', 'treble'), hand('PianoLH', 'bass')];
    if (right.length + left.length === 0) return [];
    const dynamics = this.variable('PianoDynamics').map((marks) =>
      created('Dynamics', 'PianoDynamics', [], marks),
    );
    const staves = simultaneous([...right, ...dynamics, ...left]);
    return [created('PianoStaff', 'PianoStaff', this.names('Piano'), staves)];
  }

  private staff(part: string, clef: string, operations: ContextOperation[]): Music {
    const contents = sequential([
      ...this.variable('Key'),
      setClef(this.cx, clef),
      this.voice(part, [], []),
    ]);
    return created('Staff', `${part}Staff`, [...this.names(part), ...operations], contents);
  }

  private voice(part: string, operations: ContextOperation[], settings: Music[]): Music {
    const contents = [
      skipOf(this.length),
      ...this.variable('Time'),
      ...settings,
      ...this.variable(`${part}Music`),
    ];
    return created('Voice', `${part}Voice`, operations, simultaneous(contents));
  }

  /** Each line is put right next to the staff, so those below it are made from the last. */
  private lyrics(part: string, staff: string, side: Direction): Music[] {
    const alignment = assign(side === UP ? C.alignAboveContext : C.alignBelowContext, staff);
    const lines = LYRIC_SUFFIXES.flatMap((suffix) =>
      this.line(`${part}Lyrics${suffix}`, part, [alignment]),
    );
    return side === UP ? lines : lines.reverse();
  }

  private line(name: string, singer: string, operations: ContextOperation[]): Music[] {
    return this.variable(name).map((words) => {
      const sung = music(
        'LyricCombineMusic',
        M.element.is(words),
        M.associatedContext.is(`${singer}Voice`),
      );
      return created('Lyrics', name, operations, sung.set(M.associatedContextType, 'Voice'));
    });
  }

  private givenName(part: string, isShort: boolean): Markup | undefined {
    const given = as(
      markupType,
      lookupNamed(this.cx, `${part}${isShort ? 'Short' : ''}InstrumentName`),
    );
    return given === undefined ? undefined : markup.smallCaps.of(given);
  }

  private name(part: string, isShort: boolean): Markup {
    const usual = isShort && this.unnamed.includes(part) ? '' : usualName(part, isShort);
    return this.givenName(part, isShort) ?? markup.smallCaps.of(usual);
  }

  private names(part: string, usual?: (isShort: boolean) => Markup): ContextOperation[] {
    const name = (isShort: boolean): Markup =>
      this.givenName(part, isShort) ?? usual?.(isShort) ?? this.name(part, isShort);
    return [assign(C.instrumentName, name(false)), assign(C.shortInstrumentName, name(true))];
  }

  private ownSound(part: string): ContextOperation[] {
    const name = as(T.string, lookupNamed(this.cx, `${part}MidiInstrument`));
    return name === undefined ? [] : [assign(C.midiInstrument, name)];
  }

  private sound(part: string, usual: string): ContextOperation {
    return this.ownSound(part)[0] ?? assign(C.midiInstrument, usual);
  }
}

function dynamicsTo(side: Direction): ContextOperation[] {
  return ['DynamicText', 'DynamicLineSpanner'].map((grob) => push(grob, P.direction, side));
}
