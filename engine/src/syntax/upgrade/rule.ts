import { type Version, parseVersion } from '../version.ts';
import { COMMENT, STRING, findRegions, groupEnd } from './regions.ts';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** What the user must see to by hand. */
  readonly advice?: string;
}

/** The text of a file between two rules. */
export class Draft {
  private found: Uint8Array | undefined;

  constructor(readonly text: string) {}

  get regions(): Uint8Array {
    return (this.found ??= findRegions(this.text));
  }

  /** The matches that start in code, or that are the whole of a string. */
  matches(pattern: RegExp): RegExpExecArray[] {
    const { text } = this;
    return [...text.matchAll(pattern)].filter(({ index, 0: match }) => {
      const region = this.regions[index];
      if (region !== STRING) return region !== COMMENT;
      const isQuoted = text[index - 1] === '"' && text[index + match.length] === '"';
      return isQuoted || this.regions[index - 1] !== STRING;
    });
  }

  /** The end of the bracketed group that opens at `start`. */
  groupEnd(start: number): number {
    return groupEnd(this.text, this.regions, start);
  }

  /** Whether the file gives this name a meaning of its own. */
  defines(name: string): boolean {
    return this.matches(new RegExp(`(?<![\\w.\\\\'-])"?${name}"?\\s*=`, 'g')).length > 0;
  }
}

/** One change of the language, with the version that made it. */
export interface Rule {
  readonly version: Version;
  readonly summary: string;
  /** In order, and not overlapping. */
  edits(draft: Draft): Edit[];
}

export function rule(version: string, summary: string, edits: (draft: Draft) => Edit[]): Rule {
  return { version: parseVersion(version) as Version, summary, edits };
}

export function replacing(match: RegExpExecArray, text: string, advice?: string): Edit {
  return { start: match.index, end: match.index + match[0].length, text, advice };
}

/** A template with `$1` for a group, or a function of the groups that may decline. */
type Replacement = string | ((...groups: string[]) => string | undefined);

export function rewrite(
  version: string,
  summary: string,
  pattern: RegExp,
  replacement: Replacement,
): Rule {
  return rule(version, summary, (draft) =>
    draft.matches(pattern).flatMap((match) => {
      const groups = match.map((group) => group ?? '');
      const text =
        typeof replacement === 'string'
          ? replacement.replace(/\$(\d)/g, (_all, i: string) => groups[Number(i)])
          : replacement(...groups.slice(1));
      return text === undefined || text === match[0] ? [] : [replacing(match, text)];
    }),
  );
}

/** New names for old, as pairs `old>new` between commas. A command includes its backslash. */
export function rename(version: string, pairs: string): Rule {
  const entries = pairs.split(',').map((pair) => pair.trim().split(/(?<!-)>/) as [string, string]);
  const names = new Map(entries);
  const summary = entries.map(([old, name]) => `${old} -> ${name || '(removed)'}`).join(', ');
  const patterns = entries.map(([old]) => {
    const escaped = old.replace(/[\\.?*]/g, '\\$&');
    return old.startsWith('\\') ? escaped : `(?<![\\w:\\\\-])${escaped}`;
  });
  const pattern = new RegExp(`(?:${patterns.join('|')})(?![A-Za-z]|[-_][A-Za-z])`, 'g');
  return rule(version, summary, (draft) => {
    const matches = draft.matches(pattern);
    const commands = new Set(matches.map(([old]) => old).filter((old) => old.startsWith('\\')));
    const own = [...commands].filter((command) => draft.defines(command.slice(1)));
    return matches
      .filter(([old]) => !own.includes(old))
      .map((match) => replacing(match, names.get(match[0]) as string));
  });
}

/** What has no equivalent: it is named, and left as it is. */
export function byHand(version: string, pattern: RegExp, advice: string): Rule {
  return rule(version, `by hand: ${advice}`, (draft) =>
    draft.matches(pattern).map((match) => replacing(match, match[0], advice)),
  );
}

export function commentedOut(text: string): string {
  return `%{ ${text.replaceAll('%}', '% }')} %}`;
}

/** What has no equivalent and would be an error: it is named, and made a comment. */
export function withdrawn(version: string, pattern: RegExp, advice: string): Rule {
  return rule(version, `by hand: ${advice}`, (draft) =>
    draft.matches(pattern).map((match) => replacing(match, commentedOut(match[0]), advice)),
  );
}
