// Engraving happens here, so that typing never waits for it.
import { engrave } from './burin.js';

addEventListener('message', async ({ data: source }) => {
  try {
    const { pages, diagnostics } = await engrave(source);
    postMessage({ svgs: pages.map(({ svg }) => svg), diagnostics });
  } catch (error) {
    postMessage({ svgs: [], diagnostics: [{ severity: 'error', message: error.message }] });
  }
});
