import { table } from '../builders.ts';
import type { Clef, Key, Meter } from '../model.ts';
import { MODES, midiKeyOf, pitchAt, stepOf } from '../pitch.ts';
import { cited } from '../report.ts';
import { pitchIn } from './common.ts';
import { type Element, numberIn, within } from './element.ts';
import { MOST_STAVES, type Reading } from './reading.ts';

/** Each sign, with the line that it stands on unless the file says otherwise. */
const CLEFS = table({
  G: ['G', 2],
  F: ['F', 4],
  C: ['C', 3],
  PERCUSSION: ['percussion', 3],
  TAB: ['tab', 3],
  NONE: ['none', 2],
});
const METER_STYLES = table({ common: 'symbol', cut: 'symbol', 'single-number': 'single' });
const MIDDLE_C = 60;
const MOST_BEATS = 1024;

function clefOf(element: Element, reading: Reading): Clef {
  const name = element.textOf('sign');
  const known = CLEFS.get(name.toUpperCase());
  if (!known) reading.omit(`the clef ${cited(name)}`, element);
  const [sign, usualLine] = known ?? ['G', 2];
  const line = element.countOf('line', 1, 5) ?? usualLine;
  return { kind: 'clef', sign, line, octaves: element.countOf('clef-octave-change', -3, 3) ?? 0 };
}

function keyOf(element: Element): Key {
  element.all('cancel');
  const alters = element.all('key-alter');
  const signs = element.all('key-step').flatMap(({ text }, index) => {
    const step = stepOf(text);
    return step === undefined ? [] : [{ step, alter: alters.at(index)?.number ?? 0 }];
  });
  const mode = element.textOf('mode');
  return {
    kind: 'key',
    fifths: element.countOf('fifths', -14, 14) ?? 0,
    mode: MODES.has(mode) ? mode : 'major',
    signs: signs.length > 0 ? signs : undefined,
    isHidden: element.isHidden,
  };
}

function meterOf(element: Element, reading: Reading): Meter | undefined {
  if (element.child('senza-misura')) return { terms: [], style: 'hidden' };
  const units = element.all('beat-type');
  const terms = element
    .all('beats')
    .map(({ text }, index) =>
      [...text.split('+'), units.at(index)?.text ?? ''].map(
        (number) => within(numberIn(number.trim()), 1, MOST_BEATS) ?? 0,
      ),
    );
  if (terms.length > 0 && !terms.flat().includes(0)) {
    return { terms, style: element.isHidden ? 'hidden' : METER_STYLES.get(element.get('symbol')) };
  }
  reading.omit('a time signature that is not in whole numbers', element);
  return undefined;
}

function readStaffDetails(element: Element, staff: number, reading: Reading): void {
  const count = element.countOf('staff-lines', 0, 24);
  if (count !== undefined) reading.add({ kind: 'lines', count }, staff);
  const capo = element.countOf('capo', 0, 24) ?? 0;
  const tuning = element
    .all('staff-tuning')
    .sort((one, other) => Number(one.get('line')) - Number(other.get('line')))
    .flatMap((string) => pitchIn(string, 'tuning-') ?? [])
    .map((pitch) => (capo ? pitchAt(0, midiKeyOf(pitch) + capo) : pitch));
  if (tuning.length > 0) reading.part.staves[staff].tuning ??= tuning;
}

function readTransposition(element: Element, staff: number, reading: Reading): void {
  const octaves = element.countOf('octave-change', -4, 4) ?? 0;
  const semitones = element.countOf('chromatic', -60, 60) ?? 0;
  const steps = element.countOf('diatonic', -35, 35) ?? Math.round((semitones * 7) / 12);
  const pitch = pitchAt(steps + octaves * 7, MIDDLE_C + semitones + octaves * 12);
  reading.add({ kind: 'transposition', pitch }, staff);
}

export function readAttributes(attributes: Element, reading: Reading): void {
  const { part, clock } = reading;
  const divisions = attributes.numberOf('divisions');
  if (divisions !== undefined && divisions >= 0.001) clock.divisions = divisions;
  reading.staff(attributes.countOf('staves', 1, MOST_STAVES));
  attributes.offer(({ name, text }) => name === 'part-symbol' && text === 'brace');
  const numberOf = (element: Element): number | undefined =>
    within(numberIn(element.get('number')), 1, MOST_STAVES);
  const stavesOf = (element: Element): number[] =>
    numberOf(element) ? [reading.staff(numberOf(element))] : [...part.staves.keys()];

  for (const clef of attributes.all('clef')) {
    reading.add(clefOf(clef, reading), reading.staff(numberOf(clef)));
  }
  for (const key of attributes.all('key')) {
    for (const staff of stavesOf(key)) reading.add(keyOf(key), staff);
  }
  for (const time of attributes.all('time')) {
    const meter = meterOf(time, reading);
    // One that follows the notes of its bar is meant for the next.
    const bar = reading.bar + (clock.now.isZero ? 0 : 1);
    if (meter) for (const staff of stavesOf(time)) part.staves[staff].meters.set(bar, meter);
  }
  for (const details of attributes.all('staff-details')) {
    readStaffDetails(details, reading.staff(numberOf(details)), reading);
  }
  for (const transpose of attributes.all('transpose')) {
    for (const staff of stavesOf(transpose)) readTransposition(transpose, staff, reading);
  }
  for (const style of attributes.all('measure-style')) {
    reading.bars[reading.bar].restBars ??= style.countOf('multiple-rest', 2, 10_000);
  }
}
