import { type Compilation, Slot } from '../base/index.ts';
import { StreamEvent, eventClasses, eventType, grobType } from '../interpret/index.ts';
import { M } from '../music/index.ts';
import { type Definition, Sym, T, orFalse, primitive, unionType } from '../scheme/index.ts';
import { setProperties } from './music-properties.ts';

const CLASS = unionType('symbol-list-or-symbol?', 'event class', T.symbol, T.symbols);
/** Each class that the file defines, with the wider classes that it belongs to. */
const DEFINED_CLASSES = new Slot(() => new Map<string, readonly string[]>(), 'setting');

function classesOf(cx: Compilation, name: string): readonly string[] {
  return cx.use(DEFINED_CLASSES).get(name) ?? eventClasses(name);
}

export const EVENT_BINDINGS: readonly Definition[] = [
  primitive('define-event-class', [T.symbol, T.symbol], T.void, (cx, name, parent) => {
    cx.use(DEFINED_CLASSES).set(name, [name, ...classesOf(cx, parent)]);
  }),
  primitive('ly:make-event-class', [T.symbol], T.symbols, classesOf),
  primitive('ly:make-stream-event', [CLASS, T.list], eventType, (cx, eventClass, properties) => {
    const classes =
      eventClass instanceof Sym ? classesOf(cx, eventClass.name) : T.symbols.decode(eventClass);
    const event = new StreamEvent(classes, cx.location);
    setProperties(cx, event, properties);
    return event;
  }),
  primitive(
    'ly:in-event-class?',
    [eventType, T.symbol],
    T.boolean,
    (cx, { classes }, name) => classes.includes(name) || classesOf(cx, classes[0]).includes(name),
  ),
  primitive('event-has-articulation?', [T.symbol, eventType], T.boolean, (_cx, name, event) =>
    event.articulations.some(
      (each) => each.classes.includes(name) || each.get(M.articulationType) === name,
    ),
  ),
  primitive('event-cause', [grobType], orFalse(eventType), (_cx, grob) => grob.event),
];
