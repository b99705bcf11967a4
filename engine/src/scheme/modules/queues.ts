import { SchemeError } from '../errors.ts';
import { isEqv } from '../equality.ts';
import { cons, isList, listFrom, toArray } from '../lists.ts';
import type { Definition } from '../module.ts';
import { predicate, primitive } from '../primitive.ts';
import { T, plainType } from '../type.ts';
import { NIL, Pair, type Scm } from '../values.ts';

/** A pair of a list and of that list's last pair, or `#f`. */
const QUEUE = plainType<Pair>(
  'q?',
  'queue',
  (value) =>
    value instanceof Pair &&
    isList(value.car) &&
    (value.cdr === false || value.cdr instanceof Pair),
);

function frontOf(queue: Pair): Pair {
  if (queue.car instanceof Pair) return queue.car;
  throw Object.assign(new SchemeError('q-empty', 'the queue is empty'), { thrown: [queue] });
}

function synchronised(queue: Pair): Pair {
  queue.cdr = false;
  for (let rest = queue.car; rest instanceof Pair; rest = rest.cdr) queue.cdr = rest;
  return queue;
}

function pop(queue: Pair): Scm {
  const front = frontOf(queue);
  queue.car = front.cdr;
  if (front.cdr === NIL) queue.cdr = false;
  return front.car;
}

/** `(ice-9 q)` */
export function queueDefinitions(): Definition[] {
  return [
    predicate(QUEUE),
    primitive('make-q', [], T.pair, () => cons(NIL, false)),
    primitive('sync-q!', [T.pair], T.pair, (_cx, queue) => synchronised(queue)),
    primitive('q-empty?', [T.pair], T.boolean, (_cx, queue) => queue.car === NIL),
    primitive('q-empty-check', [T.pair], T.void, (_cx, queue) => void frontOf(queue)),
    primitive('q-front', [T.pair], T.any, (_cx, queue) => frontOf(queue).car),
    primitive(
      'q-rear',
      [T.pair],
      T.any,
      (_cx, queue) => (queue.cdr instanceof Pair ? queue.cdr : frontOf(queue)).car,
    ),
    primitive('q-length', [T.pair], T.index, (_cx, queue) => toArray(queue.car).length),
    primitive('q-push!', [T.pair, T.any], T.pair, (_cx, queue, item) => {
      queue.car = cons(item, queue.car);
      queue.cdr ||= queue.car;
      return queue;
    }),
    primitive('enq!', [T.pair, T.any], T.pair, (_cx, queue, item) => {
      const last = cons(item, NIL);
      if (queue.cdr instanceof Pair) queue.cdr.cdr = last;
      else queue.car = last;
      queue.cdr = last;
      return queue;
    }),
    ...['q-pop!', 'deq!'].map((name) =>
      primitive(name, [T.pair], T.any, (_cx, queue) => pop(queue)),
    ),
    primitive('q-remove!', [T.pair, T.any], T.pair, (_cx, queue, item) => {
      queue.car = listFrom(toArray(queue.car).filter((each) => !isEqv(each, item)));
      return synchronised(queue);
    }),
  ];
}
