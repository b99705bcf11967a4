// Against a real redis-server, which each test starts on a free port of the loopback address.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { expect, test, type TestContext } from 'vitest';
import { PACKAGE_ROOT } from '../src/installation.ts';
import { type Call, manyCases, need, outputOf, until, Workshop } from './workshop.ts';

async function startRedis(
  context: TestContext,
  shop: Workshop,
): Promise<{ url: string; server: Call }> {
  const program = need(context, 'redis-server');
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = shop.start(program, '--bind', '127.0.0.1', '--port', String(port), '--save', '');
  const printed = outputOf(server);
  await until(() => printed().includes('Ready to accept'));
  return { url: `redis://127.0.0.1:${port}`, server };
}

/** Each worker has a project of its own, without the corpus. */
async function startWorker(
  url: string,
  prepare?: (shop: Workshop) => void,
): Promise<{ call: Call; jobs: () => number; shop: Workshop }> {
  const shop = new Workshop();
  prepare?.(shop);
  const call = shop.farm('worker', '--queue', url, '--jobs', '1');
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

test("a case that reads a variable gets the coordinator's, and a font folder travels", async (context) => {
  const burin = { engine: 'burin', jobs: 1 };
  const font = `#(ly:font-config-add-directory "fonts") \\markup \\override #'(font-name . "Bravura") \\char ##xE050`;
  const shop = new Workshop({ variable: '\\markup #(or (getenv "EDITION") "none")', font }, burin);
  shop.write(
    'cases/fonts/deep/b.otf',
    readFileSync(`${PACKAGE_ROOT}node_modules/@vexflow-fonts/bravura/bravura.otf`),
  );
  shop.env.EDITION = 'urtext';
  const { url } = await startRedis(context, shop);
  await shop.settle('--no-cache');
  await startWorker(url, (own) => own.write('burin-farm.config.json', JSON.stringify(burin)));
  await shop.farm('run', '--queue', url);
  expect(shop.statuses()).toEqual({ variable: 'passed', font: 'passed' });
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
