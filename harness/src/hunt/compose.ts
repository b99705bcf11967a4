// Valid random scores: a few bars for a small ensemble. The same seed gives the same text.
import { Dice } from './dice.ts';
import { markStaff, markVoice } from './markings.ts';
import { Line, notesOf, written } from './notes.ts';
import { type Bar, type Notation, Plan } from './plan.ts';

/** In steps from the c below middle c: the middle line of each clef's staff. */
const CENTRES = { treble: 13, alto: 7, bass: 1 };
/** In steps: how far each of two voices keeps from the middle of their staff. */
const VOICE_OFFSET = 2;
const SYLLABLES = [
  'la',
  'Ky -- ri -- e',
  'strength',
  'O __',
  'night,',
  'A -- men',
  'through',
  'i -- a',
  '_',
];
const CHORD_ROOTS = ['c', 'd', 'ees', 'f', 'fis', 'g', 'a', 'bes'];
const CHORD_KINDS = ['', '', ':m', ':7', ':m7', ':maj7', ':dim', ':sus4', ':7.9-', '/g'];
const FIGURES = ['<6>', '<6 4>', '<7 _+>', '<6 5->', '<4 2+>', '<_>', '<6\\\\>', '<[5] 3>'];
const NAMES = ['Flute', 'Violin I', 'Alto', 'Vc.'];
/** The part combiner moves notes between voices, and would part these from their ends. */
const SPLIT_BY_COMBINING: Notation[] = ['phrasing', 'trills', 'text spanners', 'glissandi'];

type Clef = keyof typeof CENTRES;

interface Role {
  clef: Clef;
  /** The top staff carries the marks, bar lines and breaks. */
  isTop: boolean;
  /** On a keyboard: the name of the other staff, and of this one. */
  pair?: [string, string];
}

function lengthOf({ beat, beats, isPickup }: Bar): string {
  return isPickup ? beat : `${beat}*${beats}`;
}

/** `lead` is the role of the staff, for the one voice that speaks for it. */
function voice(plan: Plan, centre: number, lead?: Role): string {
  const line = new Line(plan, centre);
  const played = [...plan.bars.keys()].filter((bar) => bar === 0 || !plan.uses('whole rests', 0.3));
  const notes = notesOf(plan, line, played);
  // Nothing is tied or slurred across a bar of rest.
  const silent = plan.bars.findIndex((_, bar) => !played.includes(bar));
  markVoice(plan, line, silent < 0 ? notes : notes.filter(({ bar }) => bar < silent));
  // Only the upper hand crosses, and it keeps its stems apart from the lower's.
  if (lead) markStaff(plan, notes, lead.isTop ? lead.pair : undefined);
  const bars = plan.bars.map((bar, index) =>
    [
      ...(lead ? bar.settings : []),
      ...(lead?.isTop ? bar.marks : []),
      ...(played.includes(index)
        ? notes.filter((note) => note.bar === index).map(written)
        : [`R${lengthOf(bar)}`]),
      ...(lead?.isTop ? bar.ending : []),
      '|',
    ].join(' '),
  );
  return plan.form(bars);
}

function music(plan: Plan, role: Role): string {
  const [centre, clef] = [CENTRES[role.clef], `\\clef ${role.clef}`];
  const combines =
    !role.pair &&
    !SPLIT_BY_COMBINING.some((each) => plan.uses(each)) &&
    plan.uses('part combining');
  const crosses = role.pair && plan.uses('cross-staff');
  if (!combines && (crosses || !plan.uses('voices', 0.7)))
    return `{ ${clef}\n  ${voice(plan, centre, role)}\n}`;
  const upper = `{ ${clef}\n  ${voice(plan, centre + VOICE_OFFSET, role)}\n}`;
  const lower = `{\n  ${voice(plan, centre - VOICE_OFFSET)}\n}`;
  return combines ? `\\partCombine ${upper} ${lower}` : `<< ${upper} \\\\ ${lower} >>`;
}

function staff(plan: Plan, role: Role): string {
  const { dice } = plan;
  const named = plan.uses('names') ? ` \\with { instrumentName = "${dice.pick(NAMES)}" }` : '';
  const head = `\\new Staff${role.pair ? ` = "${role.pair[1]}"` : ''}${named}`;
  if (role.pair || !plan.uses('lyrics', 0.8)) return `${head} ${music(plan, role)}`;
  const verse = (): string =>
    `\\addlyrics { ${Array.from({ length: plan.bars.length }, () => dice.pick(SYLLABLES)).join(' ')} la }`;
  const verses = Array.from({ length: dice.between(1, 2) }, verse);
  return [
    `${head} { \\clef ${role.clef}\n  ${voice(plan, CENTRES[role.clef], role)}\n}`,
    ...verses,
  ].join('\n');
}

function ensemble(plan: Plan): string {
  const { dice } = plan;
  const count = plan.uses('cross-staff') ? 2 : dice.pick([1, 1, 1, 2, 2, 3]);
  if (count === 1)
    return staff(plan, { clef: dice.pick(['treble', 'treble', 'alto', 'bass']), isTop: true });
  const isKeyboard = count === 2 && (plan.uses('cross-staff') || dice.chance(0.5));
  const clefs: Clef[] = count === 2 ? ['treble', 'bass'] : ['treble', 'alto', 'bass'];
  const staves = clefs.map((clef, index) => {
    const pair: Role['pair'] = index === 0 ? ['down', 'up'] : ['up', 'down'];
    return staff(plan, { clef, isTop: index === 0, pair: isKeyboard ? pair : undefined });
  });
  const group = isKeyboard ? 'PianoStaff' : dice.pick(['StaffGroup', 'ChoirStaff', 'GrandStaff']);
  return `\\new ${group} <<\n${staves.join('\n')}\n>>`;
}

export function compose(seed: number, index: number): string {
  const plan = new Plan(new Dice(seed, index));
  const { dice } = plan;
  const byBar = (write: (length: string) => string): string =>
    plan.bars.map(lengthOf).map(write).join(' ');
  const parts = [
    plan.uses('chord names')
      ? `\\chords { ${byBar((length) => dice.pick(CHORD_ROOTS) + length + dice.pick(CHORD_KINDS))} }`
      : [],
    ensemble(plan),
    plan.uses('figures') ? `\\figures { ${byBar((length) => dice.pick(FIGURES) + length)} }` : [],
  ].flat();
  return `\\version "2.24.0"\n<<\n${parts.join('\n')}\n>>\n`;
}
