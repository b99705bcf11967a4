import { type Compilation, once } from '../base/index.ts';
import { UNSUPPORTED_NAMES } from '../scheme/index.ts';
import { GUILE_NAMES } from './unbound-guile.ts';
import { LILYPOND_NAMES, type Unbound } from './unbound-lilypond.ts';

/** What LilyPond and Guile bind and Burin does not, by reason. */
export const UNBOUND: readonly Unbound[] = [...LILYPOND_NAMES, ...GUILE_NAMES];

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

function patternOf({ names }: Unbound): RegExp {
  const escaped = wordsOf(names).map((name) => name.replaceAll(/[$*+.?]/g, '\\$&'));
  return new RegExp(`^(${escaped.join('|').replaceAll('…', '.*')})$`);
}

const patterns = once(() => UNBOUND.map(patternOf));

export function reasonNotBound(name: string): string | undefined {
  return UNBOUND[patterns().findIndex((pattern) => pattern.test(name))]?.reason;
}

/** The names that are spelt out in full. */
export function unboundNames(): string[] {
  return UNBOUND.flatMap(({ names }) => wordsOf(names)).filter((name) => !name.includes('…'));
}

/** Lets Scheme tell a name that is not supported from one that is misspelt. */
export function provideUnsupportedNames(cx: Compilation): void {
  cx.provide(UNSUPPORTED_NAMES, reasonNotBound);
}
