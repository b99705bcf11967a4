// Against a real redis-server, which each test starts on a free port of the loopback address.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test, type TestContext } from 'vitest';
import { PACKAGE_ROOT } from '../src/installation.ts';
import { connect } from '../src/queue/protocol.ts';
import { type Call, manyCases, need, outputOf, until, Workshop } from './workshop.ts';

async function startRedis(
  context: TestContext,
  shop: Workshop,
): Promise<{ url: string; server: Call; startAgain: () => Promise<unknown> }> {
  const program = need(context, 'redis-server');
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const startAgain = async (): Promise<{ server: Call }> => {
    const server = shop.start(program, '--bind', '127.0.0.1', '--port', String(port), '--save', '');
    const printed = outputOf(server);
    await until(() => printed().includes('Ready to accept'));
    return { server };
  };
  return { url: `redis://127.0.0.1:${port}`, ...(await startAgain()), startAgain };
}

/** Each worker has a project of its own, without the corpus. */
async function startWorker(
  url: string,
  prepare?: (shop: Workshop) => void,
): Promise<{ call: Call; jobs: () => number; shop: Workshop }> {
  const shop = new Workshop();
  prepare?.(shop);
  shop.env.BURIN_FARM_QUEUE = url;
  const call = shop.farm('worker', '--jobs', '1');
  const printed = outputOf(call);
  await until(() => printed().includes('Ready'));
  return { call, shop, jobs: () => printed().split('engraving').length - 1 };
}

test('two workers give the result of the local run, from sources sent by content', async (context) => {
  const shop = new Workshop({
    ...manyCases(8, 'note slow'),
    near: '\\include "../é.ily"',
    far: 'computed far.ily',
    crash: 'crash',
  });
  shop.write('é.ily', 'rest');
  shop.write('cases/far.ily', 'dotted');
  const { url } = await startRedis(context, shop);
  const prepare = (own: Workshop): void =>
    void (own.env = { TOY_DELAY: '200', TOY_JOURNAL: own.path('journal') });
  const workers = await Promise.all([startWorker(url, prepare), startWorker(url, prepare)]);
  await shop.settle('--no-cache');
  shop.write('cases/many/0.ly', 'rest');
  await shop.farm('run', '--no-cache', '--out', 'local');
  await shop.farm('run', '--queue', url);
  expect(shop.result().cases).toEqual(
    shop.result('local').cases.map((entry) => ({ ...entry, ms: expect.any(Number) })),
  );
  expect(shop.statuses()).toMatchObject({
    near: 'passed',
    far: 'passed',
    crash: 'failed',
    'many/0': 'changed',
  });
  for (const worker of workers) {
    const engraved = worker.shop.read('journal').trim().split('\n');
    expect(engraved.filter((file) => !file.startsWith(worker.shop.root))).toEqual([]);
  }
});

test("a build gives the local files, whatever it reads of the coordinator's machine", async (context) => {
  const burin = { engine: 'burin', jobs: 1 };
  const clef = `\\markup \\override #'(font-name . "Bravura") \\char ##xE050`;
  const shop = new Workshop(
    {
      variable: '\\markup #(or (getenv "EDITION") "none")',
      beside: `#(ly:font-config-add-directory "fonts") ${clef}`,
      installed: `\\markup \\override #'(font-name . "DejaVu Math TeX Gyre") Word`,
      linked: "\\pointAndClickOn { c'1 }",
      'back\\slash': "{ c'1 }",
    },
    { ...burin, variants: { up: { transpose: 'c d', settings: 'style.ily' } } },
  );
  const font = (path) => readFileSync(`${PACKAGE_ROOT}node_modules/${path}`);
  shop.write('style.ily', '\\paper { indent = 40 }');
  shop.write('cases/fonts/deep/b.otf', font('@vexflow-fonts/bravura/bravura.otf'));
  shop.write('share/fonts/m.ttf', font('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf'));
  shop.env = { EDITION: 'urtext', XDG_DATA_HOME: shop.path('share') };
  const { url } = await startRedis(context, shop);
  await Promise.all([
    shop.farm('build', '--no-cache', '--out', 'local'),
    startWorker(url, (own) => own.write('burin-farm.config.json', JSON.stringify(burin))),
  ]);
  expect((await shop.farm('build', '--queue', url)).stdout).toContain('5 engraved, 0 failed');
  expect(shop.contents('out')).toEqual(shop.contents('local'));
  expect(shop.list('out/up')).toContain('back\\slash.pdf');
});

