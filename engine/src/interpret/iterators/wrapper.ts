import { DOWN, type Rational, UP, didYouMean } from '../../base/index.ts';
import { type ContextOperation, M, Moment, type Music } from '../../music/index.ts';
import type { Context } from '../contexts/context.ts';
import {
  createBelow,
  createNear,
  findBelow,
  findOrCreate,
  findAbove,
} from '../contexts/creation.ts';
import { MusicIterator } from './iterator.ts';

/** Plays the one expression inside its music. */
export class WrapperIterator extends MusicIterator {
  protected child: MusicIterator | undefined = undefined;
  /** What does not follow others now will not before it is next processed. */
  private mayFollow = false;

  override get children(): readonly MusicIterator[] {
    return this.child ? [this.child] : [];
  }

  override get followsOthers(): boolean {
    return this.mayFollow && (this.child?.followsOthers ?? false);
  }

  start(context: Context, time: Rational): void {
    this.context = context;
    const element = this.music.get(M.element);
    this.child = element && context.interpretation.iterate(element, context, time);
    this.followChild();
  }

  process(now: Moment): void {
    this.child?.advance(now);
    this.followChild();
  }

  protected followChild(): void {
    const { child } = this;
    this.pending = child?.pending ?? Moment.INFINITY;
    if (!child) return;
    this.mayFollow = child.followsOthers;
    const { context } = child;
    if (context !== this.context) this.context = context;
  }
}

function operationsOf(music: Music): readonly ContextOperation[] {
  return music.get(M.propertyOperations) ?? [];
}

/** `\new` and `\context`. */
export class ContextIterator extends WrapperIterator {
  /** It lasts as long as the music, even if its voice moves to another staff. */
  private held: Context | undefined = undefined;

  override start(context: Context, time: Rational): void {
    this.held = this.target(context);
    if (this.held) this.held.users++;
    super.start(this.held ?? context, time);
  }

  override quit(): void {
    if (this.held) this.held.users--;
    this.held = undefined;
    super.quit();
  }

  private target(from: Context): Context | undefined {
    const { music } = this;
    const type = music.get(M.contextType) ?? 'Bottom';
    const request = { type, id: music.get(M.contextId) ?? '', operations: operationsOf(music) };
    const direction = music.get(M.searchDirection);
    if (direction === UP) return findAbove(from, request);
    if (direction === DOWN) return findBelow(from, request) ?? createBelow(from, request);
    const found = (music.get(M.createNew) ? createNear : findOrCreate)(from, request);
    if (!found) {
      const known = from.interpretation.output.contexts.map(({ name }) => name);
      const name = request.id ? `${type} = ${request.id}` : type;
      const attempt = music.get(M.createNew) ? 'create' : 'find or create';
      const problem = `cannot ${attempt} context: ${name}${didYouMean(type, known)}`;
      from.cx.diagnostics.warning(problem, music.origin);
    }
    return found;
  }
}
