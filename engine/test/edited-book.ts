// A seeded book of a few scores, and the edits that a typesetter might make to it.
export type Dice = (sides: number) => number;

export function diceOf(seed: number): Dice {
  let state = seed;
  return (sides) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8) % sides;
}

const BARS = [
  'N4 N N N',
  'N8( N N N) N4-. N->',
  'N2~ 4 N8 r',
  'N8[ r N] N N2\\p',
  '\\tuplet 3/2 { N8 N N } N4\\< N N\\!',
  '<N N>4-1 N8. N16 N2\\fermata',
  '\\motif N2^"dolce"',
  'R1',
  '\\grace N8 N2\\glissando N2',
  'N8 N \\change Staff = "down" N N \\change Staff = "up" N2',
];
const PITCHES = ["c'", "e'", "fis'", "g'", "bes'", "d''", "a''", "c'''", 'a'];
const OVERRIDES = [
  '',
  '\\stemUp',
  '\\override NoteHead.color = #red',
  "\\once \\override Beam.positions = #'(4 . 5)",
  '\\set fontSize = -2',
  '\\clef alto',
  '\\key d \\major',
  '\\break',
  '\\mark \\default',
  '\\bar "x"',
  "\\shape #'((0 . 1) (0 . 1) (0 . 1) (0 . 1)) Slur",
  '\\footnote #\'(1 . 1) "note" Staff.BarLine',
  '<>^\\markup \\framed "own"',
  '\\label #\'here <>^\\markup \\page-ref #\'here "00" "?"',
];
/** Each is a setting that the book makes at its top, with the values that an edit may give it. */
const SETTINGS = {
  above: ['', '% a line\n', '\n\n% two more\n'],
  motif: ["motif = { c'8 d' e' f' }", "motif = { g'4( c'') }", "motif = { c'8  d' e' f' }"],
  paper: ['\\paper { #(set-paper-size "a6") }', '\\paper { #(set-paper-size "a6") indent = 0 }'],
  layout: [
    '\\layout { }',
    '\\layout { \\context { \\Staff \\RemoveEmptyStaves } }',
    '\\layout { \\context { \\Voice \\override Slur.thickness = 3 } }',
  ],
  title: ['\\header { title = "One" }', '\\header { title = "Other" tagline = ##f }'],
  barLine: ['\\defineBarLine "x" #\'("|" "" "|")', '\\defineBarLine "x" #\'(".|" "" "|")'],
  command: ['box', 'circle'].map(
    (frame) => `#(define-markup-command (framed layout props text) (markup?)
      (interpret-markup layout props (make-${frame}-markup text)))`,
  ),
  scheme: ['', "#(ly:set-option 'point-and-click #f)", '#(set-global-staff-size 17)'],
};

export class EditedBook {
  private readonly settings = Object.values(SETTINGS).map(([first]) => first);
  /** Each score's two staves, by bars. The last staff stands in an included file. */
  private readonly staves: string[][];

  constructor(private readonly roll: Dice) {
    this.staves = Array.from({ length: 6 }, (_, i) => Array.from({ length: 9 }, () => this.bar(i)));
  }

  get text(): string {
    const staves = this.staves.map((bars) => bars.join(' |\n'));
    staves[staves.length - 1] = '\\include "lower.ily"';
    const scores = [0, 2, 4].map(
      (i) => `\\score { \\new PianoStaff <<
        \\new Staff = "up" { ${staves[i]} } \\new Staff = "down" { ${staves[i + 1]} } >> }`,
    );
    return ['\\version "2.24.0"', ...this.settings, ...scores].join('\n');
  }

  get included(): string {
    return this.staves[this.staves.length - 1].join(' |\n');
  }

  edit(): void {
    const { roll, staves } = this;
    const staff = roll(staves.length);
    const bars = staves[staff];
    const at = roll(bars.length);
    const kind = roll(10);
    if (kind < 3) bars[at] = bars[at].replace(/\b[a-g](is|es)?'+/u, this.pick(PITCHES));
    else if (kind < 4) bars[at] = this.bar(staff);
    else if (kind < 5) bars[at] = `\n ${bars[at]}`;
    else if (kind < 7) bars[at] = `${this.pick(OVERRIDES)} ${bars[at]}`;
    else if (kind < 8) {
      for (const each of [staff, staff ^ 1]) staves[each].splice(at, 0, this.bar(each));
    } else {
      const choices = Object.values(SETTINGS);
      const which = roll(choices.length);
      this.settings[which] = this.pick(choices[which]);
    }
  }

  /** Only an upper staff has notes that cross to the other. */
  private bar(staff: number): string {
    const rhythm = this.pick(staff % 2 === 0 ? BARS : BARS.slice(0, -1));
    return rhythm.replaceAll('N', () => this.pick(PITCHES));
  }

  private pick(choices: readonly string[]): string {
    return choices[this.roll(choices.length)];
  }
}
