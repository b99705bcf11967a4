import { zipSync } from 'fflate';
import { button, dismiss, element, tell } from './elements.ts';
import { Engraver } from './engraver.ts';
import type { Download } from './protocol.ts';
import type { Draft } from './shelf.ts';

export const DOWNLOADS: Readonly<Record<Download, readonly [label: string, type: string]>> = {
  pdf: ['PDF', 'application/pdf'],
  svg: ['SVG', 'image/svg+xml'],
  midi: ['MIDI', 'audio/midi'],
  musicxml: ['MusicXML', 'application/vnd.recordare.musicxml+xml'],
};

const MAX_FILE_BYTES = 5_000_000;
/** The time that a browser is given to take a download. */
const DOWNLOAD_MS = 60_000;

/** Downloads have a worker of their own, so that typing does not stop them. */
const engraver = new Engraver();

function save(name: string, content: string | Uint8Array, type: string): void {
  const part = typeof content === 'string' ? content : new Uint8Array(content);
  const href = URL.createObjectURL(new Blob([part], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

export function downloadSource({ name, text }: Draft): void {
  save(`${name}.ly`, text, 'text/x-lilypond');
}

/** The files are named here, as a score could give them any name. Several come as one archive. */
export async function download({ name, text }: Draft, format: Download): Promise<void> {
  const [label, type] = DOWNLOADS[format];
  const cancel = (): void => {
    engraver.stop();
    dismiss();
  };
  tell(`Making the ${label}…`, button('Stop', cancel));
  const outcome = await engraver.run({ text, download: format });
  if (!outcome) return;
  const { files, messages } = outcome;
  const error = messages.find(({ severity }) => severity === 'error')?.text;
  if (files.length === 0) return tell(`No ${label} was made: ${error ?? 'the text has no music'}`);
  const numbered = Object.fromEntries(
    files.map((bytes, i) => [`${name}-${i + 1}.${format}`, bytes]),
  );
  if (files.length === 1) save(`${name}.${format}`, files[0], type);
  else save(`${name}-${format}.zip`, zipSync(numbered), 'application/zip');
  const losses = messages.flatMap(
    (each) => /^not supported: (.*) in MusicXML$/u.exec(each.text)?.[1] ?? [],
  );
  if (error) tell(`The ${label} may be incomplete: ${error}`);
  else if (losses.length > 0) tell(`Left out of the ${label}: ${losses.join('; ')}.`);
  else dismiss();
}

/** What is not UTF-8 is taken for Latin-1, as old files are. Rejects what is no text. */
export async function readDraft(file: File): Promise<Draft> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large for the playground.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.includes(0) || /\.(musicxml|xml|abc)$/iu.test(file.name)) {
    throw new Error(
      `${file.name} is not LilyPond text. The command burin-import converts other music.`,
    );
  }
  const name = file.name.replace(/(?<=.)\.[^.]*$/u, '');
  try {
    return { name, text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return { name, text: new TextDecoder('latin1').decode(bytes) };
  }
}
