import type { FileResult } from '../result.ts';
import { builtIn } from '../node/built-ins.ts';

/** Adds V8's CPU profile of the work to its files. */
export function withCpuProfile(name: string, work: () => FileResult): FileResult {
  const inspector = builtIn('node:inspector');
  const session = new inspector.Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.start');
  const result = work();
  const files = [...result.files];
  // Within one thread the inspector answers at once.
  session.post('Profiler.stop', (error, answer) => {
    if (error) throw error;
    const bytes = Buffer.from(JSON.stringify(answer.profile));
    files.push({ name: `${name}.cpuprofile`, format: 'json', bytes });
  });
  session.disconnect();
  return { ...result, files };
}
