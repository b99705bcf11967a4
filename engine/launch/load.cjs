// Loads the commands' bundle with V8's cache of its compiled code, which spares most of start-up.
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const { setFlagsFromString } = require('node:v8');

// Node's own code cache holds only under V8's default flags, so what most runs need is loaded now.
require('node:os');
require('node:zlib');

// A run is short and its time is spread over thousands of functions. V8's optimiser spends more on
// inlining them than it saves. The cache holds only under the flags that it was made with, so they
// are set first.
setFlagsFromString(
  '--max-inlined-bytecode-size-cumulative=0 --no-turbo-loop-peeling --semi-space-growth-factor=4',
);
// One object that is born old keeps its whole compilation alive until the next full collection.
setFlagsFromString('--no-allocation-site-pretenuring');
// The thread of --watch is started with another value.
setFlagsFromString('--min-semi-space-size=0');

// Stacks and CPU profiles need the names that the usual bundle has lost.
const readable = `${__dirname}/commands.debug.js`;
const needsNames = process.argv.some((arg) => /debug$|dump-cpu-profile$/.test(arg));
const bundle = needsNames && existsSync(readable) ? readable : `${__dirname}/commands.js`;

function readCache() {
  try {
    return readFileSync(`${bundle}.cache`);
  } catch {
    return undefined;
  }
}

// The bundle is ASCII, and is a function. V8 passes over a cache that another version made.
const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: readCache(),
});
module.exports = { script, bundle, commands: script.runInThisContext()(require, __filename) };
