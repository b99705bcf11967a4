import { type Compilation, type Location, type Slot, service } from '../../base/index.ts';
import type { EmbeddedLily } from '../reader.ts';
import type { Scm } from '../values.ts';
import { enter } from './closure.ts';
import { compile } from './compile.ts';
import type { Code, Scope } from './scope.ts';

/** The LilyPond text of a `#{ ... #}` that is being evaluated. */
export interface LilyFragment {
  /** The text between the braces. */
  readonly location: Location;
  /** The Scheme expression that starts at an offset. It sees the variables around the fragment. */
  expressionAt(start: number): { readonly end: number; evaluate(): Scm } | undefined;
}

export const EMBEDDED_PARSER: Slot<(cx: Compilation, fragment: LilyFragment) => Scm> =
  service('embedded parser');

export function compileEmbeddedLily({ location, expressions }: EmbeddedLily, scope: Scope): Code {
  const { machine } = scope;
  const compiled = new Map<number, Code>();
  return (frame) => {
    // Parsing is slow beside a call, and makes music, so it is charged by the length of the text.
    machine.allocate(location.end - location.start);
    return machine.cx.use(EMBEDDED_PARSER)(machine.cx, {
      location,
      expressionAt(start: number) {
        const read = expressions.get(start);
        if (!read) return undefined;
        const body: Code = (outer) => {
          if (!compiled.has(start)) compiled.set(start, compile(read.datum, scope, true));
          return (compiled.get(start) as Code)(outer);
        };
        return { end: read.end, evaluate: () => enter(machine, body, frame) };
      },
    });
  };
}
