// Bundles the engraver into engine/dist. With --fast it makes only what Node needs to run it.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const isFast = process.argv.includes('--fast');

const NOTICE = `/*! Burin's engraver. Copyright (c) 2026 The Burin authors; parts follow GNU LilyPond, by the
LilyPond authors. SPDX-License-Identifier: GPL-3.0-or-later. NO WARRANTY. The licence and the source are
in the folder engine/ of the package burin. */`;

const common = {
  banner: { js: NOTICE },
  absWorkingDir: process.cwd(),
  bundle: true,
  target: 'node20',
  sourcesContent: false,
  logLevel: 'error',
};

const library = {
  ...common,
  entryPoints: { node: 'src/node/index.ts' },
  platform: 'node',
  format: 'esm',
  sourcemap: true,
  outdir: 'dist',
};

/** One function that launch/load.cjs compiles and calls. */
const commands = {
  ...common,
  entryPoints: { commands: 'src/cli/index.ts' },
  platform: 'node',
  format: 'iife',
  globalName: 'commands',
  minify: !isFast,
  outdir: 'dist',
  define: { 'import.meta.url': 'moduleUrl' },
  banner: {
    js: `${NOTICE}(function (require, path) { const moduleUrl = require('node:url').pathToFileURL(path).href;`,
  },
  footer: { js: 'return commands; })' },
};

/** Loaded only for a file that is not `.ly`. */
const importers = {
  ...common,
  entryPoints: ['src/importers/index.ts'],
  platform: 'node',
  packages: 'external',
  outfile: 'dist/importers.cjs',
};

/** The language server and the preview. The commands load it only when asked for those. */
const server = {
  ...common,
  entryPoints: { lsp: 'src/lsp/index.ts' },
  platform: 'node',
  format: 'cjs',
  minify: !isFast,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: `${NOTICE}const moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
  external: ['vscode-languageserver', 'vscode-languageserver-textdocument'],
};

const browser = {
  ...common,
  entryPoints: { burin: 'src/browser/index.ts' },
  target: 'es2023',
  format: 'esm',
  minify: true,
  outdir: 'dist/playground',
};

/** The page and its worker share the engraver, which the editor needs for its names. */
const playground = {
  ...browser,
  entryPoints: ['playground/playground.ts', 'playground/worker.ts'],
  splitting: true,
  metafile: true,
};

/** The licences of the packages that a bundle holds. */
function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
}

/** The font packages, with those of their files that the engraver reads, and their licences. */
const FONT_FILES = {
  '@vexflow-fonts/bravura': /\.otf$|metadata|LICENSE/,
  '@vexflow-fonts/leland': /\.otf$|LICENSE/,
  '@vexflow-fonts/edwin': /\.otf$|LICENSE/,
  '@fontsource/arimo': /-[47]00-\w+\.woff$|LICENSE/,
  '@fontsource/cousine': /\.woff$|LICENSE/,
  '@fontsource/tinos': /\.woff$|LICENSE/,
  harfbuzzjs: /harfbuzz\.wasm$|LICENSE/,
  'dejavu-fonts-ttf':
    /DejaVu(Serif|Sans)(Mono|Condensed)?(-(Bold)?(Italic|Oblique)?)?\.ttf$|LICENSE/,
};

async function buildPlayground() {
  rmSync('dist/playground', { recursive: true, force: true });
  const [{ metafile }] = await Promise.all([build(playground), build(browser)]);
  writeFileSync('dist/playground/LICENSES-OF-PACKAGES', licencesOf(metafile).join('\n\n'));
  for (const name of ['index.html', 'playground.css'])
    copyFileSync(`playground/${name}`, `dist/playground/${name}`);
  copyFileSync('LICENSE', 'dist/playground/LICENSE');
  for (const [name, wanted] of Object.entries(FONT_FILES)) {
    const filter = (path) => wanted.test(path) || statSync(path).isDirectory();
    cpSync(`../node_modules/${name}`, `dist/playground/fonts/${name}`, { recursive: true, filter });
  }
}

function writeLaunchers() {
  const load = `require('./load.cjs')`;
  const { bin } = JSON.parse(readFileSync('../package.json', 'utf8'));
  for (const [name, path] of Object.entries(bin)) {
    if (!path.startsWith('engine/')) continue;
    const run = `${load}.start('${name}', process.argv.slice(2)).then(process.exit);`;
    writeFileSync(`../${path}`, `#!/usr/bin/env node\n${run}\n`);
    chmodSync(`../${path}`, 0o755);
  }
  writeFileSync('dist/worker.cjs', `${load}.commands.serve();\n`);
  const port = `require('node:worker_threads').parentPort`;
  writeFileSync('dist/lsp-worker.cjs', `require('./lsp.cjs').performTasks(${port});\n`);
  for (const name of ['load.cjs', 'overseer.cjs']) copyFileSync(`launch/${name}`, `dist/${name}`);
}

/**
 * The loader reads the bundle as Latin-1, and esbuild leaves regular expressions as they are. It
 * names the code cache after the hash in the last line.
 */
function sealBundle(path) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escape);
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 12);
  writeFileSync(path, `${text}// ${hash}\n`);
}

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`);
const readable = {
  ...commands,
  entryPoints: { 'commands.debug': 'src/cli/index.ts' },
  minify: false,
};
const bundles = isFast ? [library, commands] : [library, commands, readable];
rmSync('dist/commands.debug.js', { force: true });
await Promise.all([...bundles, importers, server].map((bundle) => build(bundle))).catch(() =>
  process.exit(1),
);
for (const { entryPoints } of bundles.slice(1)) sealBundle(`dist/${Object.keys(entryPoints)}.js`);
writeLaunchers();
if (!isFast) {
  const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
  node('launch/warm-up.cjs');
  node('../node_modules/typescript-native/bin/tsc', '-p', 'tsconfig.types.json');
  await buildPlayground();
}
