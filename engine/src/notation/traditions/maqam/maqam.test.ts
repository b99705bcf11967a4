import { expect, test } from 'vitest';
import { glyphsOf, messagesOf } from '../../../testing.ts';

test('the Arabic half flat has a stroke, in keys as on notes', () => {
  const source = String.raw`\include "arabic.ly" { \key do \rast lasb'1 }`;
  expect(glyphsOf(source, 'KeySignature')).toEqual([
    'accidentals.flat.slash',
    'accidentals.flat.slash',
  ]);
  expect(glyphsOf(source, 'Accidental')).toEqual(['accidentals.flat.slash']);
});

test('a vlat is not written, and is no fault', () => {
  const source = String.raw`\version "2.24.0" \include "persian.ly" { gv'2 ak' }`;
  expect(glyphsOf(source, 'Accidental')).toEqual(['accidentals.flat.koron']);
  expect(messagesOf(source)).toEqual([]);
});

test('a Turkish makam is transposed with its key', () => {
  const source = String.raw`\include "turkish-makam.ly" { \key g \rast g'1 }`;
  expect(glyphsOf(source, 'KeySignature')).toEqual([
    'accidentals.mirroredflat',
    'accidentals.sharp',
  ]);
});
