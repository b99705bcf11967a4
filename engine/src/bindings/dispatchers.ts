import { Slot } from '../base/index.ts';
import { type Context, StreamEvent, contextType, eventType } from '../interpret/index.ts';
import { EVENT_PARENTS } from '../music/index.ts';
import {
  type Definition,
  T,
  instanceType,
  predicate,
  primitive,
  variadic,
} from '../scheme/index.ts';

type Listener = (event: StreamEvent) => void;

/** The class that every event belongs to. */
const ANY_EVENT = 'StreamEvent';

/** Where Scheme sends events, and listens to them: those that pass through a context, or its own. */
class Dispatcher {
  readonly name = 'Dispatcher';
  /** The dispatchers that hear all that this one does. */
  readonly followers = new Map<Dispatcher, Listener>();
  private listeners: (readonly [string, Listener])[] = [];

  constructor(private readonly context?: Context) {}

  listen(eventClass: string, listener: Listener): void {
    if (this.context) this.context.group.listen(eventClass, listener);
    else this.listeners = [...this.listeners, [eventClass, listener]];
  }

  unlisten(listener: Listener): void {
    this.context?.group.unlisten(listener);
    this.listeners = this.listeners.filter(([, each]) => each !== listener);
  }

  send(event: StreamEvent): void {
    this.context?.send(event);
    for (const [name, listener] of this.listeners)
      if (name === ANY_EVENT || event.classes.includes(name)) listener(event);
  }

  hears(classes: readonly string[]): boolean {
    if (this.context) return this.context.hears(new StreamEvent(classes));
    return (
      this.listeners.some(([name]) => name !== ANY_EVENT && classes.includes(name)) ||
      [...this.followers.keys()].some((follower) => follower.hears(classes))
    );
  }
}

const DISPATCHER = instanceType('ly:dispatcher?', 'dispatcher', Dispatcher);
const OF_CONTEXTS = new Slot(() => new WeakMap<Context, Dispatcher>(), 'scratch');

function disconnect(follower: Dispatcher, source: Dispatcher): void {
  const listener = source.followers.get(follower);
  if (listener) source.unlisten(listener);
  source.followers.delete(follower);
}

export const DISPATCHER_BINDINGS: readonly Definition[] = [
  predicate(DISPATCHER),
  primitive('ly:make-dispatcher', [], DISPATCHER, () => new Dispatcher()),
  ...['ly:context-event-source', 'ly:context-events-below'].map((name) =>
    primitive(name, [contextType], DISPATCHER, (cx, context) => {
      const dispatcher = cx.use(OF_CONTEXTS).get(context) ?? new Dispatcher(context);
      cx.use(OF_CONTEXTS).set(context, dispatcher);
      return dispatcher;
    }),
  ),
  variadic(
    'ly:add-listener',
    [T.procedure, DISPATCHER],
    T.symbol,
    T.void,
    (cx, classes, listen, dispatcher) => {
      for (const name of classes) dispatcher.listen(name, (event) => listen.apply(cx, [event]));
    },
  ),
  primitive('ly:broadcast', [DISPATCHER, eventType], T.void, (_cx, dispatcher, event) =>
    dispatcher.send(event),
  ),
  primitive('ly:connect-dispatchers', [DISPATCHER, DISPATCHER], T.void, (_cx, follower, source) => {
    disconnect(follower, source);
    const listener: Listener = (event) => follower.send(event);
    source.followers.set(follower, listener);
    source.listen(ANY_EVENT, listener);
  }),
  primitive('ly:disconnect-dispatchers', [DISPATCHER, DISPATCHER], T.void, (_cx, ...pair) =>
    disconnect(...pair),
  ),
  primitive(
    'ly:listened-event-class?',
    [DISPATCHER, T.symbols],
    T.boolean,
    (_cx, dispatcher, classes) => dispatcher.hears(classes),
  ),
  primitive('ly:listened-event-types', [DISPATCHER], T.symbols, (_cx, dispatcher) =>
    Object.keys(EVENT_PARENTS).filter((name) => dispatcher.hears([name])),
  ),
];
