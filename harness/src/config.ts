import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import type { Setup } from './adapters/adapter.ts';
import { parseConfig } from './config-text.ts';
import { FarmError } from './errors.ts';
import { readIfPresent } from './store/files.ts';

const CONFIG_FILE = 'burin-farm.config.json';
/** The longest wait that a timer can hold, in seconds. */
const MAX_TIMEOUT = 2_000_000;

const path = z.string().min(1);

const dotsPerInch = z.number().min(10).max(1200);
const optionTable = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
const formats = z.array(z.enum(['pdf', 'png', 'svg'])).min(1);

export const IMPORTS = ['musicxml', 'abc', 'midi'] as const;
export type Import = (typeof IMPORTS)[number];

const PITCH = String.raw`(?:[a-g](?:is|isis|es|eses)?|[ae]s(?:es)?)(?:'*|,*)`;
/** It names a folder, on any system. */
const VARIANT_NAME = /^(?![. ])[^\p{Cc}<>:"/\\|?*]+(?<![. ])$/u;

const variantSchema = z.strictObject({
  formats: formats.optional(),
  options: optionTable.optional(),
  resolution: dotsPerInch.optional(),
  /** Read after the config's own. */
  settings: path.optional(),
  transpose: z
    .string()
    .regex(
      new RegExp(String.raw`^\s*${PITCH}\s+${PITCH}\s*$`),
      `give two pitches as for \\transpose, by their Dutch names, such as "bes c'"`,
    )
    .optional(),
});

const variantTable = z.record(z.string(), variantSchema).superRefine((all, context) => {
  for (const name of Object.keys(all).filter((each) => !VARIANT_NAME.test(each)))
    context.addIssue({
      code: 'custom',
      path: [name],
      message: 'this cannot be the name of a folder',
    });
});

const configSchema = z.strictObject({
  corpus: path.default('.'),
  baselines: path.default('baselines'),
  out: path.default('burin-farm-out'),
  /** A folder, or false for none. */
  cache: z.union([path, z.literal(false)]).default('.burin-cache'),
  /** Where the summaries of runs and benchmarks are kept, or false for nowhere. */
  history: z.union([path, z.literal(false)]).default('.burin-history'),
  engine: path.default('burin'),
  jobs: z.int().min(1).max(1024).default(availableParallelism),
  /** Seconds and megabytes for each case. */
  timeout: z.number().positive().max(MAX_TIMEOUT).default(120),
  memory: z.int().min(16).default(2048),
  resolution: dotsPerInch.default(101),
  include: z.array(path).default([]),
  settings: path.optional(),
  options: optionTable.default({}),
  exclude: z.array(path).default([]),
  /** Whether a warning that a case does not expect fails it. */
  strict: z.boolean().default(false),
  /** The share by which a work counter may rise. */
  workTolerance: z.number().nonnegative().default(0.1),
  // The rest is for `build`.
  formats: formats.optional(),
  variants: variantTable.optional(),
  /** The kinds of source that are taken beside LilyPond's. */
  import: z.array(z.enum(IMPORTS)).optional(),
  keepLastGood: z.boolean().optional(),
});

/** All its paths are absolute. */
export type Config = Omit<z.infer<typeof configSchema>, 'history'> & {
  history?: string | false;
  /** The caller named `baselines`, which then count before those that a run has recorded. */
  namesBaselines?: boolean;
};

function validate(values: unknown, source: string): Config {
  const parsed = configSchema.safeParse(values);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path: at, message }) => [...at, message].join(': '));
  throw new FarmError(`${source}: ${faults.join('; ')}`);
}

/** The engraver's options that the farm sets itself, each with the key that it takes them from. */
const OWN_OPTIONS = { 'include-settings': 'settings', resolution: 'resolution' } as const;

/** Makes `-d include-settings=FILE` mean `--settings FILE`, and so on. */
function lifted<Values>(values: Values, source: string): Values {
  const { options, ...rest } = (values ?? {}) as Record<string, unknown>;
  if (typeof options !== 'object' || !options) return values;
  const left: Record<string, unknown> = { ...options };
  const own = Object.entries(OWN_OPTIONS).filter(([option]) => option in left);
  for (const [option, key] of own) {
    if (rest[key] !== undefined && rest[key] !== left[option])
      throw new FarmError(`${source}: give either ${key} or the option ${option}, not both`);
    rest[key] = left[option];
    delete left[option];
  }
  return own.length > 0 ? ({ ...rest, options: left } as Values) : values;
}

/** A variant may name its settings or its resolution as an option too. */
function liftedWithVariants(values: unknown, source: string): unknown {
  const top = lifted(values, source);
  const named = z.object({ variants: z.record(z.string(), z.unknown()) }).safeParse(top).data;
  if (!named) return top;
  const variants = Object.entries(named.variants).map(([name, own]) => [name, lifted(own, source)]);
  return { ...(top as object), variants: Object.fromEntries(variants) };
}

function anchored(config: Config, folder: string): Config {
  const at = (name: string): string => resolve(folder, name);
  const { corpus, baselines, out, cache, engine, include, variants } = config;
  const found = (settings: string | undefined): string | undefined =>
    settings &&
    ([folder, ...include.map(at)].map((each) => resolve(each, settings)).find(existsSync) ??
      at(settings));
  return {
    ...config,
    corpus: at(corpus),
    baselines: at(baselines),
    out: at(out),
    cache: cache && at(cache),
    history: config.history && at(config.history),
    engine: /[/\\]|\.[cm]?js$/.test(engine) ? at(engine) : engine,
    include: include.map(at),
    settings: found(config.settings),
    ...(variants && {
      variants: Object.fromEntries(
        Object.entries(variants).map(([name, own]) => [
          name,
          { ...own, settings: found(own.settings) },
        ]),
      ),
    }),
  };
}

function readConfigFile(file: string | undefined): Config {
  const place = resolve(file ?? CONFIG_FILE);
  const bytes = readIfPresent(place);
  if (!bytes && file) throw new FarmError(`cannot find the config file ${file}`);
  const values = bytes ? parseConfig(bytes, place) : {};
  return anchored(validate(liftedWithVariants(values, place), place), dirname(place));
}

/** The defaults, under the config file, under `overrides`. */
export function loadConfig(asked: Partial<Config> = {}, file?: string): Config {
  const base = readConfigFile(file);
  const overrides = lifted(asked, 'bad option');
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
  const config = anchored(validate(merged, 'bad option'), process.cwd());
  return overrides.baselines === undefined ? config : { ...config, namesBaselines: true };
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
