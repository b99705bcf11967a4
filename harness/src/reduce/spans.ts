// The two ends of slurs, beams, hairpins and ties: where one is cut away, the other must go too.
import { groupsIn, isNote, outline, tokensOf } from './syntax.ts';
import type { Token } from './tokens.ts';

const DYNAMIC = /^\\(p+|f+|m[pf]|[sr]?f[zp]|sff?|spp?)$/;
const SIGNS: Record<string, [span: string, starts: boolean]> = {
  '(': ['slur', true],
  ')': ['slur', false],
  '\\(': ['phrase', true],
  '\\)': ['phrase', false],
  '[': ['beam', true],
  ']': ['beam', false],
  '\\<': ['hairpin', true],
  '\\>': ['hairpin', true],
  '\\cresc': ['hairpin', true],
  '\\dim': ['hairpin', true],
  '\\decresc': ['hairpin', true],
  '\\!': ['hairpin', false],
};

function endOf({ kind, text }: Token): [span: string, starts: boolean] | undefined {
  if (kind !== 'sign' && kind !== 'command') return undefined;
  const [, verb, span] = /^\\(start|stop)(?!Staff)(.+)/.exec(text) ?? [];
  const [, pedal, state] = /^\\(sustain|sostenuto)(On|Off)$/.exec(text) ?? [];
  if (verb || pedal) return [span ?? pedal, verb === 'start' || state === 'On'];
  return DYNAMIC.test(text) ? ['hairpin', false] : SIGNS[text];
}

/** For a token, those that cannot stand without it. */
export function dependants(tokens: readonly Token[]): Map<Token, Token[]> {
  const needs = new Map<Token, Token[]>();
  const link = (from: Token, to: Token): unknown =>
    needs.set(from, [...(needs.get(from) ?? []), to]);
  const started = new Map<string, Token>();
  for (const token of tokens) {
    const [span = '', starts] = endOf(token) ?? [];
    const start = started.get(span);
    if (starts) started.set(span, token);
    else if (start) {
      started.delete(span);
      link(token, start);
      if (!DYNAMIC.test(token.text)) link(start, token);
    }
  }
  for (const { phrases } of groupsIn(outline(tokens))) {
    const notes = phrases.filter(isNote).map(tokensOf);
    for (const [index, [first]] of notes.entries())
      for (const tie of notes[index - 1] ?? []) if (tie.text === '~') link(first, tie);
  }
  return needs;
}
