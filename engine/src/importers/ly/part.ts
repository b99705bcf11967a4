// One part: its variables, and the contexts that hold them.
import type { Bar, Note, Part } from '../model.ts';
import { BarWriter } from './bar.ts';
import { type Frame, MeterWriter } from './frames.ts';
import type { Listing } from './listing.ts';
import { type Verse, versesOf, writeVerse } from './lyrics.ts';
import { NoteWriter } from './notes.ts';
import { Placement } from './placement.ts';
import { StaffPlan } from './staves.ts';
import { type Ranks, directStems } from './stems.ts';
import type { Style } from './style.ts';
import { chordTrack, figureTrack } from './symbols.ts';
import { type Names, markup, numberName } from './text.ts';
import { tidy } from './tidy.ts';
import type { Track } from './track.ts';
import { type Role, type Timeline, writeTrack } from './variable.ts';

interface Variable {
  readonly name: string;
  readonly track: Track;
}

interface VoiceVariable extends Variable {
  readonly verses: readonly (Verse & { readonly name: string })[];
}

export function nameSettings(name: string, shortName: string): string[] {
  const settings = Object.entries({ instrumentName: name, shortInstrumentName: shortName });
  return settings.flatMap(([key, text]) =>
    text ? [`${key} = ${markup([{ text }], 'center-column')}`] : [],
  );
}

/** Opens `\new Context \with { ... } <<`. */
export function openContext(start: string, settings: readonly string[], out: Listing): void {
  if (settings.length === 0) return out.open(`${start} <<`);
  out.open(`${start} \\with {`);
  for (const setting of settings) out.add(setting);
  out.reopen('} <<');
}

export class PartWriter {
  private readonly staves: StaffPlan[];
  private readonly ranks: Ranks;
  private readonly voices: VoiceVariable[];
  private readonly chords: Variable | undefined;
  private readonly figures: Variable | undefined;

  /** `stem` starts the names of its variables. `shown` gathers the signs that the score shows once. */
  constructor(
    private readonly part: Part,
    { stem, names }: { stem: string; names: Names },
    frames: readonly Frame[],
    shown: Set<string>,
    private readonly style: Style,
  ) {
    const bars = frames.map(({ bar }) => bar);
    const staffName = (index: number): string =>
      part.staves.length === 1
        ? ''
        : part.staves.length === 2
          ? ['Upper', 'Lower'][index]
          : `Staff${numberName(index + 1)}`;
    this.staves = part.staves.map(
      (_, index) => new StaffPlan(part, index, stem + staffName(index), style),
    );
    tidy(part, this.staves, frames, style);
    this.ranks = directStems(part, this.staves, style);
    const placement = new Placement(part, this.staves, bars, style);
    placement.placeAll(shown);
    this.voices = this.staves.flatMap(({ id }, staff) => {
      const tracks = placement.tracks.filter((track) => track.staff === staff);
      return tracks.map((track, index) => {
        const own = tracks.length > 1 ? `${id}Voice${numberName(index + 1)}` : id;
        const name = names.unique(own === stem ? `${stem}Part` : own);
        return { name, track, verses: this.namedVerses(track, own, bars, names) };
      });
    });
    const [chords, figures] = [chordTrack(part, bars, style), figureTrack(part, bars, style)];
    this.chords = chords && { name: names.unique(`${stem}Chords`), track: chords };
    this.figures = figures && { name: names.unique(`${stem}Figures`), track: figures };
  }

  get tracks(): Track[] {
    return [...this.voices, this.chords, this.figures].flatMap((each) => each?.track ?? []);
  }