test('a build outlasts dropped connections, lost keys and a restart of Redis, and its keys expire', async (context) => {
  const texts = Array.from({ length: 30 }, (_, i) => [
    `p${i}`,
    `\\include "b.ily"\nslow note % ${i}`,
  ]);
  const shop = new Workshop(Object.fromEntries(texts), { cache: false });
  shop.write('cases/b.ily', 'rest');
  const { url, server, startAgain } = await startRedis(context, shop);
  const [worker] = await Promise.all([
    startWorker(url, (own) => (own.env.TOY_DELAY = '30')),
    shop.farm('build', '--out', 'local'),
  ]);
  const redis = new Redis(url, { retryStrategy: () => 50, maxRetriesPerRequest: null });
  redis.on('error', () => {});
  onTestFinished(() => redis.disconnect());
  const without = async (pattern) => redis.del('none', ...(await redis.keys(pattern)));
  const mishaps = [
    () => redis.client('KILL', 'TYPE', 'normal'),
    () => without('*:source:*'),
    () => without('*:build-*:*-*'),
    () => without('*:build-*:wait'),
    () => redis.flushall(),
    () => (server.kill('SIGKILL'), server.then(startAgain)),
  ];
  const build = shop.farm('build', '--queue', url, '--queue-wait', '60');
  for (const mishap of mishaps) {
    const jobs = worker.jobs();
    await until(() => worker.jobs() > jobs + 1);
    await mishap();
  }
  expect(await build).toMatchObject({ exitCode: 0 });
  expect(shop.contents('out')).toEqual(shop.contents('local'));
  const lives = await Promise.all((await redis.keys('*')).map((key) => redis.ttl(key)));
  expect(lives.length).toBeGreaterThan(2);
  expect(lives).not.toContain(-1);
});

test('a worker that is stopped as Redis goes away ends', async (context) => {
  const { url, server } = await startRedis(context, new Workshop());
  const { call } = await startWorker(url);
  server.kill('SIGSTOP');
  call.kill('SIGINT');
  await sleep(100);
  server.kill('SIGKILL');
  expect((await call).exitCode).toBe(0);
});

test("rediss:// sends the server's name", async () => {
  const names: string[] = [];
  const SNICallback = (name, done) => (names.push(name), done(new Error('no certificate')));
  const server = createTlsServer({ SNICallback }).listen(0, 'localhost');
  await once(server, 'listening');
  const address = `localhost:${(server.address() as AddressInfo).port}`;
  await expect(connect(`rediss://:secret@${address}`)).rejects.toThrow(
    `cannot reach Redis at ${address}`,
  );
  server.close();
  expect(names).toEqual(['localhost']);
});

test('a worker that is killed in a job loses no case', async (context) => {
  const shop = new Workshop(manyCases(4, 'note slow'));
  const { url } = await startRedis(context, shop);
  await shop.settle('--no-cache');
  const doomed = await startWorker(url, (own) => (own.env.TOY_DELAY = '600000'));
  const run = shop.farm('run', '--queue', url);
  await until(() => doomed.jobs() > 0);
  const survivor = await startWorker(url);
  doomed.call.kill('SIGKILL');
  expect(await run).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('4 passed') });
  expect(survivor.jobs()).toBe(4);
});

test('with no worker, a worker of another build, or no Redis, the run says so', async (context) => {
  const shop = new Workshop({ a: 'note slow' });
  const { url, server } = await startRedis(context, shop);
  const failure = async (): Promise<string> => {
    const { exitCode, stderr } = await shop.farm('run', '--queue', url, '--queue-wait', '0.5');
    expect(exitCode).toBe(2);
    return stderr;
  };
  expect(await failure()).toContain('no worker');
  const stranger = await startWorker(url, (own) => own.alter({ stem: 9 }));
  expect(await failure()).toContain('refuse it');
  expect(stranger.jobs()).toBe(0);

  const worker = await startWorker(url, (own) => (own.env.TOY_DELAY = '600000'));
  const interrupted = failure();
  await until(() => worker.jobs() > 0);
  server.kill('SIGKILL');
  expect(await interrupted).toContain('lost Redis');
  expect(await failure()).toContain('cannot reach Redis');
});
