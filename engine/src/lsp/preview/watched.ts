import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { BroadcastChannel } from 'node:worker_threads';
import { problemsAmong } from '../engraving.ts';
import { Preview, type Showing } from './server.ts';

/** EDITOR usually needs a terminal, and this one is taken. So only these count here. */
function openInEditor(link: string): boolean {
  if (!process.env.LYEDITOR && !process.env.XEDITOR) return false;
  const command = fileURLToPath(new URL('burin.cjs', import.meta.url));
  spawn(process.execPath, [command, `--open-link=${link}`], {
    stdio: ['ignore', 'ignore', 'inherit'],
  }).on('error', () => {});
  return true;
}

/** Shows each `Showing` that a thread sends on a channel. Gives the address. */
export function previewWatched(channel: string): Promise<string> {
  const preview = new Preview((_, link) => openInEditor(link));
  new BroadcastChannel(channel).onmessage = (event) => {
    const showing = (event as { data: Showing }).data;
    preview.show({ ...showing, diagnostics: problemsAmong(showing.diagnostics) }, '.');
  };
  preview.showWorking();
  return preview.start();
}
