// Words that follow a voice are played as it comes to its notes, and not at the bar lines. So the
// form of the piece is the singer's alone to show.
import { byDialect, type Compilation } from '../../../base/index.ts';
import { contextChange, streamEvent } from '../../../interpret/index.ts';
import { M, type Music, findMusic, mapSomeMusic, sequential } from '../../../music/index.ts';

/** Whether such words still tell how often their repeats are sung. */
const countsRepeats = byDialect({ '2.24': false, '2.26': true });

function isAlternatives(part: Music): boolean {
  return part.name === 'SequentialAlternativeMusic';
}

function isForm(part: Music): boolean {
  return part.name === 'FineEvent' || part.is('folded-repeated-music') || isAlternatives(part);
}

/** The end of a repeat, for the line of lyrics only. */
function repeatCount(repeat: Music): Music {
  return contextChange('repeat-count', ({ group }) => {
    const count = M.repeatCount.is(repeat.number(M.repeatCount));
    const event = streamEvent('volta-repeat-end-event', repeat.origin, count);
    for (const listen of group.listenersOf(event.classes)) listen(event);
  });
}

function flattened(cx: Compilation, words: Music): Music {
  return mapSomeMusic(words, (part) => {
    if (!isForm(part)) return undefined;
    const body = part.get(M.element);
    const endings = part.get(M.elements) ?? [];
    const hasEndings = endings.length > 0 || findMusic(part, isAlternatives).length > 0;
    const isCounted = part.name === 'VoltaRepeatedMusic' && !hasEndings && countsRepeats(cx);
    const pieces = (body ? [body, ...endings] : endings).map((each) => flattened(cx, each));
    return sequential(isCounted ? [...pieces, repeatCount(part)] : pieces);
  });
}

/** The words without their `\fine`, and with their repeats and alternatives as plain sequences. */
export function withoutForm(cx: Compilation, words: Music): Music {
  return findMusic(words, isForm).length > 0 ? flattened(cx, words.clone()) : words;
}
