// The texts that are kept in the browser. Each has a key of its own, so none overwrites another.

const PREFIX = 'burin-playground:';
/** In the storage of one tab: the key of the text that it shows. */
const CURRENT = 'burin-playground';
const FORMAT = 1;

/** A text in the editor. It has a key once it is kept. */
export interface Draft {
  readonly key?: string;
  /** Of its file, without the extension. */
  readonly name: string;
  readonly text: string;
}

export interface KeptDraft extends Draft {
  readonly key: string;
  /** In milliseconds since 1970. */
  readonly changedAt: number;
}

/** A browser may refuse all storage, and anything may stand in it. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function read(key: string): KeptDraft | undefined {
  const stored = attempt((): Record<string, unknown> =>
    JSON.parse(localStorage.getItem(key) ?? ''),
  );
  const { format, name, text, changedAt } = stored ?? {};
  if (format !== FORMAT || typeof name !== 'string' || typeof text !== 'string') return undefined;
  return { key, name, text, changedAt: Number(changedAt) };
}

/** The latest first. */
export function keptDrafts(): KeptDraft[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .flatMap((key) => (key.startsWith(PREFIX) && read(key)) || [])
    .sort((a, b) => b.changedAt - a.changedAt);
}

/** What this tab last kept or took from the shelf, or else the latest of all. */
export function lastDraft(): KeptDraft | undefined {
  return read(attempt(() => sessionStorage.getItem(CURRENT)) ?? '') ?? keptDrafts().at(0);
}

export function remember({ key }: Draft): void {
  if (key) attempt(() => sessionStorage.setItem(CURRENT, key));
}

/** Keeps the new text of a draft; beside it, if another tab has changed it. Throws if it cannot. */
export function keep(draft: Draft, text: string): KeptDraft {
  const isOurs = draft.key !== undefined && read(draft.key)?.text === draft.text;
  const key = isOurs ? draft.key : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
  const content = { name: draft.name, text, changedAt: Date.now() };
  localStorage.setItem(key, JSON.stringify({ format: FORMAT, ...content }));
  const kept = { key, ...content };
  remember(kept);
  return kept;
}

export function forget({ key }: KeptDraft): void {
  localStorage.removeItem(key);
}
