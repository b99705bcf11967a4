import { Interval } from '../../../base/index.ts';
import { type GrobDefaults, type GrobType, defineGrob } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { commonShortestDuration, shortestGraceDuration } from './durations.ts';
import { setSprings } from './springs.ts';

export const SPACING_SPANNER: GrobType = defineGrob({
  name: 'SpacingSpanner',
  description: 'Turns the durations of one section into springs.',
  kind: 'spanner',
  interfaces: ['spacing-options-interface', 'spacing-spanner-interface'],
  defaults: () => ({
    averageSpacingWishes: true,
    baseShortestDuration: Moment.of(3, 16),
    commonShortestDuration,
    shortestDurationSpace: 2,
    spacingIncrement: 1.2,
    springsAndRods: setSprings,
  }),
});

export const GRACE_SPACING: GrobType = defineGrob({
  name: 'GraceSpacing',
  description: 'Holds the spacing options of one run of grace notes.',
  kind: 'spanner',
  interfaces: ['grace-spacing-interface', 'spacing-options-interface'],
  defaults: () => ({
    commonShortestDuration: shortestGraceDuration,
    shortestDurationSpace: 1.6,
    spacingIncrement: 0.8,
  }),
});

/** A wish is never drawn, and there are as many as there are notes. */
const UNSEEN: GrobDefaults = { XExtent: Interval.EMPTY, YExtent: Interval.EMPTY };

export const NOTE_SPACING: GrobType = defineGrob({
  name: 'NoteSpacing',
  description: "One voice's wish for the room after its notes.",
  kind: 'item',
  interfaces: ['note-spacing-interface', 'spacing-interface'],
  defaults: () => ({
    kneeSpacingCorrection: 1,
    sameDirectionCorrection: 0.25,
    spaceToBarline: true,
    stemSpacingCorrection: 0.5,
    ...UNSEEN,
  }),
});

export const STAFF_SPACING: GrobType = defineGrob({
  name: 'StaffSpacing',
  description: "One staff's wish for the room after its clef, signature or bar line.",
  kind: 'item',
  interfaces: ['spacing-interface', 'staff-spacing-interface'],
  defaults: () => ({ nonMusical: true, stemSpacingCorrection: 0.4, ...UNSEEN }),
});
