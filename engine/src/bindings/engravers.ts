import { type Compilation, Slot } from '../base/index.ts';
import {
  type Acknowledgers,
  CATALOGUE,
  type Cause,
  type Context,
  Engraver,
  type EngraverType,
  Grob,
  type Listeners,
  O,
  SCHEME_ENGRAVERS,
  StreamEvent,
  contextType,
  grobType,
  showGrobsToFile,
} from '../interpret/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  Procedure,
  type Scm,
  Sym,
  T,
  type Type,
  alist,
  callOf,
  entry,
  lambdaOf,
  listFrom,
  lookup,
  macro,
  operandsOf,
  partsOf,
  plainType,
  predicate,
  primitive,
  quoted,
  sym,
  toArray,
  wrongType,
} from '../scheme/index.ts';
import { grobTypeNamed } from './grob-descriptions.ts';

const ENGRAVER = plainType<Engraver>(
  'ly:translator?',
  'translator',
  (value) => value instanceof Engraver,
);
const CAUSE: Type<Cause> = {
  ...T.any,
  decode: (value) => (value instanceof Grob || value instanceof StreamEvent ? value : undefined),
  encode: (cause) => cause ?? NIL,
};

interface Registration {
  readonly creator: Scm;
  readonly description: Scm;
}

const REGISTERED = new Slot(() => new Map<string, Registration>(), 'setting');

/** An engraver or a performer that an association list of procedures describes. */
class SchemeEngraver extends Engraver {
  readonly name = 'Translator Scheme_engraver';
  /** The timestep in which a context is made has started before its engravers exist. */
  private hasStarted = false;

  constructor(
    context: Context,
    private readonly description: Scm,
  ) {
    super(context);
    showGrobsToFile(context.cx);
  }

  override get runsLast(): boolean {
    return lookup(this.description, 'must-be-last') === true;
  }

  override listeners(): Listeners {
    return this.handlers('listeners');
  }

  override acknowledgers(): Acknowledgers {
    return this.handlers('acknowledgers');
  }

  override endAcknowledgers(): Acknowledgers {
    return this.handlers('end-acknowledgers');
  }

  override initialize(): void {
    this.call('initialize');
  }

  override startTimestep(): void {
    if (this.hasStarted) this.call('start-translation-timestep');
    this.hasStarted = true;
  }

  override preProcessMusic(): void {
    this.call('pre-process-music');
  }

  override processMusic(): void {
    this.call('process-music');
  }

  override processAcknowledged(): void {
    this.call('process-acknowledged');
  }

  override stopTimestep(): void {
    this.call('stop-translation-timestep');
  }

  override finalize(): void {
    this.call('finalize');
  }

  private call(step: string): void {
    entry(this.description, step, T.procedure)?.apply(this.cx, [this]);
  }

  private handlers(kind: string): Record<string, (...args: Scm[]) => void> {
    const handlers: Record<string, (...args: Scm[]) => void> = {};
    for (const each of toArray(lookup(this.description, kind))) {
      if (!(each instanceof Pair && each.car instanceof Sym && each.cdr instanceof Procedure))
        continue;
      const handle = each.cdr;
      handlers[each.car.name] = (...args) => handle.apply(this.cx, [this, ...args]);
    }
    return handlers;
  }
}

/** One that says nothing about where it belongs is an engraver, as are all from older files. */
function belongsIn(description: Scm, context: Context): boolean {
  const isForMidi = lookup(description, 'is-midi') === true;
  if (context.interpretation.output.kind === 'midi') return isForMidi;
  return (lookup(description, 'is-layout') ?? !isForMidi) !== false;
}

function engraverTypeOf(cx: Compilation, reference: Scm): EngraverType | undefined {
  const creator =
    typeof reference === 'string' ? cx.use(REGISTERED).get(reference)?.creator : reference;
  if (!(creator instanceof Procedure || creator instanceof Pair || creator === NIL))
    return undefined;
  return {
    name: typeof reference === 'string' ? reference : 'Scheme_engraver',
    description: 'Written in Scheme.',
    create(context: Context): Engraver {
      const description = creator instanceof Procedure ? creator.apply(cx, [context]) : creator;
      if (!T.list.test(description))
        throw wrongType('\\consists', 1, 'association list', description);
      return new SchemeEngraver(context, belongsIn(description, context) ? description : NIL);
    },
  };
}

