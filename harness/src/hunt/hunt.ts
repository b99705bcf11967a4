// Makes random scores, and reduces each kind of fault that they show to one small file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config.ts';
import { type Examination, examine, symptomExaminer } from '../reduce/examiners.ts';
import { Proofs, type Sides } from '../reduce/proofs.ts';
import { shrink } from '../reduce/shrink.ts';
import { complaintsOf, type Symptom } from '../reduce/symptoms.ts';
import { tokenise } from '../reduce/tokens.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashOf, writeAtomically } from '../store/files.ts';
import { Reports } from '../store/reports.ts';
import { compose } from './compose.ts';

const HUNT_FORMAT = 1;
const SCORES_AT_ONCE = 8;
/** Reductions run side by side to share an engraver's processes; too many, and none finishes. */
const REDUCTIONS_AT_ONCE = 4;
const TRIALS_AT_ONCE = 2;
/** Signs that say which note is meant, and nothing of how it is notated. */
const PLAIN = /^([',|={}]|\\version|\\new|<<|>>)$/;

export interface HuntOptions extends Sides {
  seed: number;
  minutes: number;
  /** Stop after this many scores, if the time has not run out before. */
  scores?: number;
  onFind?: (find: Find) => void;
}

export interface Find {
  kind: string;
  account: string;
  /** Relative to the hunt's folder. */
  file: string;
  text: string;
  /** The number of the score that it came from, and how many scores seem to show it. */
  score: number;
  seen: number;
  /** False if the time ran out first. */
  isMinimal: boolean;
}

export interface HuntResult {
  format: typeof HUNT_FORMAT;
  seed: number;
  scores: number;
  /** How many of them showed a fault. */
  faulty: number;
  /** Between two sides: the scores that were not passed over and that the old side engraved. */
  compared: number;
  /** Those of them that the new side drew differently or not at all, and their share, from 0 to 1. */
  misplaced: number;
  misplacedShare: number;
  finds: Find[];
}

interface Suspect {
  score: number;
  text: string;
  examination: Examination;
}

function notationsIn(text: string): Set<string> {
  const signs = tokenise(text).filter(({ kind }) => /^(command|sign|open)$/.test(kind));
  return new Set(signs.map((token) => token.text).filter((sign) => !PLAIN.test(sign)));
}

/** What both engravers warn of is no fair music, and neither need make sense of it. */
function isFair({ old, next, symptoms }: Examination): boolean {
  const onlyWarns = (outcome: Outcome): boolean => complaintsOf(outcome)[0]?.severity === 'warning';
  return !(onlyWarns(old) && onlyWarns(next)) || symptoms.at(0)?.kind === 'flaky';
}

function isMisplaced({ next, symptoms }: Examination): boolean {
  return !next.snapshot || symptoms.some(({ isDrawn }) => isDrawn);
}

class Hunt {
  readonly result: HuntResult;
  private readonly deadline: number;
  private readonly suspects: Suspect[] = [];
  /** By the kind of fault. */
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly proofs: Proofs,
    private readonly folder: string,
    private readonly options: HuntOptions,
  ) {
    const counts = { scores: 0, faulty: 0, compared: 0, misplaced: 0, misplacedShare: 0 };
    this.result = { format: HUNT_FORMAT, seed: options.seed, ...counts, finds: [] };
    this.deadline = performance.now() + options.minutes * 60_000;
  }

  async run(): Promise<HuntResult> {
    const { result, options, suspects, underWay } = this;
    const left = (): number => (options.scores ?? Infinity) - result.scores;
    do {
      const lead = underWay.size < REDUCTIONS_AT_ONCE ? this.nextLead() : undefined;
      const hasRoom = underWay.size < REDUCTIONS_AT_ONCE && suspects.length < SCORES_AT_ONCE;
      if (lead) this.pursue(...lead);
      else if (hasRoom && left() > 0) await this.survey(Math.min(SCORES_AT_ONCE, left()));
      else if (underWay.size > 0) await Promise.race(underWay.values());
      else break;
      this.save();
    } while (!this.isOver());
    await Promise.all(underWay.values());
    this.save();
    return result;
  }

  private save(): void {
    writeAtomically(
      join(this.folder, 'hunt.json'),
      `${JSON.stringify(this.result, undefined, 2)}\n`,
    );
  }

  private isOver(): boolean {
    return performance.now() > this.deadline;
  }

  private async survey(count: number): Promise<void> {
    const { result } = this;
    const examined = Array.from({ length: count }, async (): Promise<Suspect> => {
      const score = ++result.scores;
      const text = compose(result.seed, score);
      return { score, text, examination: await examine(this.proofs, text) };
    });
    const fair = (await Promise.all(examined)).filter(({ examination }) => isFair(examination));
    const suspects = fair.filter(({ examination }) => examination.symptoms.length > 0);
    result.faulty += suspects.length;
    this.suspects.push(...suspects);
    for (const { examination } of this.proofs.isOneEngraver ? [] : fair) this.tally(examination);
  }

  private tally(examination: Examination): void {
    const { result } = this;
    if (!examination.old.snapshot) return;
    result.compared++;
    if (isMisplaced(examination)) result.misplaced++;
    result.misplacedShare = result.misplaced / result.compared;
  }

  /** Two faults are of one kind if they show alike, and one needs no notation that the other lacks. */
  private known(kind: string, text: string): Find | undefined {
    const used = notationsIn(text);
    return this.result.finds.find(
      (find) => find.kind === kind && [...notationsIn(find.text)].every((sign) => used.has(sign)),
    );
  }

  /** A suspect with its most telling symptom that is new. One like a reduction under way waits. */
  private nextLead(): [Suspect, Symptom] | undefined {
    for (const suspect of this.suspects.slice()) {
      const { text, examination } = suspect;
      const symptom = examination.symptoms.find(({ kind }) => !this.known(kind, text));
      if (symptom && this.underWay.has(symptom.kind)) continue;
      this.suspects.splice(this.suspects.indexOf(suspect), 1);
      for (const find of new Set(examination.symptoms.map(({ kind }) => this.known(kind, text))))
        if (find) find.seen++;
      if (symptom) return [suspect, symptom];
    }
    return undefined;
  }

  private pursue(suspect: Suspect, lead: Symptom): void {
    const pursuit = this.reduce(suspect, lead).then((find) => {
      this.keep(find);
      this.underWay.delete(lead.kind);
    });
    // A fault is thrown where the pursuit is waited for.
    pursuit.catch(() => {});
    this.underWay.set(lead.kind, pursuit);
  }

  /** A find is named by what its small file shows most plainly, which is nearer to the cause. */
  private async reduce(
    { score, text: source, examination }: Suspect,
    lead: Symptom,
  ): Promise<Find> {
    const examiner = symptomExaminer(this.proofs, examination, lead.kind);
    const { text } = await shrink(
      source,
      { ...examiner, width: () => TRIALS_AT_ONCE, isOver: () => this.isOver() },
      lead.line,
    );
    const isMinimal = !this.isOver();
    const [{ kind, account } = lead] = isMinimal ? (await examine(this.proofs, text)).symptoms : [];
    const words = kind.toLowerCase().match(/[a-z]+/g) ?? [];
    const file = `${[...words.slice(0, 6), hashOf(text).slice(0, 6)].join('-')}.ly`;
    return { kind, account, file, text, score, seen: 1, isMinimal };
  }

  private keep(find: Find): void {
    const same = this.known(find.kind, find.text);
    if (same) return void same.seen++;
    this.result.finds.push(find);
    writeFileSync(join(this.folder, find.file), `% ${find.account}\n${find.text}`);
    this.options.onFind?.(find);
  }
}

/** Writes its finds, and `hunt.json`, into `config.out` as it goes. */
export function hunt(config: Config, options: HuntOptions): Promise<HuntResult> {
  new Reports('hunt', config.out).claim();
  mkdirSync(config.out, { recursive: true });
  return Proofs.use(config, options, (proofs) => new Hunt(proofs, config.out, options).run());
}
