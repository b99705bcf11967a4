import { expect, test } from 'vitest';
import { engrave } from './node/index.ts';

test('the titles are plain text, from the book or else from its first score', async () => {
  const { titles } = await engrave(`\\version "2.24.0" who = "J. S.  Bach"
    \\header { title = \\markup { \\bold Air \\fromproperty #'header:opus } opus = "BWV 1068"
      composer = \\who subtitle = ##f }
    \\score { { c1 } \\header { piece = "Lento" composer = "Other" } }`);
  expect(titles).toEqual({
    title: 'Air BWV 1068',
    opus: 'BWV 1068',
    composer: 'J. S. Bach',
    piece: 'Lento',
  });
});
