import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    BreakDynamicSpanEvent: 'post-event break-span-event break-dynamic-span-event event',
  },
  events: {
    'break-dynamic-span-event': 'break-span-event',
    'break-span-event': 'music-event',
  },
  interfaces: [
    'dynamic-interface',
    'dynamic-line-spanner-interface',
    'dynamic-text-interface',
    'dynamic-text-spanner-interface',
    'hairpin-interface',
  ],
  musicProperties: {
    spanText: markupType,
  },
  contextProperties: {
    crescendoSpanner: T.symbol,
    crescendoText: markupType,
    decrescendoSpanner: T.symbol,
    decrescendoText: markupType,
  },
  grobProperties: {
    brokenBoundPadding: T.number,
    circledTip: T.boolean,
    endpointAlignments: T.interval,
    spannerBroken: T.boolean,
  },
  grobLinks: {
    adjacentSpanners: grobArrayType,
    concurrentHairpins: grobArrayType,
  },
});

export const { C, M, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    dynamics: typeof WORDS;
  }
}
