// The outline of a score: brackets, and in them phrases, each a note or a command with its
// arguments. It is a guess that needs no engraver; a wrong guess costs a trial, and nothing else.
import type { Token } from './tokens.ts';

export interface Group {
  kind: 'group';
  /** Absent for the whole file. */
  open?: Token;
  close?: Token;
  phrases: Phrase[];
}

export type Part = Token | Group;
export type Phrase = Part[];

const CLOSERS: Record<string, string> = { '{': '}', '<<': '>>', '<': '>' };
/** How many lower-case words a command takes, which would otherwise pass for notes. */
const WORDS_TAKEN: Record<string, number> = {
  '\\key': 1,
  '\\clef': 1,
  '\\relative': 1,
  '\\fixed': 1,
  '\\transpose': 2,
  '\\transposition': 1,
  '\\repeat': 1,
  '\\language': 1,
  '\\tweak': 1,
  '\\set': 1,
  '\\unset': 1,
  '\\accidentalStyle': 1,
};
/** Commands whose last argument may itself begin with a command. */
const PREFIX =
  /^\\(new|context|with|once|temporary|undo|relative|fixed|transpose|repeat|tuplet|times|markup|lyricsto|addlyrics|tag|keepWithTag|removeWithTag|unfoldRepeats)$/;
const TAKES_NO_BLOCK = /^\\(version|include|language|clef|time|bar|partial|tempo|ottava)$/;
const MODE = /^\\(major|minor|ionian|dorian|phrygian|lydian|mixolydian|aeolian|locrian)$/;
const CLINGING = /^([()[\]~=*:.]|\\[()<>!]|[-^_].?)$/;
const NOTE_NAME =
  /^([a-h](is|es|ih|eh|s|f|x|q|-sharp|-flat)*|(do|re|mi|fa|sol|la|si)[dbs]*|[rRsq])$/;

export function tokensOf(part: Part | Phrase): Token[] {
  if (Array.isArray(part)) return part.flatMap(tokensOf);
  if (part.kind !== 'group') return [part];
  return [part.open ?? [], part.phrases.flatMap(tokensOf), part.close ?? []].flat();
}

/** A token's text, or a group's opening bracket. */
export function headOf(part: Part | undefined): string {
  return (part?.kind === 'group' ? part.open?.text : part?.text) ?? '';
}

export function isBlock(part: Part | undefined): part is Group {
  return part?.kind === 'group' && /^(\{|<<)$/.test(headOf(part));
}

export function isNote([first, second]: Phrase): boolean {
  if (first.kind === 'group') return headOf(first) === '<';
  return first.kind === 'word' && NOTE_NAME.test(first.text) && headOf(second) !== '=';
}

/** Whether the last command of a phrase takes `next` as an argument. */
function isArgument(phrase: Phrase, next: Part): boolean {
  const at = phrase.findLastIndex(({ kind }) => kind === 'command');
  const [command, given] = [headOf(phrase[at]), phrase.slice(at + 1)];
  if (at < 0 || (isNote(phrase) && !/^\\(markup|tweak)$/.test(command))) return false;
  if (isBlock(next) && TAKES_NO_BLOCK.test(command)) return false;
  if (given.some(isBlock)) return command === '\\with' || headOf(next) === '\\alternative';
  if (next.kind === 'command')
    return command === '\\key' ? MODE.test(next.text) : PREFIX.test(command);
  if (MODE.test(command) || given.slice(0, -1).some((part) => headOf(part) === '='))
    return PREFIX.test(command) && isBlock(next);
  if (next.kind !== 'word') return headOf(next) !== '<' && next.kind !== 'sign';
  const words = given.filter(({ kind }) => kind === 'word').length;
  return /^\p{Lu}./u.test(next.text) || words < (WORDS_TAKEN[command] ?? 0);
}

function continues(phrase: Phrase, next: Part): boolean {
  const [last, head] = [headOf(phrase.at(-1)), headOf(next)];
  if (last === '|' || head === '|' || next.kind === 'comment') return false;
  if ((next.kind === 'group' ? next.open : next)?.gap === '') return true;
  return CLINGING.test(head) || /^[=^_-]$/.test(last) || isArgument(phrase, next);
}

function phrasesOf(parts: Part[], open: Token | undefined): Phrase[] {
  if (open?.text.endsWith('(')) return parts.map((part) => [part]);
  const phrases: Phrase[] = [];
  for (const [index, part] of parts.entries()) {
    const phrase = phrases.at(-1);
    const isDefined = !open && part.kind === 'word' && headOf(parts[index + 1]) === '=';
    if (phrase && !isDefined && continues(phrase, part)) phrase.push(part);
    else phrases.push([part]);
  }
  return phrases;
}

function closerOf({ text }: Token): string {
  return CLOSERS[text] ?? (text.endsWith('(') ? ')' : '#}');
}

/** A bracket without a partner stays a plain token. */
export function outline(tokens: readonly Token[]): Group {
  const parts: Part[] = [];
  const opened: { open: Token; at: number }[] = [];
  for (const token of tokens) {
    const depth =
      token.kind === 'close'
        ? opened.findLastIndex(({ open }) => closerOf(open) === token.text)
        : -1;
    if (depth >= 0) {
      const [{ open, at }] = opened.splice(depth);
      const phrases = phrasesOf(parts.splice(at).slice(1), open);
      parts.push({ kind: 'group', open, close: token, phrases });
      continue;
    }
    if (token.kind === 'open') opened.push({ open: token, at: parts.length });
    parts.push(token);
  }
  return { kind: 'group', phrases: phrasesOf(parts, undefined) };
}

/** A group and all within it, the outer first. */
export function groupsIn(root: Group): Group[] {
  const groups = [root];
  for (const { phrases } of groups)
    for (const part of phrases.flat()) if (part.kind === 'group') groups.push(part);
  return groups;
}
