import type { Collection, Group, Header, Part, Score } from '../model.ts';
import { framesOf } from './frames.ts';
import { Listing } from './listing.ts';
import { PartWriter, nameSettings, openContext } from './part.ts';
import type { Style } from './style.ts';
import { Names, commented, decimal, markup, quoted } from './text.ts';
import { Timeline } from './variable.ts';

const VERSION = '2.24.0';
const DELIMITERS = {
  bracket: '',
  brace: 'SystemStartBrace',
  square: 'SystemStartSquare',
  none: 'SystemStartBar',
};
const RIGHT_FIELDS = new Set(['composer', 'arranger', 'opus']);
const LEFT_FIELDS = new Set(['poet', 'meter', 'piece']);
/** In millimetres: about what a letter of a name takes, the room for braces, and LilyPond's own indent. */
const [LETTER_WIDTH, NAME_PADDING, USUAL_INDENT, MOST_INDENT] = [2, 4, 15, 60];

/** In characters: about as many as fit across a page. */
const LONGEST_LINE = 90;

function wrapped(text: string): string {
  return text.replace(
    new RegExp(`(?=[^\\n]{${LONGEST_LINE + 1}})([^\\n]{1,${LONGEST_LINE}}) `, 'gu'),
    '$1\n',
  );
}

function headerLines(header: Header): string[] {
  return [...header].map(([field, text]) => {
    const column = RIGHT_FIELDS.has(field)
      ? 'right-column'
      : LEFT_FIELDS.has(field)
        ? 'column'
        : 'center-column';
    return `${field} = ${markup([{ text: wrapped(text) }], column)}`;
  });
}

/** The letters of the longest row of names before the staves. */
function widthOf(members: readonly (Group | Part)[], field: 'name' | 'shortName'): number {
  const widths = members.map((member) => {
    const text =
      field === 'name' && 'isNameHidden' in member && member.isNameHidden ? '' : member[field];
    const own = text.split('\n').reduce((most, line) => Math.max(most, line.trim().length), 0);
    return own + ('members' in member ? widthOf(member.members, field) : 0);
  });
  return Math.max(0, ...widths);
}

function layoutLines({ members, hasBeams }: Score, hasLongRests: boolean, style: Style): string[] {
  const [long, short] = (['name', 'shortName'] as const).map((field) => {
    const letters = widthOf(members, field);
    return letters && Math.min(MOST_INDENT, letters * LETTER_WIDTH + NAME_PADDING);
  });
  const settings = [
    hasBeams && style.keeps('beams') && 'autoBeaming = ##f',
    hasLongRests && 'skipBars = ##t',
  ].filter(Boolean);
  return [
    ...(long > USUAL_INDENT ? [`indent = ${long}\\mm`] : []),
    ...(short > 0 ? [`short-indent = ${short}\\mm`] : []),
    ...(settings.length > 0 ? [`\\context { \\Score ${settings.join(' ')} }`] : []),
  ];
}

function writeMembers(
  members: readonly (Group | Part)[],
  writers: ReadonlyMap<Part, PartWriter>,
  out: Listing,
  isInNamedGroup: boolean = false,
): void {
  // The name of a group stands to the left of those of its parts.
  const aligned = (side: string): string[] => [
    `\\override InstrumentName.self-alignment-X = #${side}`,
  ];
  for (const member of members) {
    if (!('members' in member)) {
      writers.get(member)?.writeContexts(isInNamedGroup ? aligned('RIGHT') : [], out);
      continue;
    }
    const delimiter = DELIMITERS[member.symbol];
    const settings = [
      ...(delimiter ? [`systemStartDelimiter = #'${delimiter}`] : []),
      ...nameSettings(member.name, member.shortName),
      ...(member.name ? aligned('LEFT') : []),
    ];
    openContext(`\\new ${member.joinsBarLines ? 'StaffGroup' : 'ChoirStaff'}`, settings, out);
    writeMembers(member.members, writers, out, isInNamedGroup || member.name !== '');
    out.close('>>');
  }
}

/** One of several scores keeps its own header, and starts its variables' names with its title. */
function writeScore(
  score: Score,
  isAlone: boolean,
  names: Names,
  style: Style,
  out: Listing,
): void {
  const frames = framesOf(score, style);
  const shown = new Set<string>();
  const title = isAlone ? '' : names.of(score.header.get('title') ?? '', 'tune');
  const writers = new Map(
    score.parts.map((part) => {
      const stem =
        title && score.parts.length === 1 ? title : names.of(`${title} ${part.name}`, 'music');
      return [part, new PartWriter(part, { stem, names }, frames, shown, style)];
    }),
  );
  const timeline = new Timeline(
    frames,
    [...writers.values()].flatMap(({ tracks }) => tracks),
  );
  for (const [index, writer] of [...writers.values()].entries())
    writer.writeVariables(timeline, index === 0, out);
  const { transposeTo, hasMidi } = style.options;
  const middleC = style.noteName({ step: 0, alter: 0, octave: 4 });
  out.open('\\score {');
  out.open(transposeTo ? `\\transpose ${middleC} ${transposeTo} <<` : '<<');
  writeMembers(score.members, writers, out);
  out.close('>>');
  if (!isAlone) out.block('\\header', headerLines(score.header));
  const layout = layoutLines(score, timeline.rests.size > 0, style);
  if (layout.length > 0) out.block('\\layout', layout);
  else out.add('\\layout { }');
  if (hasMidi) out.add('\\midi { }');
  out.close('}');
  out.skipLine();
  out.block(
    '\\markuplist \\column-lines',
    (score.words ?? []).map((line) => quoted(line || ' ')),
  );
}

export function writeLilyPond(
  { scores, paper, staffSize }: Collection,
  fileName: string,
  style: Style,
): Listing {
  const out = new Listing();
  const { language } = style.options;
  const isAlone = scores.length === 1;
  out.add(`\\version "${VERSION}"`);
  out.add(commented(`Imported from ${fileName.replace(/^.*[/\\]/su, '')}`));
  if (language) out.add(`\\language "${language}"`);
  out.skipLine();
  if (style.keeps('paper')) {
    if (staffSize) out.add(`#(set-global-staff-size ${decimal(staffSize)})`);
    out.block(
      '\\paper',
      [...(paper ?? [])].map(([name, size]) => `${name} = ${decimal(size)}\\mm`),
    );
  }
  if (isAlone) out.block('\\header', headerLines(scores[0].header));
  else out.block('\\paper', ['print-all-headers = ##t']);
  const names = new Names();
  for (const score of scores) writeScore(score, isAlone, names, style, out);
  return out;
}
