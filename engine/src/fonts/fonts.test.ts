import { readFileSync } from 'node:fs';
import { type Font, create } from 'fontkit';
import { describe, expect, test } from 'vitest';
import { Compilation } from '../base/index.ts';
import { OutputDefinition } from '../music/index.ts';
import { FileHost } from '../node/file-host.ts';
import { findAsset, findLilyPondFont } from '../node/installation.ts';
import { messagesOf } from '../testing.ts';
import { type Fonts, type ShapedText, type TextStyle, fontsOf } from './index.ts';
import { openFont } from './opentype/font-file.ts';
import { outlineBox } from './outline.ts';
import { parseFontName } from './text/font-name.ts';
import { directedRuns } from './text/right-to-left.ts';

const BRAVURA = findAsset('@vexflow-fonts/bravura/bravura.otf') ?? '';
const inVisualOrder = (text) =>
  directedRuns(text)
    .map((run) => (run.isBackward ? [...run.text].reverse().join('') : run.text))
    .join('');
const NO_EMMENTALER = 'it needs the fonts of GNU LilyPond, which is not installed';

function fonts(name: string = 'bravura'): Fonts {
  const cx = new Compilation(new FileHost({}), { 'music-font': name });
  return fontsOf(cx, new OutputDefinition('layout'));
}

function shape(text: string, style: Partial<TextStyle> = {}): ShapedText {
  const plain = {
    encoding: 'latin1',
    family: 'roman',
    series: 'medium',
    shape: 'upright',
    size: 0,
  };
  return fonts().shape(text, { ...plain, ...style });
}

test.each([
  '@vexflow-fonts/edwin/edwin-italic.otf',
  '@fontsource/arimo/files/arimo-latin-400-normal.woff',
  'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf',
])('%s is read as fontkit reads it', (asset) => {
  const bytes = readFileSync(findAsset(asset) ?? '');
  const [ours, theirs] = [openFont(new FileHost({}), bytes), create(bytes) as Font];
  for (const code of theirs.characterSet.filter((each) => each < 0x250)) {
    const { id, advanceWidth, path } = theirs.glyphForCodePoint(code);
    expect(ours.glyphOf(code)).toBe(id);
    expect(ours.advance(id) * theirs.unitsPerEm).toBeCloseTo(advanceWidth);
    if (path.commands.length < 3) continue;
    const { x, y } = outlineBox(ours.outline(id));
    const { minX, minY, maxX, maxY } = path.bbox;
    const errors = [minX, minY, maxX, maxY].map(
      (edge, i) => edge / theirs.unitsPerEm - [x.lo, y.lo, x.hi, y.hi][i],
    );
    expect(Math.max(...errors.map(Math.abs)), `U+${code.toString(16)}`).toBeLessThan(0.05);
  }
  const { glyphs, positions } = theirs.layout('AV');
  const kerning = ours.kerning(glyphs[0].id, glyphs[1].id) * theirs.unitsPerEm;
  expect(kerning).toBeCloseTo(positions[0].xAdvance - glyphs[0].advanceWidth);
  expect(kerning).toBeLessThan(0);
});

