import { interval } from '../../../base/index.ts';
import { type GrobDefaults, type GrobType, defineGrob } from '../../../interpret/index.ts';
import {
  groupWidth,
  separationSkylines,
  systemHeight,
  systemSkylines,
} from '../../../layout/index.ts';

export const SYSTEM: GrobType = defineGrob({
  name: 'System',
  description: 'One line of music across all staves; before line breaking, the whole score.',
  kind: 'spanner',
  interfaces: ['system-interface', 'axis-group-interface', 'outside-staff-axis-group-interface'],
  defaults: () => ({
    axes: [0, 1],
    outsideStaffPlacementDirective: 'left-to-right-polite',
    skylineHorizontalPadding: 1,
    verticalSkylines: systemSkylines,
    XExtent: groupWidth,
    YExtent: systemHeight,
  }),
});

function columnDefaults(): GrobDefaults {
  return {
    allowLooseSpacing: true,
    axes: [0],
    fontSize: -7.5,
    horizontalSkylines: separationSkylines,
    keepInsideLine: true,
    layer: 1000,
    XExtent: groupWidth,
  };
}

const COLUMN_INTERFACES = [
  'axis-group-interface',
  'font-interface',
  'paper-column-interface',
  'separation-item-interface',
  'spaceable-grob-interface',
] as const;

export const PAPER_COLUMN: GrobType = defineGrob({
  name: 'PaperColumn',
  description: 'All the notes, rests and lyrics that start at one moment.',
  kind: 'item',
  interfaces: [...COLUMN_INTERFACES, 'musical-paper-column-interface'],
  defaults: () => ({
    ...columnDefaults(),
    boundAlignmentInterfaces: ['note-column-interface'],
    skylineVerticalPadding: 0.08,
  }),
  dialects: { '2.26': () => ({ XAlignmentExtent: interval(0, 1.35) }) },
});

export const NON_MUSICAL_PAPER_COLUMN: GrobType = defineGrob({
  name: 'NonMusicalPaperColumn',
  description: 'The clefs, signatures and bar lines before the notes of one moment.',
  kind: 'item',
  interfaces: [...COLUMN_INTERFACES, 'non-musical-paper-column-interface'],
  defaults: () => ({
    ...columnDefaults(),
    boundAlignmentInterfaces: ['break-alignment-interface'],
    fullMeasureExtraSpace: 1,
    lineBreakPermission: 'allow',
    nonMusical: true,
    pageBreakPermission: 'allow',
  }),
});
