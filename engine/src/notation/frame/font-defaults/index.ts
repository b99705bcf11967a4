import type { Compilation } from '../../../base/index.ts';
import { engravingDefaults } from '../../../fonts/index.ts';
import type { ContextPart, Notation } from '../../../interpret/index.ts';
import type { PropertyOperation } from '../../../music/index.ts';
import { type Scm, cons } from '../../../scheme/index.ts';

/** The paper's `line-thickness` at the usual staff size, in staff spaces. */
const PAPER_LINE = 0.1;

/** What a property is measured in: staff spaces, the paper's lines, or the staff's own lines. */
type Unit = 'spaces' | 'paper lines' | 'staff lines';

/** The SMuFL name of each length, the grobs and the property that take it, and in what unit. */
const SETTINGS: readonly (readonly [string, string, string, Unit])[] = [
  ['staffLineThickness', 'StaffSymbol', 'thickness', 'paper lines'],
  ['stemThickness', 'Stem', 'thickness', 'staff lines'],
  ['beamThickness', 'Beam StemTremolo', 'beam-thickness', 'spaces'],
  ['thinBarlineThickness', 'BarLine SpanBar', 'hair-thickness', 'paper lines'],
  ['thickBarlineThickness', 'BarLine SpanBar', 'thick-thickness', 'paper lines'],
  ['barlineSeparation', 'BarLine SpanBar', 'kern', 'paper lines'],
  ['bracketThickness', 'SystemStartBracket', 'thickness', 'spaces'],
  ['subBracketThickness', 'SystemStartSquare', 'thickness', 'paper lines'],
  ['hairpinThickness', 'Hairpin', 'thickness', 'staff lines'],
  ['octaveLineThickness', 'OttavaBracket', 'thickness', 'staff lines'],
  ['pedalLineThickness', 'PianoPedalBracket', 'thickness', 'staff lines'],
  ['repeatEndingLineThickness', 'VoltaBracket', 'thickness', 'paper lines'],
  ['tupletBracketThickness', 'TupletBracket', 'thickness', 'staff lines'],
  ['lyricLineThickness', 'LyricExtender LyricHyphen', 'thickness', 'paper lines'],
  ['slurEndpointThickness', 'Slur PhrasingSlur', 'line-thickness', 'staff lines'],
  ['slurSwell', 'Slur PhrasingSlur', 'thickness', 'staff lines'],
  ['tieEndpointThickness', 'Tie', 'line-thickness', 'staff lines'],
  ['tieSwell', 'Tie', 'thickness', 'staff lines'],
];

/** A bow's two curves part by three quarters of what their control points do. */
const SWELL_OF_CONTROLS = 0.75;

function withSwells(given: ReadonlyMap<string, number>): Map<string, number> {
  const lengths = new Map(given);
  for (const bow of ['slur', 'tie']) {
    const [middle, end] = ['Mid', 'End'].map((at) => given.get(`${bow}${at}pointThickness`));
    if (middle && end) lengths.set(`${bow}Swell`, (middle - end) / SWELL_OF_CONTROLS);
  }
  return lengths;
}

function override(grob: string, property: string, value: Scm): PropertyOperation {
  return { kind: 'push', grob, path: [property], value };
}

function settings(cx: Compilation): ContextPart[] {
  if (!cx.flag('engraving-defaults')) return [];
  const lengths = withSwells(engravingDefaults(cx));
  if (lengths.size === 0) {
    cx.diagnostics.advise('engraving-defaults needs a SMuFL music-font with its metadata');
  }
  const staffLine = lengths.get('staffLineThickness') ?? PAPER_LINE;
  const units = { spaces: 1, 'paper lines': PAPER_LINE, 'staff lines': staffLine };
  const operations = SETTINGS.flatMap(([name, grobs, property, unit]) => {
    const length = lengths.get(name);
    if (length === undefined) return [];
    return grobs.split(' ').map((grob) => override(grob, property, length / units[unit]));
  });
  const ledger = lengths.get('legerLineThickness');
  if (ledger) operations.push(override('StaffSymbol', 'ledger-line-thickness', cons(0, ledger)));
  return [{ name: 'Score', operations }];
}

/** With `-dengraving-defaults`, lines are as thick as the chosen SMuFL font asks. */
export const FONT_DEFAULTS: Notation = { name: 'font-defaults', contexts: settings };
