// Bundles the library, the command and the pool's worker. Packages stay outside, and load on use.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

rmSync(new URL('dist', import.meta.url), { recursive: true, force: true });

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: {
    index: 'src/index.ts',
    'burin-farm': 'src/cli/main.ts',
    'bench-sample': 'src/bench/sample.ts',
    'coverage-bridge': 'src/coverage/bridge.ts',
    'mutation-host': 'src/mutation/host.ts',
    'pool-thread': 'src/pool/thread.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
});

// Burin's commands are CommonJS, and what times them must not add the start-up of ES modules.
await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/bench/command.ts'],
  outfile: 'dist/bench-command.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
});

execSync('npx tsc -p tsconfig.types.json', {
  cwd: new URL('.', import.meta.url),
  stdio: 'inherit',
});
