import type { Notation } from '../../../interpret/index.ts';
import { arabic, helArabic } from './arabic.ts';
import { persian } from './persian.ts';
import { makam, turkishMakam } from './turkish.ts';

export const MAQAM: Notation = {
  name: 'maqam',
  includes: {
    'arabic.ly': arabic,
    'hel-arabic.ly': helArabic,
    'persian.ly': persian,
    'makam.ly': makam,
    'turkish-makam.ly': turkishMakam,
  },
};
