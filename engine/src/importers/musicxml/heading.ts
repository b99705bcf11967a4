import { addToHeader, table } from '../builders.ts';
import type { Collection, Header } from '../model.ts';
import { type Report, cited } from '../report.ts';
import { type Element, numberIn } from './element.ts';

/** The header field for each type of creator or credit. */
const FIELDS = table({
  title: 'title',
  subtitle: 'subtitle',
  composer: 'composer',
  arranger: 'arranger',
  lyricist: 'poet',
  poet: 'poet',
  translator: 'meter',
  rights: 'copyright',
  dedication: 'dedication',
  'part name': 'instrument',
});
const POINTS_PER_MM = 72.27 / 25.4;
const TENTHS_PER_STAFF = 40;

function statedHeader(root: Element, report: Report): Header {
  const header: Header = new Map();
  const work = root.child('work');
  const titles = new Set(
    [work?.textOf('work-title'), root.textOf('movement-title')].filter(Boolean),
  );
  for (const [index, text] of [...titles].entries())
    addToHeader(header, index ? 'subtitle' : 'title', text ?? '');
  addToHeader(header, 'opus', work?.textOf('work-number') ?? '');
  addToHeader(header, 'piece', root.textOf('movement-number'));
  for (const each of root.child('identification')?.all('creator', 'rights') ?? []) {
    const field = FIELDS.get(
      each.name === 'rights' ? each.name : each.get('type').toLowerCase() || 'composer',
    );
    if (field) addToHeader(header, field, each.text);
    else if (each.text) report.omit(`the creator ${cited(each.text)}`, { line: each.line });
  }
  return header;
}

/** What a credit of no stated type is, by where it stands on the page. */
function fieldByPlace(words: Element, pageHeight: number, printed: Header): string {
  const height = numberIn(words.get('default-y')) ?? pageHeight;
  const alignment = words.get('halign') || words.get('justify');
  if (height < pageHeight / 4) return 'copyright';
  if (alignment === 'right') return 'composer';
  if (alignment !== 'center') return 'poet';
  return printed.has('title') ? 'subtitle' : 'title';
}

/** Credits are what the source printed, so they go before what it only states. */
export function headerOf(root: Element, report: Report): Header {
  const stated = statedHeader(root, report);
  const printed: Header = new Map();
  const pageHeight = root.child('defaults')?.child('page-layout')?.numberOf('page-height') ?? 0;
  const sizeOf = (credit: Element): number =>
    numberIn(credit.child('credit-words')?.get('font-size') ?? '') ?? 0;
  for (const credit of root.all('credit').sort((one, other) => sizeOf(other) - sizeOf(one))) {
    const pieces = credit.all('credit-words');
    const text = pieces
      .map((each, index) => (index && each.get('default-y') ? '\n' : '') + each.rawText)
      .join('')
      .trim();
    const type = credit.textOf('credit-type');
    if (credit.child('credit-image')) report.omit('<credit-image>', { line: credit.line });
    if (!text || type === 'page number' || /^\d+$/u.test(text)) continue;
    const same = [...stated].find(([, known]) => known === text)?.[0];
    if (Number(credit.get('page') || 1) === 1) {
      const byPlace = fieldByPlace(pieces[0], pageHeight, printed);
      addToHeader(
        printed,
        FIELDS.get(type) ?? (byPlace === 'title' ? byPlace : (same ?? byPlace)),
        text,
      );
    } else if (!same) report.omit(`the text ${cited(text)} of a later page`, { line: credit.line });
  }
  const shown = new Set(printed.values());
  return new Map([...[...stated].filter(([, text]) => !shown.has(text)), ...printed]);
}

/** The size of the staves and the pages, where those are ones that music can be set on. */
export function pageOf(root: Element): Pick<Collection, 'paper' | 'staffSize'> {
  const defaults = root.child('defaults');
  const scaling = defaults?.child('scaling');
  const tenth = (scaling?.numberOf('millimeters') ?? 0) / (scaling?.numberOf('tenths') ?? 0);
  const staffSize = tenth * TENTHS_PER_STAFF * POINTS_PER_MM;
  if (!(staffSize >= 6 && staffSize <= 60)) return {};
  const layout = defaults?.child('page-layout');
  const paper = new Map<string, number>();
  const [width, height] = ['page-width', 'page-height'].map(
    (name) => (layout?.numberOf(name) ?? 0) * tenth,
  );
  if (Math.min(width, height) < 50 || Math.max(width, height) > 2000) return { staffSize };
  paper.set('paper-width', width).set('paper-height', height);
  for (const side of ['left', 'right', 'top', 'bottom']) {
    const margin = (layout?.child('page-margins')?.numberOf(`${side}-margin`) ?? -1) * tenth;
    if (margin >= 0 && margin < Math.min(width, height) / 3) paper.set(`${side}-margin`, margin);
  }
  return { paper, staffSize };
}
