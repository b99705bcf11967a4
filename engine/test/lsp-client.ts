import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import type { Diagnostic, Position, ShowDocumentParams } from 'vscode-languageserver';
import {
  type ProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
  createProtocolConnection,
} from 'vscode-languageserver/node';
import { type Desk, commandPath } from './desk.ts';

/** Waits for a check to pass. The limit is only for a machine that is very busy. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 120_000, interval: 20 });
}

/** Plays the editor to a real `burin lsp`. */
export class Editor {
  readonly shown: ShowDocumentParams[] = [];
  readonly logged: string[] = [];
  readonly connection: ProtocolConnection;
  readonly exit: Promise<number | null>;
  private readonly diagnostics = new Map<string, Diagnostic[]>();
  private readonly texts = new Map<string, string>();
  private version = 0;

  constructor(
    readonly desk: Desk,
    flags: readonly string[] = [],
  ) {
    const server = spawn(process.execPath, [commandPath('burin'), 'lsp', '--stdio', ...flags], {
      cwd: desk.folder,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.exit = new Promise((done) => server.on('exit', done));
    onTestFinished(() => void server.kill());
    const connection = (this.connection = createProtocolConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    ));
    connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      this.diagnostics.set(uri, diagnostics);
    });
    connection.onNotification('window/logMessage', ({ message }) => void this.logged.push(message));
    connection.onNotification('$/logTrace', ({ message }) => void this.logged.push(message));
    connection.onRequest('window/showDocument', (params: ShowDocumentParams) => {
      this.shown.push(params);
      return { success: true };
    });
    connection.listen();
  }

  async start(): Promise<this> {
    const capabilities = {
      window: { showDocument: { support: true } },
      textDocument: { hover: { contentFormat: ['markdown'] } },
    };
    await this.connection.sendRequest('initialize', {
      capabilities,
      trace: 'messages',
      rootUri: this.uri('.'),
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  uri(name: string): string {
    return name.startsWith('untitled:') ? name : pathToFileURL(this.desk.path(name)).href;
  }

  /** Opens a file, or replaces its text. Nothing is saved. */
  type(name: string, text: string = this.desk.read(name)): void {
    const textDocument = { uri: this.uri(name), version: ++this.version };
    const [method, params] = this.texts.has(name)
      ? ['didChange', { textDocument, contentChanges: [{ text }] }]
      : ['didOpen', { textDocument: { ...textDocument, languageId: 'lilypond', text } }];
    this.texts.set(name, text);
    void this.connection.sendNotification(`textDocument/${method}`, params);
  }

  close(name: string): void {
    this.texts.delete(name);
    const textDocument = { uri: this.uri(name) };
    void this.connection.sendNotification('textDocument/didClose', { textDocument });
  }

  /** Where some words first stand in an open file. */
  at(name: string, words: string): { textDocument: { uri: string }; position: Position } {
    const text = this.texts.get(name) ?? '';
    const lines = text.slice(0, text.indexOf(words)).split('\n');
    const position = { line: lines.length - 1, character: lines[lines.length - 1].length };
    return { textDocument: { uri: this.uri(name) }, position };
  }

  ask(method: string, name: string, words: string = '', more: object = {}): Promise<unknown> {
    const params = { ...this.at(name, words), ...more };
    return this.connection.sendRequest(`textDocument/${method}`, params);
  }

  /** As `LINE:START-END MESSAGE`, counted from 0. Nothing until the server has said something. */
  problems(name: string): string[] | undefined {
    return this.diagnostics
      .get(this.uri(name))
      ?.map(
        ({ range: { start, end }, message }) =>
          `${start.line}:${start.character}-${end.character} ${message}`,
      );
  }
}
