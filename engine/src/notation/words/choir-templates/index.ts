import type { Compilation } from '../../../base/index.ts';
import { C, type Notation, P, assign, push } from '../../../interpret/index.ts';
import {
  type ContextOperation,
  type Music,
  type OutputDefinition,
  Score,
  callNamed,
  lookupNamed,
  outputDefinitionType,
  prepareScoreMusic,
  simultaneous,
} from '../../../music/index.ts';
import { type Definition, as } from '../../../scheme/index.ts';
import { ORDINALS, StaffMaker, created } from './staves.ts';

const SECTIONS = ['Soprano', 'Alto', 'Tenor', 'Bass'];
const PARTS = ['Solo', 'Descant', 'Women', 'Men', 'PianoRH', 'PianoLH', ...SECTIONS];
const OWN_CLEFS: Readonly<Record<string, string>> = {
  Soprano: 'treble',
  Alto: 'treble',
  Tenor: 'treble_8',
  Bass: 'bass',
};
const SHARING = 'TwoVoicesPerStaff';

/** Two sections on a staff each, or sharing one. */
function pair(
  staves: StaffMaker,
  group: string,
  clef: string,
  sections: readonly [string, string],
): Music[] {
  if (staves.isSet(SHARING) || staves.isSet(group + SHARING))
    return staves.divided(group, clef, sections);
  return sections.flatMap((section) => staves.single(section, OWN_CLEFS[section]));
}

function women(staves: StaffMaker): Music[] {
  return pair(staves, 'Women', 'treble', ['Soprano', 'Alto']);
}

function men(staves: StaffMaker): Music[] {
  return pair(staves, 'Men', 'bass', ['Tenor', 'Bass']);
}

function divisi(staves: StaffMaker, section: string): Music[] {
  const halves = [`${section}One`, `${section}Two`] as const;
  const clef = OWN_CLEFS[section];
  if (staves.isSet(SHARING) || staves.isSet(section + SHARING))
    return staves.divided(section, clef, halves);
  return halves.flatMap((half) => staves.single(half, clef));
}

function outputWith(
  cx: Compilation,
  name: string,
  context: string,
  operations: ContextOperation[],
): OutputDefinition | undefined {
  const output = as(outputDefinitionType, lookupNamed(cx, name))?.clone();
  const definition = output?.context(context);
  if (definition) output?.set(context, definition.modified(operations));
  return output;
}

/** Adds the score twice: for the page, where a staff that has nothing to sing is hidden, and for MIDI. */
function addScores(cx: Compilation, staves: StaffMaker, sections: readonly Music[]): Definition[] {
  const choir = [
    ...staves.single('Descant', 'treble'),
    ...staves.single('Women', 'treble'),
    ...sections,
    ...staves.single('Men', 'bass'),
  ];
  const all = [
    ...staves.single('Solo', 'treble'),
    ...(choir.length > 0 ? [created('ChoirStaff', '', [], simultaneous(choir))] : []),
    ...staves.piano(),
  ];
  if (all.length === 0) return [];
  const whole = prepareScoreMusic(cx, simultaneous(all).at(cx.location));
  const hiding = [P.removeEmpty, P.removeFirst].map((key) => push('VerticalAxisGroup', key, true));
  const outputs = [
    as(outputDefinitionType, lookupNamed(cx, 'Layout')) ??
      outputWith(cx, '$defaultlayout', 'Staff', hiding),
    outputWith(cx, '$defaultmidi', 'Score', [assign(C.midiChannelMapping, 'instrument')]),
  ];
  for (const output of outputs) {
    const score = new Score(whole, cx.location);
    score.outputs = output ? [output] : [];
    callNamed(cx, 'toplevel-score-handler', [score]);
  }
  return [];
}

function fourParts(cx: Compilation): Definition[] {
  const staves = new StaffMaker(cx, PARTS, ['Solo']);
  const isShared = staves.isSet(SHARING);
  if (!isShared && ORDINALS.some((ordinal) => staves.variable(`Verse${ordinal}`).length > 0)) {
    cx.diagnostics.advise(`verses are printed only with ${SHARING} = ##t`, cx.location);
  }
  const verses = isShared ? staves.verses(SECTIONS) : [];
  return addScores(cx, staves, [...women(staves), ...verses, ...men(staves)]);
}

function eightParts(cx: Compilation): Definition[] {
  const halves = SECTIONS.flatMap((section) => [`${section}One`, `${section}Two`]);
  const staves = new StaffMaker(cx, [...PARTS, ...halves]);
  const [sopranos, altos, tenors, basses] = SECTIONS.map((section) => divisi(staves, section));
  return addScores(
    cx,
    staves,
    [sopranos, women(staves), altos, tenors, men(staves), basses].flat(),
  );
}

export const CHOIR_TEMPLATES: Notation = {
  name: 'choir-templates',
  includes: { 'satb.ly': fourParts, 'ssaattbb.ly': eightParts },
};
