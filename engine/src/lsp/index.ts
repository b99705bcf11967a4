// A bundle of its own, which the commands load only for `burin lsp` and `--serve`.
export { performTasks } from './engraving.ts';
export { previewWatched } from './preview/watched.ts';
export { serveEditor } from './server.ts';
