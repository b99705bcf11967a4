// Loads the commands' bundle with V8's cache of its compiled code, which spares most of start-up.
const fs = require('node:fs');
const { cachedDataVersionTag, setFlagsFromString } = require('node:v8');
const { Script } = require('node:vm');

// Every run needs these. Once a flag is set, Node's own cache of their code no longer holds.
require('node:module');
require('node:perf_hooks');

// A run is short and its time is spread over thousands of functions, so V8's optimiser spends more on
// inlining than it saves, but for functions as small as a grob's accessors. The cache holds only under
// the flags that it was made with, so they are set first.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=0 --max-inlined-bytecode-size-small=90');
setFlagsFromString('--no-turbo-loop-peeling --semi-space-growth-factor=4');
// One object that is born old keeps its whole compilation alive until the next full collection.
setFlagsFromString('--no-allocation-site-pretenuring');
// The thread of --watch is started with another value.
setFlagsFromString('--min-semi-space-size=0');

// Stacks and CPU profiles need the names that the usual bundle has lost.
const readable = `${__dirname}/commands.debug.js`;
const needsNames = process.argv.some((arg) => /debug$|dump-cpu-profile$/.test(arg));
const bundle = needsNames && fs.existsSync(readable) ? readable : `${__dirname}/commands.js`;

// The bundle is ASCII, and is a function. Its last line is a hash of the rest.
const source = fs.readFileSync(bundle, 'latin1');
const hash = source.slice(source.lastIndexOf(' ') + 1, -1);

// V8 compares only the length of the source, so each build has its own cache. So has each Node and
// each set of flags, or two that are used in turn would keep replacing one another's.
const hasOwnFlags = process.execArgv.length > 0 || Boolean(process.env.NODE_OPTIONS);
const runtime = hasOwnFlags ? cachedDataVersionTag() : `${process.version}-${process.arch}`;
const cache = `${__dirname}/${hash}-${runtime}.cache`;

function readCache() {
  try {
    return fs.readFileSync(cache);
  } catch {
    return undefined;
  }
}

const script = new Script(source, { filename: bundle, cachedData: readCache() });
const commands = script.runInThisContext()(require, __filename);

/** Engraves a sample in every format, and keeps the code that V8 compiled for it. */
async function makeCache() {
  fs.accessSync(__dirname, fs.constants.W_OK);
  const folder = fs.mkdtempSync(`${require('node:os').tmpdir()}/burin-`);
  const draft = `${__dirname}/${process.pid}.cache`;
  try {
    const flags = ['-lNONE', '-fpdf,png,svg', '-ddump-signatures', '-o', folder];
    await commands.run('burin', [...flags, `${__dirname}/../launch/warm-up.ly`]);
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, cache);
  } finally {
    fs.rmSync(folder, { recursive: true });
    fs.rmSync(draft, { force: true });
  }
}

/** Runs a command, and gives its exit status. Where no cache can be made, it just starts slowly. */
async function start(name, args) {
  const isCached = script.cachedDataRejected === false;
  if (!isCached && bundle !== readable) await makeCache().catch(() => {});
  return commands.run(name, args);
}

module.exports = { commands, makeCache, start };
