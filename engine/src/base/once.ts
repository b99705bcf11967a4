/** Puts off building a constant table until it is first needed, to keep start-up free of work. */
export function once<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
