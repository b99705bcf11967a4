// Shrinks a score along its syntax, from the coarsest cuts to the finest, until none holds.
import { groupBy } from '../grouping.ts';
import { barsAcross, barsFarFrom } from './bars.ts';
import { Draft, type Examiner } from './draft.ts';
import { variableMoves } from './inline.ts';
import { spelledOut } from './spelling.ts';
import { type Group, groupsIn, headOf, isBlock, isNote, type Phrase, tokensOf } from './syntax.ts';
import { type Edit, removal, respelled, type Token, tokenise } from './tokens.ts';

/** In bars: how much is kept around the line that the fault points to. */
const MARGINS = [0, 2, 8];
/** The longest run of tokens that is cut on a guess: `\set x = 1` is four. */
const LONGEST_RUN = 4;
const LINE_WIDTH = 80;

export interface Shrunk {
  text: string;
  trials: number;
}

/** The version says which language the rest is in, so it stays. */
function isVersion([first]: Phrase): boolean {
  return headOf(first) === '\\version';
}

function phrasesIn(draft: Draft): Phrase[] {
  return groupsIn(draft.outline).flatMap(({ phrases }) => phrases.filter((p) => !isVersion(p)));
}

/** A long score is slow to try, so the first cut goes straight to where the fault seems to be. */
async function closeIn(draft: Draft, examiner: Examiner, line: number | undefined): Promise<void> {
  const bare = draft.tokens.filter(({ kind }) => kind !== 'comment');
  const plain = new Draft(spelledOut(bare), examiner);
  for (const margin of line === undefined ? [] : MARGINS) {
    const far = barsFarFrom(plain.outline, line ?? 0, margin);
    if (far.length > 0 && (await draft.offer(plain.after(removal(far))))) return;
  }
  if (!(await draft.offer(plain.tokens))) await draft.offer(bare);
}

async function moveVariables(draft: Draft): Promise<void> {
  for (let before; before !== draft.tokens;) {
    before = draft.tokens;
    await draft.tryEach(variableMoves(before));
  }
}

async function cutPhrases(draft: Draft): Promise<void> {
  for (const { phrases } of groupsIn(draft.outline))
    await draft.cutAway(phrases.filter((phrase) => !isVersion(phrase)).map(tokensOf));
}

function unwrappings(phrase: Phrase, parent: Group): Edit[] {
  const keeping = (kept: Phrase | Group): Edit => {
    const edit = removal(tokensOf(phrase));
    for (const token of tokensOf(kept)) edit.delete(token);
    return edit;
  };
  const groups = phrase.filter((part) => part.kind === 'group');
  return groups.flatMap((group) => {
    // Notes that sounded in turn must not come to sound at once, nor the other way round.
    const isAlike = group.phrases.length === 1 || headOf(group) === headOf(parent);
    const innermost = groupsIn(group).slice(1).findLast(isBlock);
    const kept = [innermost, isAlike && group.phrases.flat(), isBlock(group) && group];
    return kept.flatMap((each) => (each ? [keeping(each)] : []));
  });
}

/** Puts a block in the place of all that wraps it, or its contents in the place of a block. */
async function unwrap(draft: Draft): Promise<void> {
  await draft.tryEach(
    groupsIn(draft.outline).flatMap((parent) =>
      parent.phrases.flatMap((phrase) => unwrappings(phrase, parent)),
    ),
  );
}

/** Each articulation, dynamic, text and end of a span that follows a note. */
function attachmentsOf(note: Phrase): Token[][] {
  const attachments: Phrase[] = [];
  for (const [index, part] of note.entries()) {
    const starts = /^[-^_\\()[\]~:]/.test(headOf(part)) && !/^[-^_]$/.test(headOf(note[index - 1]));
    if (starts) attachments.push([part]);
    else attachments.at(-1)?.push(part);
  }
  return attachments.map(tokensOf);
}

async function cutAttachments(draft: Draft): Promise<void> {
  const all = phrasesIn(draft).filter(isNote).flatMap(attachmentsOf);
  await draft.cutAway([...groupBy(all, ([{ text }]) => text).values()].map((kind) => kind.flat()));
}

/** What the outline may have grouped wrongly: any few parts in a row. */
async function cutRuns(draft: Draft): Promise<void> {
  const runs = groupsIn(draft.outline).flatMap(({ phrases }) => {
    const parts = phrases.filter((phrase) => !isVersion(phrase)).flat();
    // A duration whose pitch was cut would pass for a note.
    const pitches = new Set(phrases.filter(isNote).map(([first]) => first));
    return parts.flatMap((part, at) => {
      if (pitches.has(part)) return [];
      const longest = part.kind === 'command' ? LONGEST_RUN : 1;
      return Array.from({ length: longest }, (_, less) => parts.slice(at, at + longest - less));
    });
  });
  await draft.tryEach(runs.map((run) => removal(tokensOf(run))));
}

async function shortenWords(draft: Draft): Promise<void> {
  const edits = phrasesIn(draft).flatMap((phrase) =>
    phrase.flatMap((part, at): Edit[] => {
      if (part.kind === 'group') return [];
      const isName = at === 0 && isNote(phrase) && /^[a-g](is|es)/.test(part.text);
      const isText = part.kind === 'string' && /\s/.test(part.text);
      const shorter = isName ? part.text[0] : isText ? '"x"' : undefined;
      return shorter ? [new Map([[part, respelled(part, shorter)]])] : [];
    }),
  );
  await draft.tryEach(edits);
}

/** One line to each phrase of the file, folded where it is long. */
function tidied(draft: Draft): Token[] {
  const starts = new Set(draft.outline.phrases.map((phrase) => tokensOf(phrase)[0]));
  let column = 0;
  return draft.tokens.map((token, index) => {
    const isFull = token.gap !== '' && column + token.text.length >= LINE_WIDTH;
    const isFirst = starts.has(token) || draft.tokens[index - 1]?.kind === 'comment';
    const gap = isFirst ? '\n' : isFull ? '\n  ' : token.gap && ' ';
    column = (gap.startsWith('\n') ? 0 : column) + gap.length + token.text.length;
    return { ...token, gap };
  });
}

/** `source` must show the fault. `line` is where the fault points to, if it does. */
export async function shrink(source: string, examiner: Examiner, line?: number): Promise<Shrunk> {
  const original = tokenise(source);
  const draft = new Draft(original, examiner);
  await closeIn(draft, examiner, line);
  await draft.cutAway(barsAcross(draft.outline));
  await draft.tryEach([removal(draft.tokens.filter(({ text }) => text === '|'))]);
  const settle = async (...steps: ((draft: Draft) => Promise<void>)[]): Promise<boolean> => {
    const before = draft.text;
    for (const step of steps) await step(draft);
    return draft.text !== before;
  };
  do while (await settle(cutPhrases, moveVariables, unwrap, cutAttachments));
  while (await settle(cutRuns, shortenWords));
  await draft.offer(tidied(draft));
  // Stopped early, the notes may have been spelled out and not yet cut.
  return { text: draft.text.length <= source.length ? draft.text : source, trials: draft.trials };
}
