// A lock is a listening socket, so that the system frees it however its holder dies.
import { once } from 'node:events';
import { existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode, FarmError } from '../errors.ts';
import { hashOf } from './files.ts';

/**
 * The bytes of a socket's address on Linux. Node 20 fills a shorter one up with zeros and Node 24
 * does not, which would give the two a lock each.
 */
const ADDRESS_LENGTH = 108;

function addressOf(folder: string): string {
  const name = `burin-farm-${hashOf(realpathSync(folder))}`;
  if (process.platform === 'linux') return `\0${name}`.padEnd(ADDRESS_LENGTH, '\0');
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), name);
}

async function listen(address: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).listen(address);
  try {
    await once(server, 'listening');
    return server.unref();
  } catch (error) {
    if (errorCode(error) === 'EADDRINUSE') return undefined;
    throw error;
  }
}

async function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  const answered = await once(socket, 'connect').catch(() => undefined);
  socket.destroy();
  return answered !== undefined;
}

/** Only a socket that is a file can outlive its holder. */
async function isLeftOver(address: string): Promise<boolean> {
  return address.startsWith('/') && !(await answers(address));
}

/** Asks without taking the lock, so that nobody is turned away by the question. */
export async function isLocked(folder: string): Promise<boolean> {
  return existsSync(folder) && answers(addressOf(folder));
}

/** Does `work` as the only farm on this machine that writes to `folder`. */
export async function withLock<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  const address = addressOf(folder);
  let lock = await listen(address);
  if (!lock && (await isLeftOver(address))) {
    rmSync(address, { force: true });
    lock = await listen(address);
  }
  if (!lock) throw new FarmError(`another burin-farm is using ${folder}; wait for it to finish`);
  try {
    return await work();
  } finally {
    await once(lock.ref().close(), 'close');
  }
}
