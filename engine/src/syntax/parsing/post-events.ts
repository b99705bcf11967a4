import { CENTER, DOWN, UP } from '../../base/index.ts';
import {
  M,
  MarkupProcedure,
  Music,
  MusicFunction,
  attachPostEvents,
  isMarkup,
  music,
  postEventType,
  unbundle,
} from '../../music/index.ts';
import { type Scm, T } from '../../scheme/index.ts';
import type { Token, TokenKind } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import { logOfNoteValue } from './durations.ts';
import { readFullMarkup } from './markup.ts';
import type { Parser } from './parser.ts';
import { PartialFunction, markupOf } from './partial-functions.ts';

/** The variables that say what `-.`, `->` and the other shorthands stand for. */
const SHORTHANDS: Partial<Record<TokenKind, string>> = {
  '^': 'dashHat',
  '+': 'dashPlus',
  '-': 'dashDash',
  '!': 'dashBang',
  '>': 'dashLarger',
  '.': 'dashDot',
  _: 'dashUnderscore',
};

const NONE: readonly Music[] = [];

export function isAtPostEvent(p: Parser): boolean {
  const { kind, value } = p.next;
  switch (kind) {
    case '-':
    case '^':
    case '_':
    case '--':
    case '__':
    case 'string-number':
      return true;
    case ':':
      return p.mode !== 'chords';
    case 'value':
      if (value instanceof Music) return value.is('post-event');
      return value instanceof MusicFunction && value.result.name === postEventType.name;
    default:
      return false;
  }
}

function readTremolo(p: Parser): Music {
  const colon = p.take();
  if (p.isAt('integer')) {
    const type = p.take().value as number;
    if (logOfNoteValue(type) === undefined) p.error('not a duration', p.since(colon));
    else p.tremoloType = type;
  }
  return p.make('TremoloEvent', colon).set(M.tremoloType, p.tremoloType);
}

function readShorthand(p: Parser, variable: string): Scm {
  const place = p.placeOf(p.take());
  const value = p.reading.lookup(variable);
  if (value === undefined) return p.fail(`\`${variable}' is not defined`, place);
  return p.reading.copyOf(value, place, true);
}

function textScript(text: Scm): Scm {
  return isMarkup(text) ? music('TextScriptEvent', M.text.is(text)) : text;
}

/** `^\markup \bold \etc` and `^\etc`: a function that makes a text script. */
function partialTextScript(command: MarkupProcedure | undefined): PartialFunction {
  const parameters = command?.parameters ?? [T.any];
  return new PartialFunction('text script', parameters, postEventType, (_cx, args) =>
    textScript(command ? markupOf(command, args) : (args[0] as Scm)),
  );
}

/** What may follow a direction sign. */
function readDirected(p: Parser): Scm {
  const token = p.next;
  const shorthand = SHORTHANDS[token.kind];
  if (shorthand) return readShorthand(p, shorthand);
  switch (token.kind) {
    case 'integer':
      return music('FingeringEvent', M.digit.is(p.take().value as number));
    case 'string':
    case 'word':
      return textScript(p.take().text);
    case '\\markup': {
      const text = readFullMarkup(p);
      return text instanceof MarkupProcedure ? partialTextScript(text) : textScript(text);
    }
    case '\\etc':
      p.take();
      return partialTextScript(undefined);
    case 'value':
    case 'scheme':
      return textScript(token.value instanceof MusicFunction ? readCall(p) : p.takeValue());
    default:
      return isAtPostEvent(p) ? readPostEvent(p) : p.unexpected('an articulation or a text');
  }
}

function pointed(p: Parser, event: Scm, sign: Token): Scm {
  if (event instanceof PartialFunction) {
    return event.followedBy(postEventType, (_cx, made) => pointed(p, made, sign));
  }
  if (!(event instanceof Music) || event.name === 'Music') return event;
  const direction = sign.kind === '^' ? UP : sign.kind === '_' ? DOWN : CENTER;
  if (direction !== CENTER) event.set(M.direction, direction);
  return event.at(p.since(sign));
}

/** One post-event, or the partial function that `\etc` makes of it. */
export function readPostEvent(p: Parser): Scm {
  const token = p.next;
  switch (token.kind) {
    case ':':
      return readTremolo(p);
    case '--':
      return p.make('HyphenEvent', p.take());
    case '__':
      return p.make('ExtenderEvent', p.take());
    case 'string-number':
      return p.make('StringNumberEvent', p.take()).set(M.stringNumber, token.value as number);
    case 'value':
      return token.value instanceof MusicFunction ? readCall(p) : p.takeValue();
    default:
      p.take();
      return pointed(p, readDirected(p), token);
  }
}

export function readPostEvents(p: Parser): readonly Music[] {
  if (!isAtPostEvent(p)) return NONE;
  const events: Music[] = [];
  do {
    const first = p.next;
    const event = readPostEvent(p);
    if (event instanceof Music && event.is('post-event')) events.push(...unbundle(event));
    else if (!(event instanceof Music && event.name === 'Music')) {
      p.errorIfNew('post-event expected', p.since(first));
    }
  } while (isAtPostEvent(p));
  return events;
}

export function withPostEvents(p: Parser, target: Music): Music {
  const events = readPostEvents(p);
  if (events.length > 0) attachPostEvents(target, events);
  return target;
}

/** Several post-events as one expression. */
export function bundle(events: readonly Music[]): Music {
  if (events.length === 1) return events[0];
  return music('PostEvents', M.elements.is(events)).at(events[0]?.origin);
}
