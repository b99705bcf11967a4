import { availableParallelism } from 'node:os';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import type { Setup } from './adapters/adapter.ts';
import { FarmError } from './errors.ts';
import { parseJson, readIfPresent } from './store/files.ts';

const CONFIG_FILE = 'burin-farm.config.json';
/** The longest wait that a timer can hold, in seconds. */
const MAX_TIMEOUT = 2_000_000;

const path = z.string().min(1);

const configSchema = z.strictObject({
  corpus: path.default('.'),
  baselines: path.default('baselines'),
  out: path.default('burin-farm-out'),
  /** A folder, or false for none. */
  cache: z.union([path, z.literal(false)]).default('.burin-cache'),
  engine: path.default('burin'),
  jobs: z.int().min(1).max(1024).default(availableParallelism),
  /** Seconds and megabytes for each case. */
  timeout: z.number().positive().max(MAX_TIMEOUT).default(120),
  memory: z.int().min(16).default(2048),
  resolution: z.number().min(10).max(1200).default(101),
  include: z.array(path).default([]),
  settings: path.optional(),
  options: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).default({}),
  exclude: z.array(path).default([]),
  /** Whether a warning that a case does not expect fails it. */
  strict: z.boolean().default(false),
  /** The share by which a work counter may rise. */
  workTolerance: z.number().nonnegative().default(0.1),
});

/** All its paths are absolute. */
export type Config = z.infer<typeof configSchema>;

function validate(values: unknown, source: string): Config {
  const parsed = configSchema.safeParse(values);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path: at, message }) => [...at, message].join(': '));
  throw new FarmError(`${source}: ${faults.join('; ')}`);
}

function anchored(config: Config, folder: string): Config {
  const at = (name: string): string => resolve(folder, name);
  const { corpus, baselines, out, cache, engine, include, settings } = config;
  return {
    ...config,
    corpus: at(corpus),
    baselines: at(baselines),
    out: at(out),
    cache: cache && at(cache),
    engine: /[/\\]|\.[cm]?js$/.test(engine) ? at(engine) : engine,
    include: include.map(at),
    settings: settings && at(settings),
  };
}

function readConfigFile(file: string | undefined): Config {
  const place = resolve(file ?? CONFIG_FILE);
  const bytes = readIfPresent(place);
  if (!bytes && file) throw new FarmError(`cannot find the config file ${file}`);
  const values = bytes ? parseJson(bytes.toString().replace(/^\uFEFF/, '')) : {};
  if (values === undefined) throw new FarmError(`${place} is not JSON`);
  return anchored(validate(values, place), dirname(place));
}

/** The defaults, under the config file, under `overrides`. */
export function loadConfig(overrides: Partial<Config> = {}, file?: string): Config {
  const base = readConfigFile(file);
  const given = Object.entries(overrides).filter(
    ([name, value]) => value !== undefined && name in configSchema.shape,
  );
  // The file's `strict` and `exclude` speak of its own corpus.
  const isOwnCorpus = resolve(overrides.corpus ?? base.corpus) === base.corpus;
  const merged = {
    ...base,
    ...(!isOwnCorpus && { strict: false, exclude: [] }),
    ...Object.fromEntries(given),
    options: { ...base.options, ...overrides.options },
  };
  return anchored(validate(merged, 'bad option'), process.cwd());
}

export function setupOf({
  corpus,
  include,
  settings,
  options,
  resolution,
  timeout,
  memory,
}: Config): Setup {
  if (settings && !readIfPresent(settings))
    throw new FarmError(`cannot find the settings file ${settings}`);
  return {
    root: corpus,
    includePaths: include,
    settings,
    options,
    resolution,
    timeoutSeconds: timeout,
    memoryMb: memory,
  };
}
