// The smallest text so far that shows the fault, and the ways of trying a smaller one.
import { dependants } from './spans.ts';
import { type Group, outline } from './syntax.ts';
import { type Edit, edited, removal, textOf, type Token } from './tokens.ts';

export interface Examiner {
  /** Whether a text still shows the fault. */
  shows(text: string): Promise<boolean>;
  /** How many texts of this length it is worth trying at once. */
  width(bytes: number): number;
  /** Once this says so, nothing more is tried. */
  isOver?(): boolean;
  onShrink?(text: string): void;
}

/** An edit that lost the fault is tried again only once the text has shrunk to this share. */
const RETRY_SHARE = 0.6;

export class Draft {
  trials = 0;
  private needs: Map<Token, Token[]>;
  private present: Set<Token>;
  private readonly verdicts = new Map<string, Promise<boolean>>();
  /** By their first token: the edits that lost the fault, and how many tokens there were then. */
  private readonly failures = new Map<Token, { edit: Edit; tokens: number }[]>();

  constructor(
    public tokens: readonly Token[],
    private readonly examiner: Examiner,
  ) {
    this.needs = dependants(tokens);
    this.present = new Set(tokens);
  }

  get text(): string {
    return textOf(this.tokens);
  }

  get outline(): Group {
    return outline(this.tokens);
  }

  /** Takes these tokens in place of its own if they show the fault. */
  async offer(tokens: readonly Token[]): Promise<boolean> {
    const shows = await this.examine(tokens);
    if (shows) this.take(tokens);
    return shows;
  }

  /** Makes each edit after which the fault still shows. */
  async tryEach(edits: readonly Edit[]): Promise<void> {
    let left = edits;
    while (!this.examiner.isOver?.()) {
      left = left.filter((edit) => this.fits(edit) && !this.failedLately(edit));
      const round = left.slice(0, this.examiner.width(this.text.length));
      if (round.length === 0) return;
      const drafts = round.map((edit) => this.after(edit));
      const verdicts = await Promise.all(drafts.map((tokens) => this.examine(tokens)));
      for (const [at, edit] of round.entries()) if (!verdicts[at]) this.noteFailure(edit);
      const first = verdicts.indexOf(true);
      if (first >= 0) this.take(drafts[first]);
      // The others that held did so without the first, so they are tried again with it.
      left = [...round.filter((_, at) => verdicts[at] && at > first), ...left.slice(round.length)];
    }
  }

  /** Cuts away as many of the pieces as it can: by halves, then by quarters, and so on. */
  async cutAway(pieces: readonly (readonly Token[])[]): Promise<void> {
    let left = pieces;
    for (let size = left.length; size > 0 && left.length > 0;) {
      size = Math.ceil(Math.min(size, left.length) / 2);
      const runs = Array.from({ length: Math.ceil(left.length / size) }, (_, run) =>
        left.slice(run * size, (run + 1) * size).flat(),
      );
      // From the end, as music depends on what comes before it.
      await this.tryEach(runs.toReversed().map(removal));
      left = left.filter((piece) => piece.some((token) => this.present.has(token)));
      if (size === 1) return;
    }
  }

  private noteFailure(edit: Edit): void {
    const [first] = edit.keys();
    const before = this.failures.get(first) ?? [];
    this.failures.set(first, [...before, { edit, tokens: this.tokens.length }]);
  }

  private failedLately(edit: Edit): boolean {
    const [first] = edit.keys();
    return (this.failures.get(first) ?? []).some(
      (failure) =>
        this.tokens.length > failure.tokens * RETRY_SHARE &&
        failure.edit.size === edit.size &&
        [...edit].every(([token, put]) => failure.edit.get(token)?.length === put.length),
    );
  }

  /** Whether an edit still changes something, and brings back nothing that has been cut. */
  private fits(edit: Edit): boolean {
    const moves = [...edit.values()].some((tokens) => tokens.length > 0);
    const keys = [...edit.keys()];
    const isThere = (token: Token): boolean => this.present.has(token);
    return moves ? keys.every(isThere) : keys.some(isThere);
  }

  after(edit: Edit): Token[] {
    const moved = new Set([...edit.values()].flat());
    const gone = [...edit].filter(([token, put]) => put.length === 0 && !moved.has(token));
    const orphans = gone.flatMap(([token]) => this.needs.get(token) ?? []);
    return edited(this.tokens, new Map([...removal(orphans), ...edit]));
  }

  private async examine(tokens: readonly Token[]): Promise<boolean> {
    const text = textOf(tokens);
    if (text === this.text) return true;
    if (this.examiner.isOver?.()) return false;
    const verdict = this.verdicts.get(text) ?? this.examiner.shows(text);
    this.trials = this.verdicts.set(text, verdict).size;
    return verdict;
  }

  private take(tokens: readonly Token[]): void {
    this.tokens = tokens;
    this.needs = dependants(tokens);
    this.present = new Set(tokens);
    this.examiner.onShrink?.(this.text);
  }
}
