/** How far a key is closed, from 0 to 1, or only its ring. */
export type Closure = number | 'ring';

/** What a finger does. In a trill it moves between two closures. */
export interface Action {
  readonly closure: Closure;
  readonly trill?: Closure;
}

const CLOSURES: Readonly<Record<string, Closure>> = {
  '1q': 0.25,
  '1h': 0.5,
  '3q': 0.75,
  R: 'ring',
  F: 1,
};

/** The endings that a key's name may take, for `print-keys-verbose`. */
export const ENDINGS: string = '1q 1h 3q R F, or two of these (either may be left out) around T';

/** Reads what follows a key's name: `1h` is half closed, `1qT3q` a trill between two closures. */
export function actionOf(ending: string): Action | undefined {
  const match = /^(1q|1h|3q|R|F)?(T(1q|1h|3q|R|F)?)?$/.exec(ending);
  if (!match) return undefined;
  const [, first, isTrill, second] = match;
  if (!isTrill) return { closure: CLOSURES[first] ?? 1 };
  // `T` alone runs from open to shut, `RT` from open to the ring, and `TR` from the ring to shut.
  if (!first) return { closure: CLOSURES[second] ?? 0, trill: 1 };
  return second
    ? { closure: CLOSURES[first], trill: CLOSURES[second] }
    : { closure: 0, trill: CLOSURES[first] };
}

/** The key that a command such as `oneRT` names, and what is done with it. */
export function readCommand(
  command: string,
  keys: readonly string[],
): [string, Action] | undefined {
  for (const key of keys.toSorted((a, b) => b.length - a.length)) {
    const action = command.startsWith(key) ? actionOf(command.slice(key.length)) : undefined;
    if (action) return [key, action];
  }
  return undefined;
}

/** All that may follow the name of a hole. */
export function holeEndings(): string[] {
  const closures = ['', ...Object.keys(CLOSURES)];
  const trills = closures.flatMap((first) =>
    closures.filter((second) => second !== first).map((second) => `${first}T${second}`),
  );
  return [...closures, 'T', ...trills];
}
