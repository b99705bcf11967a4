import { Rational } from '../../base/index.ts';
import { table } from '../builders.ts';
import type { Clef, Key, Meter, Tempo } from '../model.ts';
import { MODES, alterInKey, alterInSignature, stepOf } from '../pitch.ts';
import { valueOf } from '../values.ts';
import type { ParsedClef, ParsedKey, ParsedMeter, ParsedTempo } from './parsed.ts';

export const ALTERS: ReadonlyMap<string, number> = table({
  natural: 0,
  sharp: 1,
  flat: -1,
  dblsharp: 2,
  dblflat: -2,
  quartersharp: 0.5,
  quarterflat: -0.5,
});
const CLEFS = table({
  treble: ['G', 2],
  bass: ['F', 4],
  alto: ['C', 3],
  tenor: ['C', 4],
  perc: ['percussion', 3],
  none: ['none', 2],
});
const STEPS = [0, 1, 2, 3, 4, 5, 6];

export function clefOf({ type }: ParsedClef): Clef {
  const [, name = '', line, shift] = /^([a-z]+)([1-5])?([+-]8)?/u.exec(type) ?? [];
  const [sign, usualLine] = CLEFS.get(name) ?? ['G', 2];
  return { kind: 'clef', sign, line: Number(line ?? usualLine), octaves: Number(shift ?? 0) / 8 };
}

export function keyOf({ root = '', acc, mode = '', accidentals = [] }: ParsedKey): Key {
  const signs = accidentals
    .map((each) => ({ step: stepOf(each.note) ?? 0, alter: ALTERS.get(each.acc) ?? 0 }))
    .filter(({ alter }) => alter !== 0);
  const start = mode === 'm' ? 'min' : mode.toLowerCase() || 'maj';
  const [name, lift] = [...MODES].find(([known]) => known.startsWith(start)) ?? ['major', 0];
  const tonic = root.length === 1 ? 'FCGDAEB'.indexOf(root) - 1 : 0;
  const fifths = tonic + (acc === '#' ? 7 : acc === 'b' ? -7 : 0) - lift;
  const isUsual = STEPS.every(
    (step) => alterInSignature({ fifths, signs }, step) === alterInKey(fifths, step),
  );
  return { kind: 'key', fifths, mode: name, signs: isUsual ? undefined : signs };
}

export function meterOf({ type, value = [] }: ParsedMeter): Meter {
  if (type === 'common_time') return { terms: [[4, 4]], style: 'symbol' };
  if (type === 'cut_time') return { terms: [[2, 2]], style: 'symbol' };
  const terms = value.map(({ num, den }) => [...`${num}`.split(/[+.]/u), den ?? '4'].map(Number));
  const isSound =
    terms.length > 0 &&
    terms.flat().every((each) => Number.isInteger(each) && each > 0 && each <= 1024);
  return isSound ? { terms } : { terms: [], style: 'hidden' };
}

export function tempoOf({ duration = [], bpm, preString, postString }: ParsedTempo): Tempo {
  const text = [preString, postString].filter(Boolean).join(' ');
  const length = duration.reduce((sum, each) => sum + each, 0);
  const words = text ? [{ text }] : [];
  if (!bpm || !(length > 0 && bpm >= 1 && bpm < 10_000)) return { kind: 'tempo', words };
  const beat = valueOf(Rational.near(length));
  const rate = [Math.max(1, Math.round(beat ? bpm : bpm * length * 4))];
  return { kind: 'tempo', words, beat: beat ?? { log: 2, dots: 0 }, rate };
}
