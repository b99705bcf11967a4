import type { Compilation } from '../base/index.ts';
import { lilyPondTypeface } from './emmentaler.ts';
import type { MusicTypeface } from './font.ts';

export function musicTypeface(cx: Compilation, name: string | undefined): MusicTypeface {
  return lilyPondTypeface(cx.host, name ?? 'emmentaler');
}
