import { expect, test } from 'vitest';
import { printedBy } from '../../testing.ts';

const spelt = (markup: string, before = '') =>
  printedBy(`${before} #(display (markup->string #{ \\markup ${markup} #}))`);

test('frames, fractions and signs are spelt with characters', () => {
  expect(spelt('{ \\box A \\circle 2 \\fraction 3 4 \\coda \\tied-lyric "o~e" }')).toBe(
    '[A] (2) 3/4 𝄌 o‿e',
  );
});

test("a file's command says how it is spelt, and sees its properties", () => {
  const pair = `#(define-markup-command (pair layout props a b) (markup? markup?)
    #:properties ((joint "+"))
    #:as-string (string-append (markup->string a) joint (markup->string b))
    (interpret-markup layout props a))`;
  expect(spelt('\\pair x \\bold y', pair)).toBe('x+y');
  expect(spelt('\\override #\'(joint . "/") \\pair x y', pair)).toBe('x/y');
});
