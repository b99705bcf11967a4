import { type Compilation, Slot } from './compilation.ts';

/** The versions of LilyPond that a file can be engraved as, oldest first. */
export const DIALECTS = ['2.24', '2.26'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** That of a file which names no version. */
export const DEFAULT_DIALECT: Dialect = '2.24';

export function isDialect(name: string): name is Dialect {
  return DIALECTS.some((dialect) => dialect === name);
}

const CHOICE = new Slot<{ dialect?: Dialect }>(() => ({}), 'scratch');

/** The compilation's dialect. To ask settles it, so that no two parts of a file disagree. */
export function dialectOf(cx: Compilation): Dialect {
  return (cx.use(CHOICE).dialect ??= DEFAULT_DIALECT);
}

/** Settles the dialect, unless it is settled already. Gives the one that holds. */
export function chooseDialect(cx: Compilation, dialect: Dialect): Dialect {
  return (cx.use(CHOICE).dialect ??= dialect);
}

export type DialectQuestion<Answer> = (cx: Compilation) => Answer;

/** A rule or figure in which the dialects differ. It is named where it is used. */
export function byDialect<Answer>(answers: Record<Dialect, Answer>): DialectQuestion<Answer> {
  return (cx) => answers[dialectOf(cx)];
}
