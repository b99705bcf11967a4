// Engraves the corpus with a copy of Burin that has probes in it.
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { EngineChoice } from '../adapters/adapter.ts';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import type { Case } from '../corpus/cases.ts';
import { breachOfExpectations, expectationsOf } from '../corpus/expectations.ts';
import { scanIncludes } from '../corpus/includes.ts';
import { Press } from '../press.ts';
import { Proofs } from '../reduce/proofs.ts';
import { tokenise } from '../reduce/tokens.ts';
import { type Progress, selectCases } from '../run.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashOf, hashOfFile, parseJson, readIfPresent } from '../store/files.ts';
import { SnapshotFolder } from '../store/snapshot-folder.ts';
import { namesIn, type Trace, tracePath } from './bridge.ts';
import { Bundle } from './bundle.ts';
import { bitsOf, type CoverageMap, type Reach, readMap, writeMap } from './map.ts';
import { findProbes } from './probes.ts';

/** So many cases run between two savings of the map, which is what a stopped run loses. */
const CASES_BETWEEN_SAVES = 200;

export interface MeasureOptions {
  filter?: string;
  progress?: Progress;
}

/** What each case gave when it was measured. */
export function snapshotsOf({ out }: Config): SnapshotFolder {
  return new SnapshotFolder(join(out, 'snapshots'));
}

/** Why the gate fails a case, whatever its baseline is. */
export function failureOf(
  { file }: Case,
  { failure, diagnostics }: Outcome,
  { strict }: Config,
): string | undefined {
  return (
    failure ?? breachOfExpectations(expectationsOf(readFileSync(file, 'utf8')), diagnostics, strict)
  );
}

function stampOf(reads: readonly string[], { corpus }: Config): string {
  return hashOf(...reads.map((path) => hashOfFile(resolve(corpus, path)) ?? 'absent'));
}

/** The commands and properties that stand in a case's text, outside its strings and comments. */
function writtenNames({ file }: Case, { include }: Config, { known }: CoverageMap): Reach['names'] {
  const texts = [file, ...scanIncludes([file], include).included].map((path) =>
    String(readIfPresent(path)),
  );
  const tokens = texts
    .flatMap(tokenise)
    .filter(({ kind }) => kind !== 'string' && kind !== 'comment');
  const words = new Set(tokens.flatMap(({ text }) => [text, text.replace(/^[#$'`,:]+/, '')]));
  const written = (kind: string): string[] => (known[kind] ?? []).filter((name) => words.has(name));
  return { commands: written('commands'), properties: written('properties') };
}

function knownNames(config: Config): Promise<CoverageMap['known']> {
  const options = { ...config.options, 'list-names': 'known' };
  return Proofs.use({ ...config, options }, {}, (proofs) =>
    proofs.withFile('', async (entry) => namesIn((await proofs.next.engrave(entry)).log)),
  );
}

async function trace(
  cases: Case[],
  copy: EngineChoice,
  config: Config,
  map: CoverageMap,
  progress: Progress | undefined,
): Promise<void> {
  const receive = (entry: Case, outcome: Outcome): void => {
    const { id, file } = entry;
    const { reads, ms, snapshot } = outcome;
    const left = parseJson(readIfPresent(tracePath(copy.target, file)) ?? '') as Trace | undefined;
    rmSync(tracePath(copy.target, file), { force: true });
    for (const probe of left?.once ?? []) map.once.add(probe);
    if (left) map.loading = left.loading;
    if (snapshot) snapshotsOf(config).write(id, snapshot);
    const failure = failureOf(entry, outcome, config);
    const names = { ...left?.names, ...writtenNames(entry, config, map) };
    const hits = bitsOf(left?.hits ?? [], map.probes.length);
    map.cases.push({ id, reads, stamp: stampOf(reads ?? [], config), ms, failure, names, hits });
    progress?.advance({ id, status: failure ? 'failed' : 'passed' });
    if (map.cases.length % CASES_BETWEEN_SAVES === 0)
      writeMap(join(config.out, 'coverage.json'), map);
  };
  progress?.start(cases.length);
  await Press.use(
    { config: { ...config, cache: false }, setup: setupOf(config), choice: copy },
    (press) => press.engrave(cases, new Map(), receive),
  ).finally(() => progress?.stop());
}

/** The map of the selected cases. Those that `config.out` already holds, unchanged, do not run. */
export async function measure(
  config: Config,
  { filter, progress }: MeasureOptions,
): Promise<CoverageMap> {
  const [choice, setup, path] = [
    chooseEngine(config.engine),
    setupOf(config),
    join(config.out, 'coverage.json'),
  ];
  const { cases } = selectCases(config, { filter });
  const build = hashOf(
    (await identifyEngine(choice, setup)).build,
    JSON.stringify([setup, config.strict]),
  );
  let map = config.cache ? readMap(path, build) : undefined;
  const kept = (map?.cases ?? []).filter(
    ({ reads, stamp }) => reads && stampOf(reads, config) === stamp,
  );
  const keptIds = new Set(kept.map(({ id }) => id));
  const missing = cases.filter(({ id }) => !keptIds.has(id));
  if (!map || missing.length > 0) {
    const bundle = await Bundle.of(choice);
    const { probes, wrappings } = findProbes(bundle);
    const known = map?.known ?? (await knownNames(config));
    const grown = (map = {
      once: new Set<number>(),
      loading: [],
      ...map,
      build,
      probes,
      known,
      cases: kept,
    });
    await bundle.withCopy(wrappings, probes.length, (copy) =>
      trace(missing, copy, config, grown, progress),
    );
    writeMap(path, map);
  }
  const byId = new Map(map.cases.map((each) => [each.id, each]));
  return { ...map, cases: cases.flatMap(({ id }) => byId.get(id) ?? []) };
}
