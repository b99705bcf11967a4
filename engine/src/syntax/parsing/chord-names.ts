import {
  type ChordModifier,
  type ChordStep,
  M,
  type Music,
  type Pitch,
  constructChord,
} from '../../music/index.ts';
import type { Token } from '../scanning/token.ts';
import { readNoteDuration } from './durations.ts';
import { readPitch } from './notes.ts';
import type { Parser } from './parser.ts';

function readStep(p: Parser): ChordStep {
  const step = p.take().value as number;
  return { step, semitones: p.accept('+') ? 1 : p.accept('-') ? -1 : 0 };
}

/** The rest of `c2:m7.9-^5/g`, after its root. */
export function readChordName(p: Parser, first: Token, root: Pitch): Music {
  const duration = readNoteDuration(p);
  const items: (ChordModifier | ChordStep)[] = [];
  const removals: number[] = [];
  let inversion: Pitch | undefined;
  let bass: Pitch | undefined;
  let part: 'root' | 'additions' | 'removals' = 'root';
  for (;;) {
    if (p.accept('/')) inversion = readPitch(p);
    else if (p.accept('/+')) bass = readPitch(p);
    else if (p.accept(':')) part = 'additions';
    else if (p.accept('^')) part = 'removals';
    else if (part === 'root') break;
    else if (p.isAt('chord-modifier')) items.push(p.take().text as ChordModifier);
    else if (p.isAt('integer') && part === 'removals') removals.push(readStep(p).step);
    else if (p.isAt('integer')) items.push(readStep(p));
    else if (!p.accept('.')) break;
  }
  const chord = p.make('EventChord', first);
  const notes = constructChord({ root, items, removals, inversion, bass }, duration);
  return chord.set(
    M.elements,
    notes.map((note) => note.at(chord.origin)),
  );
}
