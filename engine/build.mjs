// Bundles the engraver into engine/dist. With --fast: only what running it needs, with source maps.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const common = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  bundle: true,
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'error',
  alias: { fflate: 'fflate/browser' },
};

await Promise.all([
  build({ ...common, entryPoints: ['src/node/index.ts'], format: 'esm', outfile: 'dist/node.js' }),
  build({
    ...common,
    entryPoints: ['src/cli/command.ts'],
    format: 'cjs',
    outfile: 'dist/burin.cjs',
    logLevel: 'silent',
    banner: {
      js: "#!/usr/bin/env node\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;",
    },
    define: { 'import.meta.url': 'moduleUrl' },
  }),
]).catch(() => process.exit(1));
