import { describe, expect, it } from 'vitest';
import { engraveText, messagesOf } from '../../testing.ts';

describe('one mistake gives one message, which names the cure', () => {
  it.each([
    ['\\relativ { c }', "did you mean `\\relative'?"],
    ['{ c \\tranpose c d e }', "did you mean `\\transpose'?"],
    ['\\markup \\itallic x', "did you mean `\\italic'?"],
    ['{ c^\\bold x }', 'belongs within \\markup'],
    ['{ c fs4 g }', 'after \\language "english"'],
    ['{ c stemUp d }', "did you mean `\\stemUp'?"],
    ['{ c3 d }', 'note values are 1, 2, 4, 8'],
    ['\\score { \\new Staff { c \n d }', "the `{' on line 1 needs its `}'"],
    ['{ << c d }', "the `<<' on line 1 needs its `>>'"],
    ['{ c } }', 'closes nothing'],
    ['\\score { { c } { d } }', 'join them with { } or << >>'],
    ['\\score { tune = { c } \\tune }', 'move it before'],
    ['\\score { { c } \\paper { } }', 'use \\layout instead'],
    ['tune1 = { c }', 'cannot hold a digit'],
    ['a = { c }', 'give the variable another name'],
    ['{ c "dolce" }', 'attach it to a note'],
    ['{ c “dolce” }', 'straight quotes'],
    ['\\header { title = “Air in G” }', 'straight quotes'],
    ['{ c’ }', 'straight apostrophe'],
    ['{ \\override color = #red c }', 'Grob.property'],
    ['{ c \\transpose c "d" e }', 'Expecting pitch, found "d"'],
    ['{ c #(car 1) d }', 'car'],
    ['\\include "englsh.ly" { c \\unknown }', "did you mean `english.ly'?"],
    ['{ c^"open }', 'closing `"\''],
    ['\\notes { c }', 'burin-convert'],
  ])('%s', (source, cure) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining(cure)]);
  });
});

it('reports each of several mistakes at its place', () => {
  const { diagnostics, ok } = engraveText('{\n  c5 d e f\n  g a \\nonesuch\n  b c xyz d\n}');
  expect(ok).toBe(false);
  expect(diagnostics.map(({ place }) => `${place?.line}:${place?.column}`)).toEqual([
    '2:4',
    '3:7',
    '4:7',
  ]);
});

it('counts lines as \\sourcefileline says', () => {
  const [{ place }] = engraveText(
    '\\sourcefilename "book.tex" \\sourcefileline 40\n{ c5 }',
  ).diagnostics;
  expect([place?.file, place?.line]).toEqual(['book.tex', 41]);
});

it('passes a file that expects an error only if it has one', () => {
  expect(engraveText('expect-error = ##t { c5 }').ok).toBe(true);
  expect(engraveText('expect-error = ##t { c4 }').ok).toBe(false);
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, () => 'x = { \\x \\x }').join('\n');

  it.each([
    ['braces', '{'.repeat(100_000), 'nested more than'],
    ['markup', `\\markup ${'\\bold '.repeat(100_000)} x`, 'nested more than'],
    ['calls', `${'\\absolute '.repeat(100_000)} c`, 'nested more than'],
    [
      'variables within each other',
      `x = { c }\n${'x = { \\x }\n'.repeat(5000)}`,
      'nested more than',
    ],
    ['variables that double', `x = { c }\n${doubling}`, 'variables expand'],
    ['repeats', `${'\\repeat unfold 1000 '.repeat(4)} c`, 'with repeats unfolded'],
    [
      'includes',
      '#(define (again) (ly:parser-include-string "#(again) ")) #(again)',
      'includes nested',
    ],
  ])('refuses runaway %s by name', (_what, source, limit) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining(limit)]);
  });
});