  writeVariables(timeline: Timeline, isFirstPart: boolean, out: Listing): void {
    const write = ({ name, track }: Variable, mode: string | undefined, role: Role): void => {
      const { staves, style } = this;
      const notes = new NoteWriter(track.notes, staves, style);
      const isRelative =
        !style.options.isAbsolute &&
        track.notes.some(({ heads, restPitch }) => heads.length > 0 || restPitch);
      const start = mode ?? (isRelative ? `\\relative ${style.absolute(notes.reference)} ` : '');
      out.open(`${name} = ${start}{`);
      writeTrack(
        track,
        new BarWriter(track.staff, notes, staves, this.ranks, style),
        role,
        timeline,
        out,
      );
      out.close('}');
      out.skipLine();
    };
    for (const [index, voice] of this.voices.entries()) {
      const { staff, notes } = voice.track;
      const isLead = this.voices[index - 1]?.track.staff !== staff;
      const meters = isLead ? new MeterWriter(this.part.staves[staff].meters) : undefined;
      const mode = this.staves[staff].type === 'DrumStaff' ? '\\drummode ' : undefined;
      write(voice, mode, { meters, isFirst: isFirstPart && index === 0 });
      for (const verse of voice.verses) {
        out.open(`${verse.name} = \\lyricmode {`);
        writeVerse(verse, notes, this.heldNotes(notes), out);
        out.close('}');
        out.skipLine();
      }
    }
    if (this.chords) write(this.chords, '\\chordmode ', { isFirst: false });
    if (this.figures) write(this.figures, '\\figuremode ', { isFirst: false });
  }

  /** `inherited` are the settings that its group asks of it. */
  writeContexts(inherited: readonly string[], out: Listing): void {
    const { part, staves } = this;
    const naming = [
      ...nameSettings(part.isNameHidden ? '' : part.name, part.shortName),
      ...inherited,
    ];
    if (this.chords) out.add(`\\new ChordNames \\${this.chords.name}`);
    if (staves.length > 1) {
      const isJoined = this.voices.some(({ track }) =>
        track.notes.some(({ sharesStem }) => sharesStem),
      );
      openContext(
        staves.every(({ type }) => type === 'Staff') ? '\\new PianoStaff' : '\\new StaffGroup',
        [...naming, ...(isJoined ? ['\\consists #Span_stem_engraver'] : [])],
        out,
      );
    }
    for (const index of staves.keys()) this.writeStaff(index, staves.length > 1 ? [] : naming, out);
    if (staves.length > 1) out.close('>>');
    if (this.figures) out.add(`\\new FiguredBass \\${this.figures.name}`);
  }

  private namedVerses(
    track: Track,
    stem: string,
    bars: readonly Bar[],
    names: Names,
  ): VoiceVariable['verses'] {
    const verses = versesOf(track.notes, bars, this.style);
    const endingOf = (index: number): string =>
      verses.length > 1 ? `Verse${numberName(index + 1)}` : 'Words';
    return verses.map((verse, index) => ({ ...verse, name: names.unique(stem + endingOf(index)) }));
  }

  /** The notes that a tie or a slur joins to the one before. */
  private heldNotes(notes: readonly Note[]): Set<Note> {
    const ends = new Map(this.part.slurs.map(({ from, to }) => [from, to]));
    const held = new Set<Note>();
    let until: Note | undefined;
    for (const [index, note] of notes.entries()) {
      if (until || notes[index - 1]?.heads.some(({ tie }) => tie === 'next')) held.add(note);
      until = ends.get(note) ?? (until === note ? undefined : until);
    }
    return held;
  }

  private writeStaff(index: number, naming: readonly string[], out: Listing): void {
    const { type, id, settings } = this.staves[index];
    const voices = this.voices.filter(({ track }) => track.staff === index);
    const hasVersesAbove = voices.some(({ verses }) => verses.some(({ isAbove }) => isAbove));
    const isNamed = this.staves.length > 1 || hasVersesAbove;
    openContext(`\\new ${type}${isNamed ? ` = "${id}"` : ''}`, [...naming, ...settings], out);
    const { tabClef } = this.style.options;
    if (type === 'TabStaff' && tabClef) out.add(`\\clef ${tabClef}`);
    for (const { name, verses } of voices) {
      out.add(
        `\\new ${type.replace('Staff', 'Voice')}${verses.length > 0 ? ` = "${name}"` : ''} \\${name}`,
      );
    }
    out.close('>>');
    for (const { name, verses } of voices) {
      for (const verse of verses) {
        const place = verse.isAbove ? ` \\with { alignAboveContext = "${id}" }` : '';
        const context = type === 'Staff' ? '' : `${type.replace('Staff', 'Voice')} = `;
        out.add(`\\new Lyrics${place} \\lyricsto ${context}"${name}" \\${verse.name}`);
      }
    }
  }
}
