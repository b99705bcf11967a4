// What has become of each mutant. It is kept in mutation.json, so that a stopped run can go on.
import { z } from 'zod';
import { parseJson, readIfPresent, writeAtomically } from '../store/files.ts';

const MUTATION_FORMAT = 1;

const fateSchema = z.object({
  number: z.number(),
  file: z.string(),
  line: z.number(),
  source: z.string(),
  was: z.string(),
  now: z.string(),
  /** How many cases might catch it. */
  candidates: z.number(),
  caught: z.object({ by: z.string(), verdict: z.string() }).optional(),
});

const storedSchema = z.object({
  format: z.literal(MUTATION_FORMAT),
  /** Covers all that decides the fates. */
  stamp: z.string(),
  fates: z.array(fateSchema),
  /** The cases that have run with all the survivors on. */
  swept: z.array(z.string()),
});

export type Fate = z.infer<typeof fateSchema>;

export class Fates {
  private readonly byNumber: Map<number, Fate>;
  private readonly swept: Set<string>;

  constructor(
    private readonly path: string,
    private readonly stamp: string,
    goesOn: boolean,
  ) {
    const { data } = storedSchema.safeParse(parseJson(readIfPresent(path) ?? ''));
    const stored = goesOn && data?.stamp === stamp ? data : undefined;
    this.byNumber = new Map(stored?.fates.map((fate) => [fate.number, fate]));
    this.swept = new Set(stored?.swept);
  }

  all(): Fate[] {
    return [...this.byNumber.values()].toSorted((a, b) => a.number - b.number);
  }

  survivors(): number[] {
    return this.all().flatMap(({ number, caught }) => (caught ? [] : number));
  }

  has(mutant: number): boolean {
    return this.byNumber.has(mutant);
  }

  isSwept(id: string): boolean {
    return this.swept.has(id);
  }

  add(fate: Fate): void {
    this.byNumber.set(fate.number, fate);
    this.save();
  }

  /** `culprits` are the mutants that the case `id` caught, with how it failed. */
  sweep(id: string, culprits: ReadonlyMap<number, string>): void {
    for (const [mutant, verdict] of culprits) {
      const fate = this.byNumber.get(mutant);
      if (fate) fate.caught ??= { by: id, verdict };
    }
    this.swept.add(id);
    this.save();
  }

  private save(): void {
    const { stamp, swept } = this;
    const stored = { format: MUTATION_FORMAT, stamp, fates: this.all(), swept: [...swept] };
    writeAtomically(this.path, `${JSON.stringify(stored, undefined, 1)}\n`);
  }
}
