// Starts the threads of one compilation, and tells it when one has ended. The compilation cannot
// learn that itself: it never returns to its event loop, and a thread that runs out of memory says nothing.
const { Worker, parentPort } = require('node:worker_threads');

parentPort.on('message', ({ task, limits }) => {
  const { port, signals, reason } = task;
  const fail = (error) => {
    const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
    new TextEncoder().encodeInto(isFull ? 'out of memory' : String(error.message), reason);
  };
  const end = () => {
    Atomics.store(signals.hasEnded, 0, 1);
    Atomics.add(signals.answers, 0, 1);
    Atomics.notify(signals.answers, 0);
  };
  try {
    const options = { workerData: task, transferList: [port], resourceLimits: limits };
    new Worker(`${__dirname}/worker.cjs`, options).on('error', fail).on('exit', end);
  } catch (error) {
    fail(error);
    end();
  }
});