describe('text', () => {
  // As GNU LilyPond 2.24.1 gives them: width, bottom and top.
  test.each<[string, Partial<TextStyle>, number[]]>([
    ['The quick brown fox, WAVE. To fly off office', {}, [44.011, -0.453, 1.635]],
    ['cresc. poco a poco, Tempo', { shape: 'italic' }, [25.266, -0.444, 1.588]],
    ['1234567890', { size: -2 }, [9.56, -0.026, 1.229]],
    ['Привет мир', {}, [12.599, -0.444, 1.588]],
    ['αβγ δόξα', {}, [8.536, -0.444, 1.74]],
    [' ', {}, [0.615, 0, 0]],
  ])('%j has LilyPond’s extents', (text, style, extents) => {
    const { x, y } = shape(text, style);
    expect([x.hi, y.lo, y.hi]).toEqual(extents.map((length) => expect.closeTo(length, 2)));
  });

  test('a ligature keeps its letters, and can be turned off', () => {
    const pieces = (features: string[]): string[] =>
      shape('fit', { features }).runs[0].glyphs.map(({ text }) => text);
    expect([pieces([]), pieces(['-liga'])]).toEqual([
      ['fi', 't'],
      ['f', 'i', 't'],
    ]);
  });

  test('small capitals are as tall as an x', () => {
    expect(shape('h', { shape: 'caps' }).y.hi).toBeCloseTo(shape('x').y.hi);
  });

  test('right-to-left words are reversed, but not the numbers among them', () => {
    expect(inVisualOrder('אב 12 גד')).toBe('דג 12 בא');
    expect(inVisualOrder('say אב גד now')).toBe('say דג בא now');
  });

  test('an override forces a direction, and a mark draws punctuation to its side', () => {
    const shown = (text: string): string => inVisualOrder(text).replace(/\p{Cf}/gu, '');
    expect(shown('a \u202eone two\u202c b')).toBe('a owt eno b');
    expect(shown('\u202dאב גד\u202c')).toBe('אב גד');
    expect([shown('a אב! b'), shown('a אב!\u200f b')]).toEqual(['a בא! b', 'a !בא b']);
  });

  test('a font name ends in style words and a size', () => {
    expect(parseFontName('Linux Libertine O, serif Bold Italic 12')).toEqual({
      families: ['Linux Libertine O', 'serif'],
      weight: 700,
      width: 5,
      isItalic: true,
      isSmallCaps: false,
    });
  });

  test('a missing family and a missing character are named', () => {
    const messages = messagesOf(
      '\\markup { \\override #\'(font-name . "Nonesuch") a \\char ##x10fffd }',
    );
    expect(messages.join()).toMatch(/cannot find font `Nonesuch'/u);
    expect(messages.join()).toMatch(/no font has a glyph for U\+10FFFD/u);
  });
});

describe('music', () => {
  test('Bravura has ink for every one of Emmentaler’s names', ({ skip }) => {
    const path = findLilyPondFont('emmentaler-20.otf') ?? skip(NO_EMMENTALER);
    const names = [...readFileSync(path, 'latin1').matchAll(/\((\S+) \.\n\(\(bbox/gu)].map(
      ([, name]) => name,
    );
    expect(names.length).toBeGreaterThan(600);
    for (const font of [fonts().music(0), fonts('emmentaler').music(0)]) {
      expect(names.filter((name) => !font.glyph(name)?.outline.verbs)).toEqual(['space']);
    }
  });

  test('Emmentaler comes in the nearest design size', ({ skip }) => {
    if (!findLilyPondFont('emmentaler-20.otf')) skip(NO_EMMENTALER);
    const small = fonts('emmentaler').music(-3);
    expect((small.glyph('clefs.G')?.box.x.hi ?? 0) * small.scale).toBeCloseTo(1.81374, 4);
    expect(fonts('emmentaler').brace(8).glyph.name).toBe('brace106');
  });

  test('SMuFL glyphs are put where LilyPond has its origins', () => {
    const font = fonts().music(0);
    expect(font.glyph('scripts.ufermata')?.box.x.center).toBeCloseTo(0);
    expect(font.glyph('flags.u5')?.box.y.hi).toBeCloseTo(0.05);
    expect(font.glyph('noteheads.s2')?.stemUp).toEqual({
      x: expect.closeTo(1.18),
      y: expect.closeTo(0.168),
    });
    expect(shape('4', { encoding: 'fetaText' }).y.hi).toBeCloseTo(2, 2);
    expect(fonts().brace(14).glyph.box.y.length).toBeCloseTo(13.96, 1);
    expect(font.glyph('noteheads.nonesuch')).toBeUndefined();
  });

  test('signs that take no part in spacing are hardly wider than Emmentaler’s', ({ skip }) => {
    if (!findLilyPondFont('emmentaler-20.otf')) skip(NO_EMMENTALER);
    const width = (name: string, font?: string): number =>
      fonts(font).music(0).glyph(name)?.box.x.length ?? NaN;
    for (const name of ['pedal.Ped', 'pedal.*', 'scripts.prall', 'scripts.upprall']) {
      expect(width(name) / width(name, 'emmentaler'), name).toBeLessThan(1.3);
    }
    expect(width('pedal.Ped')).toBeCloseTo(width('pedal.Ped', 'emmentaler'), 1);
  });

  test('a long in a ligature has a tail, and a breve has none', () => {
    const depth = (name: string): number =>
      Math.min(...(fonts().music(0).glyph(name)?.outline.coordinates ?? []));
    expect(depth('noteheads.sM2ligmensural')).toBeLessThan(-2);
    expect(depth('noteheads.sM1mensural')).toBeGreaterThan(-1);
  });

  test('a SMuFL font can be named by its file, and Bravura makes up for what it lacks', () => {
    const head = fonts().music(0).glyph('noteheads.s2cross');
    for (const file of [BRAVURA, findAsset('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf') ?? '']) {
      const named = fonts(file).music(0).glyph('noteheads.s2cross');
      expect(named).not.toBe(head);
      expect(named).toEqual(head);
    }
    expect(() => fonts('absent.otf')).toThrow("cannot find font `absent.otf'");
  });
});
