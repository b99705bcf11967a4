// Shrinks a score to a few lines that still show its fault.
import { dirname, resolve } from 'node:path';
import type { Config } from '../config.ts';
import { FarmError } from '../errors.ts';
import type { Examiner } from './draft.ts';
import { examine, logOf, messageExaminer, symptomExaminer } from './examiners.ts';
import { withIncludesInlined } from './inline.ts';
import { LEAST_RESOLUTION, Proofs, type Sides } from './proofs.ts';
import { shrink } from './shrink.ts';

export interface ReduceOptions extends Sides {
  /** The fault is that the log has this text. */
  message?: string;
  /** Of the ways in which two sides differ, keep the one with these words. */
  kind?: string;
  /** Is told which fault is kept, and which others there are. */
  onStart?: (fault: string, others: string[]) => void;
  /** Is given each text that still shows the fault. */
  onShrink?: (text: string) => void;
}

export interface Reduction {
  text: string;
  fault: string;
  /** The length of the score with its includes. */
  bytesBefore: number;
  trials: number;
}

interface Quarry {
  fault: string;
  others: string[];
  line?: number;
  examiner: Examiner;
  ms: number;
}

async function findMessage(proofs: Proofs, source: string, message: string): Promise<Quarry> {
  const outcome = await proofs.withFile(source, (entry) => proofs.next.engrave(entry));
  if (!logOf(outcome).includes(message))
    throw new FarmError(
      `the log does not have “${message}”. It is:\n${logOf(outcome) || '(empty)'}`,
    );
  const said = outcome.diagnostics.find((each) => !each.file && each.message.includes(message));
  const examiner = messageExaminer(proofs, outcome, message);
  return { fault: message, others: [], line: said?.line, examiner, ms: outcome.ms };
}

async function findSymptom(proofs: Proofs, source: string, words = ''): Promise<Quarry> {
  const original = await examine(proofs, source);
  const kinds = [...new Set(original.symptoms.map(({ kind }) => kind))];
  const symptom = original.symptoms.find(({ kind }) => kind.includes(words));
  if (kinds.length === 0) {
    throw new FarmError(
      proofs.isOneEngraver
        ? 'the score gives no crash, error or flaky output: name its fault with --message or --old'
        : 'the two sides do not differ on this score',
    );
  }
  if (!symptom) throw new FarmError(`no fault has “${words}”. There are: ${kinds.join('; ')}`);
  return {
    fault: symptom.kind,
    others: kinds.filter((kind) => kind !== symptom.kind),
    line: symptom.line,
    examiner: symptomExaminer(proofs, original, symptom.kind),
    ms: Math.max(original.old.ms, original.next.ms),
  };
}

export async function reduce(
  file: string,
  config: Config,
  options: ReduceOptions,
): Promise<Reduction> {
  const { message, kind, onStart, onShrink } = options;
  if (message === '') throw new FarmError('the message cannot be empty');
  if (message !== undefined && (options.old ?? kind) !== undefined)
    throw new FarmError('give either a message, or two sides and a kind of difference');
  const source = withIncludesInlined(resolve(file), config.include);
  // Images and Scheme files that the score names stay where they are.
  const include = [dirname(resolve(file)), ...config.include];
  const resolution = message === undefined ? config.resolution : LEAST_RESOLUTION;
  return Proofs.use({ ...config, include, resolution }, options, async (proofs) => {
    const { fault, others, line, examiner, ms } = await (message === undefined
      ? findSymptom(proofs, source, kind)
      : findMessage(proofs, source, message));
    onStart?.(fault, others);
    proofs.expectNoLongerThan(ms);
    const shrunk = await shrink(source, { ...examiner, onShrink }, line);
    return { ...shrunk, fault, bytesBefore: Buffer.byteLength(source) };
  });
}
