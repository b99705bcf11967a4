// An adapter whose output the tests control. Each word of a case is a note, a rest or an order.
// toy.json beside the corpus is its "source code": changing that makes another build.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [WIDTH, HEIGHT, PIXELS_PER_SPACE] = [400, 120, 8];

function traits() {
  const file = process.env.TOY_TRAITS ?? 'toy.json';
  return {
    stem: 3.5,
    dot: 0,
    work: 100,
    ...(existsSync(file) && JSON.parse(readFileSync(file, 'utf8'))),
  };
}

function wordsOf(file, reads) {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.flatMap((text, index) => {
    const name = /^\\include "(.*)"|^computed (.*)/.exec(text)?.slice(1).find(Boolean);
    if (!name)
      return text
        .replace(/%.*|\\header.*/, '')
        .split(' ')
        .filter(Boolean)
        .map((word) => ({ word, line: index + 1, from: file }));
    const included = join(dirname(file), name);
    reads.push(included);
    return existsSync(included) ? wordsOf(included, reads) : [{ word: 'error', line: index + 1 }];
  });
}

function paint(marks, smudge) {
  const grey = new Uint8Array(WIDTH * HEIGHT).fill(255);
  for (const { box, grob } of marks) {
    const [left, top, right, bottom] = box.map((edge) => Math.round(edge * PIXELS_PER_SPACE));
    const step = grob === 'StaffSymbol' ? PIXELS_PER_SPACE : 1;
    for (let y = top; y <= bottom; y += step) grey.fill(0, y * WIDTH + left, y * WIDTH + right + 1);
  }
  if (smudge) grey[0] = 254;
  return {
    pageWidth: WIDTH,
    pageHeight: HEIGHT,
    left: 0,
    top: 0,
    width: WIDTH,
    height: HEIGHT,
    grey,
  };
}

async function misbehave(word) {
  if (word === 'hang') for (;;);
  if (word === 'crash') throw new Error('the toy broke');
  if (word === 'exit') process.exit(3);
  if (word === 'hog') for (const heap = []; ;) heap.push(Array.from({ length: 1e5 }, Math.random));
  if (word === 'feast') for (const heap = []; heap.length < 200;) heap.push(Array(1e5).fill(0.5));
  if (word === 'slow') await sleep(Number(process.env.TOY_DELAY ?? 0));
}

function marksOf(word, x, { stem, dot }) {
  const head = { grob: 'NoteHead', box: [x, 7, x + 1.25, 8], glyphs: ['noteheads.s2'] };
  const note = [head, { grob: 'Stem', box: [x + 1.125, 7.5 - stem, x + 1.25, 7.5] }];
  if (word === 'note') return note;
  if (word === 'dotted')
    return [...note, { grob: 'Script', box: [x + 0.5, 9.5 + dot, x + 0.75, 9.75 + dot] }];
  if (word === 'random') return [{ ...head, text: String(Math.random()) }];
  return word === 'rest' ? [{ grob: 'Rest', box: [x, 5.5, x + 1, 8.5], glyphs: ['rests.2'] }] : [];
}

async function engraveOne(file, { formats }) {
  const [own, reads, diagnostics] = [traits(), [], []];
  const pages = [[{ grob: 'StaffSymbol', box: [1, 5, 48, 9] }]];
  for (const [index, { word, line, from }] of wordsOf(file, reads).entries()) {
    await misbehave(word);
    if (word === 'page') pages.push([pages[0][0]]);
    if (word === 'warning' || word === 'error')
      diagnostics.push({ severity: word, message: `a toy ${word} <b>`, line });
    pages.at(-1).push(
      ...marksOf(word, 3 + 4 * index, own).map((mark) => ({
        ...mark,
        line,
        file: from,
        bar: 1 + (index >> 2),
      })),
    );
  }
  if (process.env.TOY_JOURNAL) appendFileSync(process.env.TOY_JOURNAL, `${file}\n`);
  if (own.rewrite) writeFileSync(file, own.rewrite);
  const named = /^% output (.*)/m.exec(readFileSync(file, 'utf8'))?.[1];
  const name = named ?? parse(file).name;
  const bytes = Buffer.from(JSON.stringify(pages, ['grob', 'box', 'glyphs', 'text']));
  return {
    pages: pages.map((marks) => paint(marks, own.smudge)),
    signature: pages.map((marks) => ({
      size: [WIDTH / PIXELS_PER_SPACE, HEIGHT / PIXELS_PER_SPACE],
      text: '',
      systems: [marks],
    })),
    files:
      (pages[0].length > 1 && formats?.map((format) => ({ name: `${name}.${format}`, bytes }))) ||
      [],
    log: [...diagnostics.map(({ message }) => message), own.chatter ?? ''].join('\n'),
    diagnostics,
    counters: { steps: own.work },
    stages: { drawing: pages[0].length },
    ms: pages[0].length,
    reads,
  };
}

export default {
  identify: async () => ({ name: 'Toy', version: '1', build: JSON.stringify(traits()) }),
  async *engrave({ files, setup }) {
    for (const file of files) yield await engraveOne(file, setup);
  },
};
