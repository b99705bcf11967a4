// Engraves a sample in every format, and keeps the code that V8 compiled for it.
const { existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

async function warmUp(loader) {
  const { script, bundle, commands } = require(loader);
  const folder = mkdtempSync(join(tmpdir(), 'burin-'));
  const sample = join(__dirname, 'warm-up.ly');
  await commands.run('burin', [
    '-lNONE',
    '-fpdf,png,svg',
    '-ddump-signatures',
    '-o',
    folder,
    sample,
  ]);
  rmSync(folder, { recursive: true });
  writeFileSync(`${bundle}.${process.pid}`, script.createCachedData());
  renameSync(`${bundle}.${process.pid}`, `${bundle}.cache`);
}

const loader = join(__dirname, '..', 'dist', 'load.cjs');
if (existsSync(loader)) {
  warmUp(loader).catch((error) => console.warn(`Burin will start slowly: ${error.message}`));
}
