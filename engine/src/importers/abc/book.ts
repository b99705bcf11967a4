// Cuts a file into tunes, and each tune into voices. abcjs then parses one voice at a time, which
// keeps the key, the time and the note length of each voice to itself.
import { type Report, cited } from '../report.ts';

export interface SourceLine {
  text: string;
  readonly line: number;
}

export interface VoiceSource {
  /** What its `V:` fields say before its music starts. */
  properties: string;
  program?: number;
  readonly lines: SourceLine[];
}

export interface Tune {
  readonly line: number;
  /** The fields of its header, after those of the file's, and its `W:` lines. */
  readonly fields: SourceLine[];
  readonly directives: Map<string, string>;
  readonly voices: Map<string, VoiceSource>;
}

const FIELD = /^[A-Za-z+]:(?![|:]|\s*$)|^[H-Zh-w+]:/u;
/** Such a key has only the signs that follow. abcjs would add its tonic's. */
const EXPLICIT_KEY = /K:\s*[A-G][b#]?\s*exp\b/gu;
const DIRECTIVES = new Set(['score', 'staves', 'propagate-accidentals', 'abc-version']);
const SILENT_DIRECTIVES = /^(abc-|linebreak$|$)/u;
/** Fields that only describe the tune, wherever they stand. */
const DESCRIPTIONS = 'ABCDFGHNORSWZ';

export function valueOf({ text }: SourceLine): string {
  return text.slice(2).trim();
}

/** The lines without their comments, in paragraphs. A field takes its `+:` lines. */
function paragraphsOf(text: string): SourceLine[][] {
  const paragraphs: SourceLine[][] = [[]];
  for (const [index, raw] of text.split(/\r\n?|\n/u).entries()) {
    const trimmed = raw
      .trim()
      .replace(/^%%/u, 'I:')
      .replace(/^%abc-(?=\d)/u, 'I:abc-version ');
    const own = trimmed
      .replace(/(?<!\\)%.*/su, '')
      .replace(EXPLICIT_KEY, 'K:C ')
      .trimEnd();
    if (trimmed === '' || own.startsWith('X:')) paragraphs.push([]);
    const lines = paragraphs[paragraphs.length - 1];
    const last = lines.at(-1);
    if (last && own.startsWith('+:')) last.text += ` ${own.slice(2).trim()}`;
    else if (last && own.startsWith('w:') && /^w:.*\\$/su.test(last.text)) {
      last.text = `${last.text.slice(0, -1)} ${own.slice(2)}`;
    } else if (own) lines.push({ text: own, line: index + 1 });
  }
  return paragraphs.filter((lines) => lines.length > 0);
}

class TuneCutter {
  readonly tune: Tune;
  private voice: VoiceSource | undefined;
  private isInBody: boolean = false;
  /** What stands in the body before any voice is named or any note is written. */
  private readonly common: SourceLine[] = [];
  program: number | undefined;

  constructor(
    line: number,
    private readonly report: Report,
  ) {
    this.tune = { line, fields: [], directives: new Map(), voices: new Map() };
  }

  add(source: SourceLine): void {
    const letter = FIELD.test(source.text) ? source.text[0] : '';
    if (letter === 'I') this.direct(source);
    else if (letter === 'V') this.enter(valueOf(source), source.line);
    else if (letter === 'm') this.report.omit('a macro', source);
    else if (letter === 's') this.report.omit('a line of symbols', source);
    else if (letter === '') this.addMusic(source);
    else if (!this.isInBody || DESCRIPTIONS.includes(letter)) this.tune.fields.push(source);
    else if (letter !== 'r') (this.voice?.lines ?? this.common).push(source);
    if (letter === 'K' && !this.isInBody) [this.isInBody, this.voice] = [true, undefined];
  }

  finish(): Tune {
    for (const voice of this.tune.voices.values()) {
      voice.program ??= this.program;
      voice.lines.unshift(...this.common);
    }
    return this.tune;
  }

  private direct(source: SourceLine): void {
    const [name, value = ''] = valueOf(source).split(/\s+(.*)/su);
    const program = name === 'MIDI' && /^program\s+(?:\d+\s+)?(\d+)$/u.exec(value);
    if (program) (this.voice ?? this).program = Number(program[1]) % 128;
    else if (DIRECTIVES.has(name)) this.tune.directives.set(name, value);
    else if (!SILENT_DIRECTIVES.test(name))
      this.report.omit(`the directive ${cited(name)}`, source);
  }

  private enter(field: string, line: number): VoiceSource {
    const [id, properties = ''] = field.trim().split(/\s+(.*)/su);
    const voice = this.tune.voices.get(id) ?? { properties: '', lines: [] };
    this.tune.voices.set(id, voice);
    const clef = /\bclef=\S+|^(treble|bass|alto|tenor)\S*/u.exec(properties)?.[0];
    if (voice.lines.length === 0) voice.properties += ` ${properties}`;
    else if (clef) voice.lines.push({ text: `K:${clef}`, line });
    return (this.voice = voice);
  }

  private addMusic({ text, line }: SourceLine): void {
    this.isInBody = true;
    for (const [index, piece] of text.split(/\[V:([^\]]*)\]/u).entries()) {
      if (index % 2 === 1) this.enter(piece, line);
      else if (piece.trim()) {
        const voice = this.voice ?? this.enter([...this.tune.voices.keys()].at(0) ?? '1', line);
        // `$` asks for a line break, and a back quote only spaces the source.
        const music = piece.replace(/"[^"]*"|[$`]/gu, (found) => (found.length > 1 ? found : ''));
        if (music.trim()) voice.lines.push({ text: music, line });
      }
    }
  }
}

export function tunesIn(text: string, report: Report): Tune[] {
  const paragraphs = paragraphsOf(text);
  const startsTune = (lines: readonly SourceLine[]): boolean =>
    lines[0].text.startsWith('X:') || lines.some((each) => each.text.startsWith('K:'));
  const isHeader = paragraphs.length > 0 && !startsTune(paragraphs[0]);
  const header = isHeader ? paragraphs[0].filter((each) => FIELD.test(each.text)) : [];
  return paragraphs.flatMap((lines, index) => {
    if (!startsTune(lines)) {
      if (index > 0) report.omit('text outside a tune; an empty line ends one', lines[0]);
      return [];
    }
    const cutter = new TuneCutter(lines[0].line, report);
    for (const line of [...header, ...lines]) cutter.add(line);
    return [cutter.finish()];
  });
}