/** Lets `\consists` find engravers that are written in Scheme. */
export function provideSchemeEngravers(cx: Compilation): void {
  cx.provide(SCHEME_ENGRAVERS, { typeOf: (reference) => engraverTypeOf(cx, reference) });
}

/** `((step parameter...) body...)`, `(name clause...)`, or `(name . value)`. */
function expandClause(clause: Scm, form: Pair): Scm {
  const [head, rest] = clause instanceof Pair ? [clause.car, clause.cdr] : partsOf(clause, form);
  if (head instanceof Pair)
    return callOf('cons', quoted(head.car), lambdaOf(head.cdr, partsOf(rest, form, 1)));
  if (!T.list.test(rest)) return callOf('cons', quoted(head), rest);
  return callOf('list', quoted(head), ...toArray(rest).map((each) => expandClause(each, form)));
}

function translatorMacro(name: string, isForLayout: boolean, isForMidi: boolean): Definition {
  return macro(name, (form) => {
    const clauses = operandsOf(form).map((clause) => expandClause(clause, form));
    return callOf(
      'cons*',
      ...clauses,
      quoted(alist({ 'is-layout': isForLayout, 'is-midi': isForMidi })),
    );
  });
}

function grobMaker(kind: string, isSpanner?: boolean): Definition {
  return primitive(
    `ly:engraver-make-${kind}`,
    [ENGRAVER, T.symbol, CAUSE],
    grobType,
    (cx, engraver, name, cause) => {
      const type = grobTypeNamed(cx, name);
      return engraver.create(type, isSpanner ?? type.about.kind === 'spanner', cause);
    },
  );
}

function registrationOf(cx: Compilation, creator: Scm): [string, Registration] | undefined {
  return [...cx.use(REGISTERED)].find(([, each]) => each.creator === creator);
}

export const ENGRAVER_BINDINGS: readonly Definition[] = [
  predicate(ENGRAVER),
  translatorMacro('make-engraver', true, false),
  translatorMacro('make-performer', false, true),
  translatorMacro('make-translator', true, true),
  primitive('ly:translator-context', [ENGRAVER], contextType, (_cx, engraver) => engraver.context),
  grobMaker('grob'),
  grobMaker('item', false),
  grobMaker('spanner', true),
  primitive(
    'ly:engraver-make-sticky',
    [ENGRAVER, T.symbol, grobType, CAUSE],
    grobType,
    (cx, engraver, name, host, cause) => {
      const grob = engraver.makeSticky(grobTypeNamed(cx, name), host);
      grob.cause = cause;
      grob.set(O.stickyHost, host);
      return grob;
    },
  ),
  primitive(
    'ly:engraver-announce-end-grob',
    [ENGRAVER, grobType, CAUSE],
    T.void,
    (_cx, engraver, grob, cause) => {
      grob.cause ??= cause;
      engraver.end(grob);
    },
  ),
  primitive(
    'ly:register-translator',
    [T.any, T.symbol, T.list],
    T.void,
    (cx, creator, name, description) => {
      cx.use(REGISTERED).set(name, { creator, description });
    },
  ),
  primitive('ly:get-all-translators', [], T.any, (cx) =>
    listFrom([
      ...cx.use(CATALOGUE).engravers.values(),
      ...[...cx.use(REGISTERED).values()].map((each) => each.creator),
    ]),
  ),
  primitive('ly:translator-name', [T.any], T.any, (cx, creator) =>
    sym(registrationOf(cx, creator)?.[0] ?? (creator as Partial<EngraverType>).name ?? ''),
  ),
  primitive(
    'ly:translator-description',
    [T.any],
    T.any,
    (cx, creator) =>
      registrationOf(cx, creator)?.[1].description ??
      alist({ description: (creator as Partial<EngraverType>).description ?? '' }),
  ),
];
