// What abcjs's parser gives, as far as it is used. Its own types leave most of this out.
import abcjs from 'abcjs';
import type { SourceLine, Tune, VoiceSource } from './book.ts';

interface Slurred {
  readonly startSlur?: readonly { readonly label: number; readonly style?: string }[];
  readonly endSlur?: readonly number[];
}

export interface ParsedPitch extends Slurred {
  /** Steps above middle C. */
  readonly pitch: number;
  readonly accidental?: string;
  readonly startTie?: object;
  readonly style?: string;
}

export interface ParsedGrace extends ParsedPitch {
  readonly duration: number;
  readonly acciaccatura?: boolean;
}

export interface Decorated {
  readonly startChar: number;
  readonly endChar: number;
  readonly decoration?: readonly string[];
  readonly chord?: readonly { readonly name: string; readonly position?: string }[];
}

export interface ParsedNote extends Decorated, Slurred {
  readonly el_type: 'note';
  readonly duration: number;
  readonly pitches?: readonly ParsedPitch[];
  readonly gracenotes?: readonly ParsedGrace[];
  readonly rest?: { readonly type: string; readonly text?: number };
  readonly style?: string;
  readonly startBeam?: boolean;
  readonly endBeam?: boolean;
  readonly startTriplet?: number;
  readonly tripletMultiplier?: number;
  readonly tripletR?: number;
}

export interface ParsedBar extends Decorated {
  readonly el_type: 'bar';
  readonly type: string;
  readonly startEnding?: string;
  readonly endEnding?: boolean;
}

export interface ParsedKey {
  readonly root?: string;
  readonly acc?: string;
  readonly mode?: string;
  readonly accidentals?: readonly { readonly acc: string; readonly note: string }[];
}

export interface ParsedClef {
  readonly type: string;
  /** The steps from middle C to two below the bottom line. */
  readonly verticalPos?: number;
  readonly transpose?: number;
  readonly stafflines?: number;
}

export interface ParsedMeter {
  readonly type: string;
  readonly value?: readonly { readonly num: string; readonly den?: string }[];
}

export interface ParsedTempo {
  readonly duration?: readonly number[];
  readonly bpm?: number;
  readonly preString?: string;
  readonly postString?: string;
}

export type Item =
  | ParsedNote
  | ParsedBar
  | ({ readonly el_type: 'key' } & ParsedKey)
  | ({ readonly el_type: 'clef' } & ParsedClef)
  | ({ readonly el_type: 'meter' } & ParsedMeter)
  | ({ readonly el_type: 'tempo' } & ParsedTempo)
  | { readonly el_type: 'part'; readonly title: string }
  | { readonly el_type: 'stem' };

export interface ParsedLine {
  readonly subtitle?: { readonly text: string };
  readonly staff?: readonly {
    readonly clef?: ParsedClef;
    readonly key?: ParsedKey;
    readonly meter?: ParsedMeter;
    /** The voice itself, and then what `&` lays over it. */
    readonly voices: readonly (readonly Item[])[];
  }[];
}

interface ParsedTune {
  readonly lines: readonly ParsedLine[];
  readonly metaText: { readonly tempo?: ParsedTempo };
  readonly warnings?: readonly string[];
}

/** One voice, parsed as a tune of its own. */
export class ParsedVoice {
  readonly tune: ParsedTune;
  readonly text: string;
  private readonly sources: SourceLine[];
  /** For each character of `text`, the index of its line. */
  private readonly lineIndices: Uint32Array;
  private readonly starts: number[] = [];

  constructor({ fields, line }: Tune, { properties, lines }: VoiceSource) {
    const header = (letters: string): SourceLine[] =>
      fields.filter(({ text }) => letters.includes(text[0]));
    const key = header('K').at(0) ?? { text: 'K:C', line };
    this.sources = [
      { text: 'X:1', line },
      ...header('M').slice(-1),
      ...header('L').slice(-1),
      ...header('QU'),
      key,
      ...(properties.trim() ? [{ text: `V:1 ${properties}`, line: key.line }] : []),
      ...lines.filter(({ text }) => !text.startsWith('w:')),
    ];
    this.text = this.sources.map(({ text }) => `${text}\n`).join('');
    this.lineIndices = new Uint32Array(this.text.length);
    let start = 0;
    for (const [index, { text }] of this.sources.entries()) {
      this.starts.push(start);
      this.lineIndices.fill(index, start, (start += text.length + 1));
    }
    this.tune = abcjs.parseOnly(this.text)[0] as unknown as ParsedTune;
  }

  /** The line of the file that an offset in `text` came from. */
  lineAt(offset: number): number {
    return this.sources[this.lineIndices[offset] ?? this.sources.length - 1].line;
  }

  /** The parser's complaints, without the source that it quotes in HTML. */
  get complaints(): { message: string; offset: number }[] {
    return (this.tune.warnings ?? []).flatMap((warning) => {
      const [, line = 1, column = 0, message = warning] =
        /^Music Line:(\d+):(\w+): (.*?): {2}/su.exec(warning) ?? [];
      const offset = (this.starts[Number(line) - 1] ?? 0) + (Number(column) || 1) - 1;
      // Such a length is written as tied notes.
      return message.startsWith('Duration not representable') ? [] : [{ message, offset }];
    });
  }
}
