import { expect, test } from 'vitest';
import { Compilation } from '../../base/index.ts';
import { OutputDefinition } from '../../music/index.ts';
import { FileHost } from '../../node/file-host.ts';
import { findAsset } from '../../node/installation.ts';
import { shapingFace } from '../harfbuzz/face.ts';
import { fontsOf } from '../index.ts';
import { tablesOf } from '../opentype/font-file.ts';

const PLAIN = { encoding: 'latin1', family: 'roman', series: 'medium', shape: 'upright', size: 0 };

/** No installed font takes part: the host is a safe one. */
function set(text, name?, added?) {
  const folder = added && findAsset(added);
  const host = new FileHost({ options: { safe: true }, includePaths: folder ? [folder] : [] });
  if (folder) host.addFonts(folder);
  const asked = [];
  const readAsset = host.readAsset.bind(host);
  host.readAsset = (asset) => (asked.push(asset), readAsset(asset));
  const shaped = fontsOf(new Compilation(host, {}), new OutputDefinition('layout')).shape(text, {
    ...PLAIN,
    name,
  });
  const usesHarfBuzz = asked.some((asset) => asset.startsWith('harfbuzzjs'));
  return {
    ...shaped,
    glyphs: shaped.runs.flatMap((run) => run.glyphs),
    face: shaped.runs[0].face,
    usesHarfBuzz,
  };
}

test('HarfBuzz is loaded only for text that needs it', () => {
  expect(['Grüße, мир', 'q\u0323', 'سلام'].map((text) => set(text).usesHarfBuzz)).toEqual([
    false,
    true,
    true,
  ]);
});

test('lam and alef make their ligature also across a vowel mark', () => {
  const [bare, marked] = ['لا', 'لَا'].map((text) => set(text));
  expect(bare.glyphs).toHaveLength(1);
  expect(marked.glyphs.map(({ glyph }) => glyph)).toContain(bare.glyphs[0].glyph);
  expect(marked.x.hi).toBeCloseTo(bare.x.hi);
});

test('brackets face what they enclose in right-to-left text', () => {
  const glyphs = set('אב (גד) הו').glyphs.filter(({ text }) => '()'.includes(text));
  expect(glyphs.map(({ glyph }) => glyph)).toEqual(set('()').glyphs.map(({ glyph }) => glyph));
});

test('a Devanagari conjunct is one glyph, and the vowel i stands before its consonant', () => {
  const devanagari = (text) =>
    set(
      text,
      'Noto Sans Devanagari',
      '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff',
    );
  expect(devanagari('क्ष').glyphs).toHaveLength(1);
  expect(devanagari('कि').glyphs[1].glyph).toBe(devanagari('क').glyphs[0].glyph);
});

test('a family gives the weight that is named', () => {
  const faceOf = (style) => set('a', `Source Sans 3 ${style}`, 'source-sans/OTF').face.name;
  expect(['Light', '12', 'Semi-Bold', 'Bold Italic'].map(faceOf)).toEqual(
    ['Light', 'Regular', 'Semibold', 'BoldIt'].map((style) => `SourceSans3-${style}`),
  );
});

test.each(['otf', 'ttf'])('a variable font in %s measures as its fixed weights do', (kind) => {
  for (const style of ['Light', 'Bold']) {
    const fixed = set('Hamburg', `Source Sans 3 ${style}`, 'source-sans/OTF');
    const varied = set(
      'Hamburg',
      `SourceSans3VF ${style}`,
      `source-sans/VF/SourceSans3VF-Upright.${kind}`,
    );
    expect(varied.face.name).toContain('wght');
    expect([varied.x.hi, varied.y.hi]).toEqual(
      [fixed.x.hi, fixed.y.hi].map((v) => expect.closeTo(v, 1)),
    );
  }
});

test.each([
  ['Liberation Serif', /^Tinos/],
  ['Times New Roman', /^Tinos/],
  ['Albany', /^Arimo/],
  ['Georgia', /^DejaVuSerif/],
  ['Consolas', /^DejaVuSansMono/],
  ['Nonesuch', /^DejaVuSans$/],
])('the stand-in for %s', (family, face) => {
  expect(set('a', family).face.name).toMatch(face);
});

test('a font that has only the old kern table is kerned by it', () => {
  const host = new FileHost({ options: { safe: true } });
  const tables = tablesOf(host, host.readAsset('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'), 0);
  const old = shapingFace(host, (tag) => (tag === 'GPOS' ? undefined : tables(tag)));
  const advances = (face, isKerned) =>
    face.shape('AVATAR To', new Map([['kern', isKerned]]), false).map(({ advance }) => advance);
  expect(advances(old, true)).toEqual(advances(shapingFace(host, tables), true));
  expect(advances(old, true)).not.toEqual(advances(old, false));
});
