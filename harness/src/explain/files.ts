// Says how the output files differ. A file that changed with its page is no change of its own,
// as long as it says what it said and an outside renderer finds the new page in it.
import { groupBy } from '../grouping.ts';
import { type KeptFile, kindOf } from '../snapshot/documents/kept-file.ts';
import { BLANK, type Part, type Topic } from '../snapshot/documents/reading.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { type Found, listed, without } from './found.ts';
import { type Proof, proofOf } from './proofs.ts';
import type { Drawing } from './renderers.ts';

const SAID: Topic[] = ['metadata', 'links', 'bookmarks', 'attachments', 'attributes'];
const PARTS: [Part, string][] = [
  ['drawing', 'drawing commands'],
  ['fonts', 'fonts and definitions'],
];

interface FilePair {
  old?: KeptFile;
  new?: KeptFile;
}

/** By name; those that are left, by kind and order. */
function pairFiles(olds: KeptFile[], news: KeptFile[]): FilePair[] {
  const nameOf = ({ name }: KeptFile): string => name;
  const gone = new Set(without(olds, news, nameOf));
  const named = groupBy(
    olds.filter((file) => !gone.has(file)),
    nameOf,
  );
  const renamed = groupBy(gone, ({ name }) => kindOf(name));
  const pairs = news.map((file) => ({
    old: named.get(file.name)?.shift() ?? renamed.get(kindOf(file.name))?.shift(),
    new: file,
  }));
  return [...pairs, ...[...renamed.values()].flat().map((old) => ({ old }))];
}

/** A name without its page number. */
function seriesOf({ name }: KeptFile): string {
  return name.replace(/-(page)?\d+(\.\w+)$/, '$2');
}

function nameChange({ old, new: file }: FilePair): Found[] {
  const detail = [old, file].flatMap((each) => each?.name ?? []).join(' → ');
  if (old?.name === file?.name) return [];
  const verb = old && file ? 'renamed' : old ? 'is no longer written' : 'is newly written';
  return [{ subject: kindOf(detail), verb, detail, rank: file ? 'symbols' : 'broken' }];
}

function factChanges(old: KeptFile, file: KeptFile, topics: Topic[]): Found[] {
  return topics.flatMap((topic): Found[] => {
    const [before = [], after = []] = [old.facts[topic], file.facts[topic]];
    if (JSON.stringify(before) === JSON.stringify(after)) return [];
    const [gone, come] = [without(before, after), without(after, before)];
    const isReordered = gone.length + come.length === 0;
    const detail = isReordered ? 'their order' : `${listed(gone)} → ${listed(come)}`;
    const verb = `${topic} ${come.length === 0 && !isReordered ? 'lost' : 'changed'}`;
    const rank = topic === 'pages' ? 'broken' : 'symbols';
    return [{ subject: kindOf(file.name), verb, detail, variant: detail, rank }];
  });
}

/** What can be seen to be wrong without a renderer. */
function faultOf(file: KeptFile, { pages }: Snapshot): Found | undefined {
  const { name, facts, sample } = file;
  const broken = (verb: string, detail: string): Found => ({
    subject: kindOf(name),
    verb,
    detail: `${name}, ${detail}`,
    rank: 'broken',
  });
  if (facts.faults) return broken('is malformed', facts.faults[0]);
  if (!sample?.pages || !facts.pages) return undefined;
  if (facts.pages.length !== sample.pages.length)
    return broken(
      'has the wrong number of pages',
      `${facts.pages.length} for ${sample.pages.length}`,
    );
  const blank = sample.pages.findIndex(
    (page, index) =>
      facts.pages?.[index].endsWith(BLANK) && pages[page]?.width * pages[page]?.height > 1,
  );
  return blank < 0 ? undefined : broken('is blank', `page ${blank + 1}`);
}

/** For a file whose pages are as they were. */
function rewriting(
  old: KeptFile,
  file: KeptFile,
  proof: Proof | undefined,
  said: Found[],
): Found[] {
  const subject = kindOf(file.name);
  const parts = PARTS.filter(([part]) => old.parts[part] !== file.parts[part]).map(
    ([, words]) => words,
  );
  if (parts.length === 0 && said.length > 0) return [];
  if (parts.length === 0 && old.parts.areas !== file.parts.areas)
    return [{ subject, verb: 'links cover other areas', detail: file.name, rank: 'symbols' }];
  const variant =
    parts.length > 0 ? `its ${parts.join(', and its ')} differ` : 'its structure differs';
  const detail = [`${file.name}, ${variant}`, proof?.note].filter(Boolean).join('; ');
  if (proof?.agrees)
    return [{ subject, verb: 'rewritten, and looks alike', detail, variant, rank: 'unseen' }];
  return [{ subject, verb: 'rewritten', detail, variant, rank: 'symbols' }];
}

export interface FileChanges {
  changes: Found[];
  proofs: Proof[];
}

/** `redrawn` says by page whether it changed. Without a `drawing`, no renderer is run. */
export function compareFiles(
  old: Snapshot,
  next: Snapshot,
  redrawn: readonly boolean[],
  drawing: Drawing | undefined,
): FileChanges {
  const [olds, news] = [old.files ?? [], next.files ?? []];
  const [oldSeries, newSeries] = [olds, news].map((files) => new Set(files.map(seriesOf)));
  const comesWithPages = (pair: FilePair): boolean =>
    old.pages.length !== next.pages.length &&
    (!pair.old || newSeries.has(seriesOf(pair.old))) &&
    (!pair.new || oldSeries.has(seriesOf(pair.new)));
  const proofs: Proof[] = [];
  const changes = pairFiles(olds, news).flatMap((pair): Found[] => {
    const named = comesWithPages(pair) ? [] : nameChange(pair);
    const { old: before, new: file } = pair;
    if (!file || before?.hash === file.hash) return named;
    const proof = drawing && proofOf(file, next.pages, redrawn, drawing);
    if (proof) proofs.push(proof);
    const fault = faultOf(file, next) ?? proof?.fault;
    if (!before || file.facts.faults) return [...named, ...(fault ? [fault] : [])];
    const shown = file.sample?.pages?.map((page) => redrawn[page]) ?? redrawn;
    const follows = shown.includes(true) || old.pages.length !== next.pages.length;
    const said = factChanges(before, file, follows || fault ? SAID : ['pages', ...SAID]);
    const drawn = fault ? [fault] : follows ? [] : rewriting(before, file, proof, said);
    return [...named, ...drawn, ...said];
  });
  return { changes, proofs };
}
