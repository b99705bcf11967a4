import type { Compilation, Digest } from '../../base/index.ts';
import { SchemeError, located, quoteValue, wrongCount } from '../errors.ts';
import { listFrom } from '../lists.ts';
import { type Machine, SCHEME_LIMITS } from '../machine.ts';
import { Keyword, Procedure, type Scm, Singleton } from '../values.ts';
import type { Code, Frame } from './scope.ts';

/** What a call in tail position gives, once it has told the machine what to run next. */
export const TAIL_CALL: Singleton = new Singleton('#<tail call>');

/** A compiled `lambda`. Its frame holds the required, optional and keyword values, then the rest. */
export interface Lambda {
  readonly machine: Machine;
  readonly name: string;
  readonly documentation: Scm;
  readonly required: number;
  /** The code for the default of each optional parameter. */
  readonly optionals: readonly Code[];
  readonly keywords: readonly { readonly name: string; readonly fallback: Code }[];
  readonly allowsOtherKeys: boolean;
  readonly hasRest: boolean;
  /** The count of parameters if all are required, and otherwise -1. */
  readonly fixedCount: number;
  readonly body: Code;
}

/** Runs a procedure's body, and each call that it makes in tail position. */
export function runBody(machine: Machine, body: Code, frame: Frame): Scm {
  if (++machine.depth > SCHEME_LIMITS.depth) throw machine.tooDeep();
  machine.step(1);
  let result = body(frame);
  while (result === TAIL_CALL) {
    machine.step(1);
    result = (machine.nextBody as Code)(machine.nextFrame as Frame);
  }
  machine.depth--;
  return result;
}

/** Runs Scheme on behalf of built-in code. An outermost entry starts with a full budget. */
export function enter(machine: Machine, body: Code, frame: Frame): Scm {
  const { depth, site } = machine;
  machine.cx.schemeRuns++;
  if (depth === 0) machine.renew();
  try {
    return runBody(machine, body, frame);
  } catch (error) {
    throw located(machine, error);
  } finally {
    machine.depth = depth;
    machine.site = site;
  }
}

function bindKeywords(lambda: Lambda, frame: Frame, args: readonly Scm[]): void {
  const given = new Map<string, Scm>();
  for (let i = 0; i < args.length; i++) {
    const key = args[i];
    const isKnown = key instanceof Keyword && lambda.keywords.some(({ name }) => name === key.name);
    if (key instanceof Keyword && i + 1 < args.length && (isKnown || lambda.allowsOtherKeys)) {
      given.set(key.name, args[++i]);
    } else if (key instanceof Keyword || !lambda.hasRest) {
      const problem = `In procedure ${lambda.name}: Invalid keyword: ${quoteValue(key)}`;
      throw new SchemeError('keyword-argument-error', problem);
    }
  }
  for (const { name, fallback } of lambda.keywords) frame.push(given.get(name) ?? fallback(frame));
}

export class Closure extends Procedure {
  constructor(
    readonly lambda: Lambda,
    readonly frame: Frame,
  ) {
    super();
  }

  get name(): string {
    return this.lambda.name;
  }

  accepts(count: number): boolean {
    const { required, optionals, keywords, hasRest } = this.lambda;
    if (count < required) return false;
    return hasRest || keywords.length > 0 || count <= required + optionals.length;
  }

  /** The frame for a call with these arguments. */
  bind(args: readonly Scm[]): Frame {
    const { lambda } = this;
    if (!this.accepts(args.length)) throw wrongCount(`#<procedure ${lambda.name}>`);
    const frame: Frame = [this.frame];
    let next = 0;
    while (next < lambda.required) frame.push(args[next++]);
    if (lambda.fixedCount >= 0) return frame;
    const hasKeywords = lambda.keywords.length > 0;
    for (const fallback of lambda.optionals) {
      const isGiven = next < args.length && !(hasKeywords && args[next] instanceof Keyword);
      frame.push(isGiven ? args[next++] : fallback(frame));
    }
    const rest = args.slice(next);
    if (hasKeywords) bindKeywords(lambda, frame, rest);
    lambda.machine.allocate(rest.length);
    if (lambda.hasRest) frame.push(listFrom(rest));
    return frame;
  }

  apply(_cx: Compilation, args: readonly Scm[]): Scm {
    return enter(this.lambda.machine, this.lambda.body, this.bind(args));
  }

  /** Work in which one runs is never kept, so only its name can matter. */
  override digestInto(digest: Digest): void {
    digest.text(this.name);
  }
}
