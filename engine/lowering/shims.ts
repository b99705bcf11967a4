// In the commands' bundle these stand in for modules of Node's that take milliseconds to load.

export function createRequire(): NodeJS.Require {
  return require;
}

function now(): number {
  return 1000 * process.uptime();
}

export { now as 'performance.now' };
