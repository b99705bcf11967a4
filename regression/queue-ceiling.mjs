// Measures what a coordinator costs: `node regression/queue-ceiling.mjs [CASES]`. It builds that
// many pieces on eight workers, with an engraver that does nothing, through a Redis of its own.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { execa } from 'execa';
import { buildLibrary, loadConfig } from '../harness/dist/index.js';

const [CASES, WORKERS, STEPS] = [Number(process.argv[2] ?? 100_000), 8, 10];
const FARM = fileURLToPath(new URL('../harness/dist/burin-farm.js', import.meta.url));
const TOY = `import { parse } from 'node:path';
export default {
  identify: async () => ({ name: 'Toy', version: '1', build: '1' }),
  async *engrave({ files: [file] }) {
    const files = [{ name: parse(file).name + '.pdf', bytes: new Uint8Array(1000) }];
    yield { pages: [], signature: [], files, log: '', diagnostics: [], counters: {}, ms: 0, reads: [] };
  },
};`;

const home = mkdtempSync(join(tmpdir(), 'burin-ceiling-'));
const [corpus, out, engine] = ['cases', 'out', 'toy.mjs'].map((name) => join(home, name));
const started = [];

async function start(program, args, greeting) {
  const child = execa(program, args, { cwd: home, reject: false, buffer: false, stderr: 'ignore' });
  started.push(child);
  await new Promise((ready, fail) => {
    child.stdout.on('data', (text) => text.includes(greeting) && ready());
    void child.then(() => fail(new Error(`${program} has ended`)));
  });
}

async function startQueue() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  await start('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], 'Ready');
  const url = `redis://127.0.0.1:${port}`;
  const call = [FARM, 'worker', '--queue', url, '--engine', engine, '--jobs', '1'];
  await Promise.all(Array.from({ length: WORKERS }, () => start(process.execPath, call, 'Ready')));
  return url;
}

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
let before;

/** The processor time since the last line, and the heap that is in use. */
function report(label) {
  const { user, system } = process.cpuUsage(before);
  collect();
  const { heapUsed, rss } = process.memoryUsage();
  const [heap, resident] = [heapUsed, rss].map((bytes) => Math.round(bytes / 2 ** 20));
  const seconds = ((user + system) / 1e6).toFixed(1);
  console.log(`${label}: ${seconds} s of CPU, ${heap} MB of heap, ${resident} MB resident`);
  before = process.cpuUsage();
}

try {
  writeFileSync(engine, TOY);
  for (let i = 0; i < CASES; i++) {
    const folder = join(corpus, `${Math.floor(i / 1000)}`);
    if (i % 1000 === 0) mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${i}.ly`), `% ${i}\n`);
  }
  const queue = { url: await startQueue(), waitSeconds: 60 };
  let done = 0;
  const progress = {
    start: () => report('sources found'),
    advance: () => ++done % Math.ceil(CASES / STEPS) === 0 && report(`${done} cases`),
    stop() {},
  };
  before = process.cpuUsage();
  const config = loadConfig({ corpus, out, engine, cache: false, strict: false });
  const { pieces } = await buildLibrary(config, { queue, progress });
  report(`${pieces.filter(({ files }) => files.length > 0).length} pieces published`);
} finally {
  for (const child of started) child.kill('SIGKILL');
  await Promise.all(started);
  rmSync(home, { recursive: true, force: true });
}
