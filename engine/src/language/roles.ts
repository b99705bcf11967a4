import { catalogue } from '../library.ts';
import type { Source } from './source.ts';
import { type Token, nameIn } from './tokens.ts';

/** What the grammar expects of a word, by the tokens before it. */
export type Role =
  | { readonly kind: 'context' | 'engraver' | 'language' | 'include' | 'repeat' | 'clef' }
  | { readonly kind: 'header field' | 'paper variable' }
  /** `path` holds the parts before this one. */
  | { readonly kind: 'context property'; readonly path: readonly string[] }
  | {
      readonly kind: 'grob path';
      readonly path: readonly string[];
      /** Whether it may start with a property, and whether it may go on to one. */
      readonly startsAtProperty: boolean;
      readonly endsAtGrob: boolean;
    };

const NAMES: Readonly<Record<string, Role>> = {
  '\\new': { kind: 'context' },
  '\\context': { kind: 'context' },
  '\\change': { kind: 'context' },
  '\\accepts': { kind: 'context' },
  '\\denies': { kind: 'context' },
  '\\alias': { kind: 'context' },
  '\\defaultchild': { kind: 'context' },
  '\\consists': { kind: 'engraver' },
  '\\remove': { kind: 'engraver' },
  '\\language': { kind: 'language' },
  '\\include': { kind: 'include' },
  '\\repeat': { kind: 'repeat' },
  '\\clef': { kind: 'clef' },
  '\\cueClef': { kind: 'clef' },
};

const BEFORE_GROB = /^\\(omit|hide)$/;
const BEFORE_GROB_PATH = /^\\(override|revert|overrideProperty|propertyOverride|propertyRevert)$/;
const BEFORE_PROPERTY = /^\\(tweak|offset|alterBroken|propertyTweak)$/;
const BEFORE_SETTING = /^\\(set|unset|propertySet|propertyUnset)$/;
/** In tokens: more than a context, a grob and four nested properties take. */
const LONGEST_PATH = 14;

function isPart(token: Token | undefined): boolean {
  return token !== undefined && /^(word|target|string|pitch|rest)$/.test(token.kind);
}

/** The role of a word or string that starts at an offset. */
export function roleAt(source: Source, offset: number): Role | undefined {
  const before = source.itemsBefore(offset, LONGEST_PATH);
  const path: string[] = [];
  while (before[0]?.text === '.' && isPart(before[1])) path.unshift(nameIn(before.splice(0, 2)[1]));
  const [last] = before;
  const command = last?.kind === 'markup-command' ? '' : (last?.text ?? '');
  if (Object.hasOwn(NAMES, command)) return path.length === 0 ? NAMES[command] : undefined;
  if (BEFORE_SETTING.test(command)) return { kind: 'context property', path };
  const [startsAtProperty, endsAtGrob] = [BEFORE_PROPERTY.test(command), BEFORE_GROB.test(command)];
  // Other functions take paths too, and a grob's name leaves no doubt.
  const hasGrob = path.some((part) => catalogue().grobs.has(part));
  if (startsAtProperty || endsAtGrob || hasGrob || BEFORE_GROB_PATH.test(command)) {
    return { kind: 'grob path', path, startsAtProperty, endsAtGrob };
  }
  if (command === '=' || path.length > 0 || last?.kind === 'scheme') return undefined;
  switch (source.blockAt(offset)?.head?.text) {
    case '\\with':
    case '\\context':
      return { kind: 'context property', path: [''] };
    case '\\header':
      return { kind: 'header field' };
    case '\\paper':
    case '\\layout':
      return { kind: 'paper variable' };
    default:
      return undefined;
  }
}

/** The grob that a path names, and the properties after it. */
export function splitPath(path: readonly string[]): { grob?: string; properties: string[] } {
  const isCapital = (part: string): boolean => /^[A-Z](?!-)/.test(part);
  const grob = path.findLast((part) => catalogue().grobs.has(part));
  return { grob, properties: path.filter((part) => !isCapital(part)) };
}
