// The file in which a folder of baselines names the engravers that made them.
import { join } from 'node:path';
import { z } from 'zod';
import type { EngraverName } from '../../../reports/src/index.ts';
import { parseJson, readIfPresent, writeIfDifferent } from './files.ts';

export const ENGRAVERS_FILE = 'engravers.json';
const ENGRAVERS_FORMAT = 1;

const schema = z.object({ format: z.literal(ENGRAVERS_FORMAT), engravers: z.array(z.string()) });

function titleOf({ name, version }: EngraverName): string {
  return `${name} ${version}`;
}

function engraversOf(baselines: string): string[] {
  const text = readIfPresent(join(baselines, ENGRAVERS_FILE)) ?? '';
  return schema.safeParse(parseJson(text)).data?.engravers ?? [];
}

/** With `isOnly`, every baseline is now what this engraver gives. */
export function recordEngraver(baselines: string, engraver: EngraverName, isOnly: boolean): void {
  const engravers = [...new Set([...(isOnly ? [] : engraversOf(baselines)), titleOf(engraver)])];
  const content = { format: ENGRAVERS_FORMAT, engravers: engravers.toSorted() };
  writeIfDifferent(join(baselines, ENGRAVERS_FILE), `${JSON.stringify(content)}\n`);
}

export function describeOtherEngravers(baselines: string, engraver: EngraverName): string[] {
  const all = engraversOf(baselines);
  const others = all.filter((title) => title !== titleOf(engraver));
  if (others.length === 0) return [];
  const which = others.length < all.length ? 'Some baselines' : 'The baselines';
  return [`${which} were made by ${others.join(' and ')}, and this run by ${titleOf(engraver)}.`];
}
