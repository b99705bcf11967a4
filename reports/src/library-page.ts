// The index of a library: a card to each source. Its script only searches and sorts.
import { builtAsset, htmlDocument } from './document.ts';
import {
  bySource,
  failuresOf,
  type LibraryResult,
  type Piece,
  silencesOf,
  sourceOf,
  warningsOf,
} from './library-result.ts';
import { escapeMarkup } from './markup.ts';
import { plural } from './wording.ts';

/** "No 2" comes before "No 10". */
const naturally = new Intl.Collator('en', { numeric: true }).compare;
/** With more files of one kind than this, they are numbered and not named. */
const FEW_FILES = 2;

interface Card {
  variants: Piece[];
  source: string;
  title: string;
  composer: string;
  details: string[];
  failures: string[];
  warnings: string[];
  silences: string[];
}

function cardOf(variants: Piece[]): Card {
  const named = variants.find(({ title }) => title) ?? variants[0];
  return {
    variants,
    source: sourceOf(named),
    title: named.title || named.id.slice(named.id.lastIndexOf('/') + 1),
    composer: named.composer ?? '',
    details: named.details ?? [],
    failures: failuresOf(variants),
    warnings: warningsOf(variants),
    silences: silencesOf(variants),
  };
}

const bySourcePath = (a: Card, b: Card): number => naturally(a.source, b.source);
const byTitle = (a: Card, b: Card): number => naturally(a.title, b.title) || bySourcePath(a, b);
const ORDERS = {
  title: byTitle,
  composer: (a: Card, b: Card): number =>
    Number(!a.composer) - Number(!b.composer) || naturally(a.composer, b.composer) || byTitle(a, b),
  file: bySourcePath,
};

function addressOf(file: string): string {
  return escapeMarkup(file.split('/').map(encodeURIComponent).join('/'));
}

function element(tag: string, kind: string, text: string): string {
  return text ? `<${tag} class="${kind}">${escapeMarkup(text)}</${tag}>` : '';
}

function links({ variant = '', files, stale }: Piece): string {
  const kindOf = (file: string): string => file.slice(file.lastIndexOf('.') + 1).toUpperCase();
  const anchors = [...new Set(files.map(kindOf))].flatMap((kind) =>
    files
      .filter((file) => kindOf(file) === kind)
      .map((file, i, all) => {
        const name = file.slice(file.lastIndexOf('/') + 1);
        const short = all.length === 1 ? kind : i === 0 ? `${kind} 1` : String(i + 1);
        const isNamed = all.length > 1 && (all.length <= FEW_FILES || kind === 'PDF');
        return `<a href="${addressOf(file)}" title="${escapeMarkup(name)}">${escapeMarkup(isNamed ? name : short)}</a>`;
      }),
  );
  if (anchors.length === 0) return '';
  const mark = element('span', 'stale', stale ? 'last good output' : '');
  return `<p class="files">${element('span', 'variant', variant)}${anchors.join('')}${mark}</p>`;
}

function picture({ variants }: Card): string {
  const { thumbnail, files = [] } = variants.find((each) => each.thumbnail) ?? {};
  if (!thumbnail) return '';
  const opened = files.find((file) => file.endsWith('.pdf')) ?? files[0] ?? thumbnail;
  return `<a class="picture" href="${addressOf(opened)}" tabindex="-1" aria-hidden="true"><img loading="lazy" alt="" src="${addressOf(thumbnail)}"></a>`;
}

function folded(kind: string, summary: string, text: string): string {
  return `<details class="${kind}"><summary>${escapeMarkup(summary)}</summary><pre>${escapeMarkup(text)}</pre></details>`;
}

function remarks({ variants, failures, warnings, silences }: Card): string[] {
  const log = variants.find((each) => each.log)?.log;
  const [shown, more] = [warnings.slice(0, 1), warnings.slice(1)];
  return [
    ...failures.map((text) => element('p', 'failure', `Failed: ${text}`)),
    log ? folded('log', 'Log', log) : '',
    ...[...silences.map((text) => `It ${text}.`), ...shown].map((text) =>
      element('p', 'warning', text),
    ),
    more.length > 0 ? folded('warning', plural(more.length, 'more warning'), more.join('\n')) : '',
  ];
}

const STATES: readonly [name: string, label: string, holds: (card: Card) => boolean][] = [
  ['failed', 'Failed', ({ failures }) => failures.length > 0],
  ['warned', 'With warnings', ({ warnings }) => warnings.length > 0],
  ['silent', 'No output', ({ silences }) => silences.length > 0],
];

function article(card: Card, ranks: string): string {
  const { title, composer, details, source, variants } = card;
  const states = STATES.filter(([, , holds]) => holds(card)).map(([name]) => name);
  const parts = [
    element('h2', 'sought', title),
    element('p', 'sought', composer),
    element('p', 'sought quiet', details.join(' · ')),
    element('p', 'sought quiet source', source),
    ...variants.map(links),
    ...remarks(card),
  ];
  return `<article class="${states.join(' ')}" ${ranks}>${picture(card)}<div>${parts.join('')}</div></article>`;
}

function toolbar(cards: readonly Card[]): string {
  const states = STATES.map(
    ([name, label, holds]) => [name, label, cards.filter(holds).length] as const,
  )
    .filter(([, , count]) => count > 0)
    .map(
      ([name, label, count]) =>
        `<label class="${name}"><input type="checkbox" value="${name}"> ${label}: ${count}</label>`,
    );
  const orders = Object.keys(ORDERS).map((name) => `<option value="${name}">By ${name}</option>`);
  return `<header>
<h1>Library</h1>
<output>${plural(cards.length, 'piece')}</output>
<input type="search" aria-label="Search" placeholder="Title, composer or file">
<select aria-label="Order">${orders.join('')}</select>
${states.join('\n')}
</header>`;
}

export function libraryPage({ pieces }: LibraryResult): string {
  const cards = bySource(pieces).map(cardOf).toSorted(byTitle);
  const ranks = Object.entries(ORDERS).map(
    ([name, order]) => [name, new Map(cards.toSorted(order).map((card, i) => [card, i]))] as const,
  );
  const articles = cards.map((card) =>
    article(card, ranks.map(([name, places]) => `data-${name}="${places.get(card)}"`).join(' ')),
  );
  const body = `${toolbar(cards)}\n<main>\n${articles.join('\n')}\n</main>`;
  return htmlDocument('Library', 'library.css', body, builtAsset('library.js'));
}
