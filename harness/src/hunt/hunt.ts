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
import { hashOf } from '../store/files.ts';
import { compose } from './compose.ts';

const HUNT_FORMAT = 1;
const SCORES_IN_A_ROUND = 8;
/** Reductions run side by side to share an engraver's processes; too many, and none finishes. */
const REDUCTIONS_IN_A_ROUND = 4;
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
function isTelling({ old, next, symptoms }: Examination): boolean {
  const onlyWarns = (outcome: Outcome): boolean => complaintsOf(outcome)[0]?.severity === 'warning';
  return (
    symptoms.length > 0 && !(onlyWarns(old) && onlyWarns(next) && symptoms[0].kind !== 'flaky')
  );
}

class Hunt {
  readonly result: HuntResult;
  private readonly deadline: number;

  constructor(
    private readonly proofs: Proofs,
    private readonly folder: string,
    private readonly options: HuntOptions,
  ) {
    this.result = { format: HUNT_FORMAT, seed: options.seed, scores: 0, faulty: 0, finds: [] };
    this.deadline = performance.now() + options.minutes * 60_000;
  }

  async run(): Promise<HuntResult> {
    const { result, options } = this;
    const left = (): number => (options.scores ?? Infinity) - result.scores;
    do {
      const suspects = await this.survey(Math.min(SCORES_IN_A_ROUND, left()));
      for (
        let leads = this.leads(suspects);
        leads.length > 0 && !this.isOver();
        leads = this.leads(suspects)
      ) {
        const finds = await Promise.all(
          leads.map(([suspect, symptom]) => this.reduce(suspect, symptom)),
        );
        for (const find of finds) this.keep(find);
      }
      writeFileSync(join(this.folder, 'hunt.json'), `${JSON.stringify(result, undefined, 2)}\n`);
    } while (left() > 0 && !this.isOver());
    return result;
  }

  private isOver(): boolean {
    return performance.now() > this.deadline;
  }

  private async survey(count: number): Promise<Suspect[]> {
    const { result } = this;
    const examined = Array.from({ length: count }, async (): Promise<Suspect> => {
      const score = ++result.scores;
      const text = compose(result.seed, score);
      return { score, text, examination: await examine(this.proofs, text) };
    });
    const suspects = (await Promise.all(examined)).filter(({ examination }) =>
      isTelling(examination),
    );
    result.faulty += suspects.length;
    return suspects;
  }

  /** Two faults are of one kind if they show alike, and one needs no notation that the other lacks. */
  private known(kind: string, text: string): Find | undefined {
    const used = notationsIn(text);
    return this.result.finds.find(
      (find) => find.kind === kind && [...notationsIn(find.text)].every((sign) => used.has(sign)),
    );
  }

  /** Takes from `suspects` the next few to reduce, each with its most telling symptom that is new. */
  private leads(suspects: Suspect[]): [Suspect, Symptom][] {
    const leads = new Map<string, [Suspect, Symptom]>();
    for (const suspect of suspects.splice(0)) {
      const { text, examination } = suspect;
      const symptom = examination.symptoms.find(({ kind }) => !this.known(kind, text));
      if (symptom && (leads.has(symptom.kind) || leads.size === REDUCTIONS_IN_A_ROUND)) {
        suspects.push(suspect);
        continue;
      }
      if (symptom) leads.set(symptom.kind, [suspect, symptom]);
      for (const find of new Set(examination.symptoms.map(({ kind }) => this.known(kind, text))))
        if (find) find.seen++;
    }
    return [...leads.values()];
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
  mkdirSync(config.out, { recursive: true });
  return Proofs.use(config, options, (proofs) => new Hunt(proofs, config.out, options).run());
}
