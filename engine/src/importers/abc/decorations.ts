import { endOf, table } from '../builders.ts';
import type { Anchor, LineShape, Mark, Note, Origin, Part, Sign } from '../model.ts';
import { type Report, cited } from '../report.ts';
import { chordNamed } from './chord-names.ts';
import type { Decorated } from './parsed.ts';

const SCRIPTS = table({
  staccato: 'staccato',
  trill: 'trill',
  lowermordent: 'mordent',
  mordent: 'mordent',
  uppermordent: 'prall',
  pralltriller: 'prall',
  accent: 'accent',
  marcato: 'marcato',
  umarcato: 'marcato',
  fermata: 'fermata',
  invertedfermata: 'fermata',
  tenuto: 'tenuto',
  '+': 'stopped',
  wedge: 'staccatissimo',
  open: 'open',
  thumb: 'thumb',
  snap: 'snappizzicato',
  turn: 'turn',
  roll: 'turn',
  irishroll: 'turn',
  turnx: 'slashturn',
  invertedturn: 'reverseturn',
  upbow: 'upbow',
  downbow: 'downbow',
});
const LINES = table<LineShape>({
  crescendo: { kind: 'crescendo' },
  diminuendo: { kind: 'diminuendo' },
  trill: { kind: 'trill' },
});

function markOf(name: string): Mark | undefined {
  const script = SCRIPTS.get(name);
  if (script)
    return { kind: 'script', name: script, side: name === 'invertedfermata' ? 'below' : undefined };
  if (/^\d$/u.test(name)) return { kind: 'finger', text: name };
  if (/^([pf]+|m[pf]|sfz)$/u.test(name)) return { kind: 'dynamic', text: name };
  return name === 'glissando(' || name === '~(' ? { kind: 'glissando' } : undefined;
}

function signOf(name: string): Sign | undefined {
  if (name === 'segno' || name === 'coda') return { kind: name };
  if (!/^(fine|D\.[CS]\.)/u.test(name)) return undefined;
  const text = name.replace('al', ' al ').replace('fine', 'Fine').replace('coda', 'Coda');
  return { kind: 'jump', words: [{ text, isItalic: true }] };
}

/** Reads the decorations and the words in quotes of one voice. */
export class Decorations {
  private readonly open = new Map<string, Anchor>();

  constructor(
    private readonly part: Part,
    private readonly report: Report,
  ) {}

  /** The anchor has no note where they stand on a bar line or a spacer. */
  read({ decoration = [], chord = [] }: Decorated, anchor: Anchor, origin: Origin): void {
    for (const name of decoration) {
      if (!this.decorate(name, anchor)) this.report.omit(`the decoration ${cited(name)}`, origin);
    }
    for (const { name, position } of chord) {
      const [first, ...others] = name.split('\n');
      const harmony = position === 'default' ? chordNamed(first) : undefined;
      if (harmony) this.part.harmonies.push({ bar: anchor.bar, at: anchor.at, ...harmony });
      const text = harmony ? others.join('\n') : name;
      const mark: Mark = {
        kind: 'words',
        words: [{ text }],
        side: position === 'below' ? 'below' : 'above',
      };
      if (text.trim()) this.part.points.push({ ...anchor, sign: { kind: 'mark', mark } });
    }
  }

  /** The anchors of the lines that never ended. */
  get unclosed(): Anchor[] {
    return [...this.open.values()];
  }

  private decorate(name: string, anchor: Anchor): boolean {
    const { part, open } = this;
    const { note } = anchor;
    const [mark, sign, shape] = [markOf(name), signOf(name), LINES.get(name.slice(0, -1))];
    if (mark && note) note.marks.push(mark);
    else if (mark) part.points.push({ ...anchor, sign: { kind: 'mark', mark } });
    else if (sign) part.points.push({ ...anchor, sign });
    else if (shape && name.endsWith('(')) open.set(shape.kind, anchor);
    else if (shape) {
      const from = open.get(shape.kind);
      if (!from) return false;
      open.delete(shape.kind);
      const coversNote = note && (shape.kind === 'trill' || from.note === note);
      part.lines.push({ shape, from, to: coversNote ? endOf(note) : anchor });
    } else return note !== undefined && this.change(note, name);
    return true;
  }

  private change(note: Note, name: string): boolean {
    if (name === 'arpeggio') note.arpeggio = 'plain';
    else if (name === 'breath') note.breath = 'comma';
    else if (/^\/+$/u.test(name)) note.strokes = name.length;
    else if (name === 'editorial' || name === 'courtesy') {
      for (const head of note.heads) head.accidental &&= 'bracketed';
    } else return name === 'glissando)' || name === '~)';
    return true;
  }
}
