import { describe, expect, it } from 'vitest';
import { engraveText, printedBy } from '../../testing.ts';

/** The music as the printer writes it back, after some definitions. */
function read(music: string, definitions: string = ''): string {
  return printedBy(`${definitions}\n\\void \\displayLilyMusic ${music}`).trim();
}

function valueOf(text: string): string {
  return printedBy(`x = ${text}\n#(write x)`);
}

describe('notes', () => {
  it.each([
    ['{ c4. d e8*2/3 f }', '{ c4. d4. e8*2/3 f8*2/3 }'],
    ["{ cis'' es, a?  b!\\breve }", "{ cis''4 ees,4 a?4 b!\\breve }"],
    ['{ c\\rest R1 s }', '{ c4\\rest R1 s1 }'],
    ['{ <c-1 e>8-. q4 2 }', '{ < c-1 e >8-. q4 2 }'],
    ['{ c^"a"_( d:16 e: }', '{ c4^"a"_( d4:16 e4:16 }'],
    ['\\lyricmode { a4 -- b_c __ "1." }', '\\lyricmode { a4 -- "b c"4 __ "1."4 }'],
    ['\\drummode { bd8 <hh sn> }', '\\drummode { bassdrum8 < hihat snare >8 }'],
    ['\\figuremode { <6+ [_! 4\\+]>2 }', '\\figuremode { < 6+ [_! 4\\+] >2 }'],
    ['\\chordmode { c:m7/g }', "{ < g bes c' ees' >4 }"],
    ['\\chordmode { c:13^9 }', "{ < c' e' g' bes' a'' >4 }"],
  ])('reads %s', (written, meaning) => {
    expect(read(written)).toBe(meaning);
  });

  it('reads the note right after a change of language in the new one', () => {
    expect(read('{ es \\language "english" es \\language "nederlands" }')).toBe('{ ees4 eis4 }');
  });

  it('gives a post-event from a function to the note before it', () => {
    expect(read('{ c \\tag x -. d }')).toBe("{ c4-\\tag #'(x) -. d4 }");
  });
});

describe('values', () => {
  it.each([
    ['2 * 3 + 1', '7'],
    ['1 / 4', '1/4'],
    ['-1.5\\cm', '-15.0'],
    ['3/4', '(3 . 4)'],
    ['3,2', '(3 2)'],
    ['Staff.Stem', '(Staff Stem)'],
    ['"a\\"b"', '"a\\"b"'],
    ['4.', '#<Duration 4. >'],
    ["g'", "#<Pitch g' >"],
  ])('reads %s', (text, value) => {
    expect(valueOf(text)).toBe(value);
  });

  it('can use a variable in the very next token', () => {
    expect(read('\\y', 'x = { c } y = \\x')).toBe('{ c4 }');
  });

  it('keeps the variables of a block to itself', () => {
    expect(printedBy('x = 1 \\header { x = 2 y = \\x #(display y) } #(display x)')).toBe('21');
  });
});

describe('function arguments', () => {
  const show = (types: string): string => {
    const names = types
      .match(/\([^()]*\)|\S+/g)
      ?.map((_type, i) => `a${i}`)
      .join(' ');
    return `fn = #(define-void-function (${names}) (${types}) (write (list ${names})))`;
  };

  it.each([
    ['number? ly:duration?', '4 4', '(4 #<Duration 4 >)'],
    ['string? symbol? list?', 'one two three.4', '("one" two (three 4))'],
    ['(number? 7) string?', '"x"', '(7 "x")'],
    ['(number? 7) string?', '-2 "x"', '(-2 "x")'],
    ['(number? 7) (symbol? #f) string?', '\\default x', '(7 #f "x")'],
    ['(pair? #f) number?', '#(+ 1 2)', '(#f 3)'],
  ])('fits (%s) to %s', (types, written, values) => {
    expect(printedBy(`${show(types)} \\fn ${written}`)).toBe(values);
  });

  it('evaluates a skipped argument once', () => {
    expect(printedBy(`${show('(pair? #f) number?')} \\fn #(begin (display "!") 1)`)).toBe(
      '!(#f 1)',
    );
  });

  it('chains unfinished calls', () => {
    const definition = "up = \\new Voice \\transpose c c' \\repeat unfold \\etc";
    expect(read('\\up 2 d', definition)).toBe("\\new Voice \\repeat unfold 2 d'4");
  });
});

describe('books', () => {
  it('names each book, and numbers those of one name', () => {
    const source = `\\book { { c' } } \\book { \\bookOutputSuffix "alto" { c' } } { c' }`;
    expect(engraveText(source).pages.map(({ book }) => book)).toEqual([
      'test',
      'test-alto',
      'test-1',
    ]);
  });
});
