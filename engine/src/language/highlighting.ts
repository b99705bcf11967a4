import { catalogue } from '../library.ts';
import { Music, MusicFunction } from '../music/index.ts';
import { Procedure, Syntax } from '../scheme/index.ts';
import { builtIn, contexts } from './built-ins.ts';
import { roleAt } from './roles.ts';
import { binderOf } from './scheme-names.ts';
import type { Source } from './source.ts';
import { type Token, nameIn } from './tokens.ts';

export type HighlightKind =
  | 'comment'
  | 'string'
  | 'number'
  | 'keyword'
  /** A built-in command or procedure. */
  | 'function'
  /** A name of the user's, where it is used and where it is defined. */
  | 'variable'
  | 'definition'
  | 'pitch'
  | 'rest'
  /** Lyrics, and the words of markup. */
  | 'text'
  | 'context'
  | 'grob'
  | 'engraver'
  | 'property'
  /** Articulations, slurs, bar checks and other signs. */
  | 'operator'
  /** In Scheme: quoted names, `#t` and their kin. */
  | 'constant';

export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly kind: HighlightKind;
}

function kindOfWord(source: Source, token: Token): HighlightKind | undefined {
  const name = nameIn(token);
  const role = roleAt(source, token.start)?.kind;
  if (role === 'context' || contexts().has(name) || name === 'Timing') return 'context';
  if (catalogue().grobs.has(name)) return 'grob';
  if (role === 'engraver') return 'engraver';
  if (role === 'grob path' || role === 'context property') return 'property';
  if (token.kind === 'target')
    return token.block?.head?.text.startsWith('\\book') === false ? 'property' : 'definition';
  return role === 'repeat' || role === 'clef' ? 'constant' : undefined;
}

function kindOfCommand(name: string): HighlightKind {
  if (contexts().has(name)) return 'context';
  const value = builtIn(name);
  // What only Scheme can use, such as `list`, is a likely name for a variable.
  const isScheme = value instanceof Procedure && !(value instanceof MusicFunction);
  return value instanceof Music || (value !== undefined && !isScheme) ? 'function' : 'variable';
}

function kindOf(source: Source, token: Token): HighlightKind | undefined {
  switch (token.kind) {
    case 'open':
    case 'close':
      return undefined;
    case 'sign':
    case 'scheme':
      return 'operator';
    case 'markup-command':
      return 'function';
    case 'symbol':
      return 'constant';
    case 'command':
      return kindOfCommand(nameIn(token));
    case 'word':
    case 'target':
      return kindOfWord(source, token);
    case 'identifier': {
      const value = binderOf(token) ? undefined : builtIn(token.text);
      if (value === undefined) return 'variable';
      if (value instanceof Syntax) return 'keyword';
      return value instanceof Procedure ? 'function' : 'constant';
    }
    default:
      return token.kind;
  }
}

/** In order, and none within another. A comment or a string may run over several lines. */
export function highlights(source: Source): Highlight[] {
  return source.tokens.flatMap((token) => {
    const kind = kindOf(source, token);
    return kind ? [{ start: token.start, end: token.end, kind }] : [];
  });
}
