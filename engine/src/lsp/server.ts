import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type Hover,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection } from 'vscode-languageserver/node';
import { VERSION } from '../base/index.ts';
import { hoverAt } from '../language/index.ts';
import { realPath } from '../node/file-host.ts';
import type { FileOptions } from '../result.ts';
import {
  LEGEND,
  asMarkdown,
  completions,
  indentation,
  outline,
  semanticTokens,
} from './answers.ts';
import {
  type Search,
  type Spot,
  definition,
  occurrences,
  references,
  renamable,
  rename,
} from './navigation.ts';
import { EditorPreview, PREVIEW_COMMAND } from './preview/editor.ts';
import { Scores } from './scores.ts';
import type { TextFile } from './text-file.ts';
import { Workspace } from './workspace.ts';

/** In milliseconds: how long a hover waits for the music to be played. */
const HOVER_PATIENCE = 8000;
/** How many of the times that a note is played are listed. */
const MAX_PLAYINGS = 6;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['\\', '.'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n', moreTriggerCharacter: ['}'] },
  codeActionProvider: { codeActionKinds: ['source'] },
  executeCommandProvider: { commands: [PREVIEW_COMMAND] },
};

interface AboutFile {
  readonly textDocument: { readonly uri: string };
}

class Server {
  private readonly workspace: Workspace;
  private readonly search: Search;
  private readonly scores: Scores;
  private readonly preview: EditorPreview;
  private client: ClientCapabilities = {};

  constructor(
    private readonly connection: Connection,
    given: FileOptions,
  ) {
    this.workspace = new Workspace(given);
    this.search = {
      workspace: this.workspace,
      warn: (message) =>
        void connection.sendNotification('window/showMessage', {
          type: MessageType.Warning,
          message,
        }),
    };
    this.scores = new Scores(this.workspace, connection);
    this.preview = new EditorPreview(connection, this.workspace, this.scores);
  }

  listen(): void {
    this.connection.onInitialize((params) => this.initialize(params));
    this.followFiles();
    this.answerAboutTexts();
    this.answerAboutNames();
    this.offerPreview();
    this.connection.listen();
  }

  private initialize({
    capabilities,
    workspaceFolders,
    rootUri,
  }: InitializeParams): InitializeResult {
    this.client = capabilities;
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.workspace.folders = uris.map((uri) => resolve(this.workspace.pathOf(uri)));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'burin', version: VERSION } };
  }

  private followFiles(): void {
    const { connection, scores, workspace } = this;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => scores.edit(document.uri, document.getText()));
    documents.onDidSave(({ document }) => scores.assign(workspace.openFile(document.uri)));
    documents.onDidClose(({ document }) => scores.close(document.uri));
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const closed = changes.filter(({ uri }) => !workspace.openFile(uri));
      for (const { uri } of closed) scores.changed(workspace.pathOf(uri));
    });
    connection.onInitialized(() => {
      if (!this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
      const watchers = [{ globPattern: '**/*.{ly,ily,lyi,scm}' }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(() => {});
    });
  }

  private about<Params extends AboutFile, Result>(
    answer: (file: TextFile, params: Params, work: Spot['work']) => Result | undefined,
  ): (params: Params) => Result | null {
    return (params) => {
      const file = this.workspace.openFile(params.textDocument.uri);
      // Finding the work also tells the file which note names are in force.
      return (file && answer(file, params, this.scores.workOf(file))) ?? null;
    };
  }

  private at<Params extends TextDocumentPositionParams, Result>(
    answer: (spot: Spot, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return this.about((file, params, work) =>
      answer({ file, offset: file.offsetAt(params.position), work }, params),
    );
  }

  private answerAboutTexts(): void {
    const { connection } = this;
    connection.onCompletion(
      this.at(({ file, work }, { position }) => completions(file, position, work.project)),
    );
    connection.onHover(this.at((spot) => this.hover(spot)));
    connection.onDocumentSymbol(this.about(outline));
    connection.languages.semanticTokens.on(this.about(semanticTokens));
    connection.onDocumentFormatting(this.about((file, { options }) => indentation(file, options)));
    connection.onDocumentRangeFormatting(
      this.about((file, { options, range }) => indentation(file, options, range)),
    );
    connection.onDocumentOnTypeFormatting(
      this.about((file, { options, position }) =>
        indentation(file, options, { start: position, end: position }),
      ),
    );
  }

  private answerAboutNames(): void {
    const { connection, workspace } = this;
    connection.onDefinition(this.at((spot) => definition(spot, workspace)));
    connection.onReferences(
      this.at((spot, { context }) => references(spot, this.search, context.includeDeclaration)),
    );
    connection.onDocumentHighlight(
      this.at((spot) => {
        // Most editors ask this whenever the cursor rests.
        this.preview.follow(spot.file, spot.offset);
        return occurrences(spot).map((range) => ({ range }));
      }),
    );
    connection.onPrepareRename(
      this.at((spot) => {
        const mention = renamable(spot);
        return mention && spot.file.rangeOf(mention);
      }),
    );
    connection.onRenameRequest(this.at((spot, { newName }) => rename(spot, this.search, newName)));
  }

  private offerPreview(): void {
    const { connection, preview, workspace } = this;
    connection.onNotification('burin/cursor', (params: TextDocumentPositionParams) => {
      const file = workspace.openFile(params.textDocument.uri);
      if (file) preview.follow(file, file.offsetAt(params.position));
    });
    connection.onCodeAction(({ textDocument: { uri }, context: { only } }) => {
      if (only && !only.includes('source')) return [];
      const title = 'Open the live preview';
      const command = { title, command: PREVIEW_COMMAND, arguments: [uri, { open: true }] };
      return [{ title, kind: 'source', command }];
    });
    connection.onExecuteCommand(({ arguments: [uri, how] = [] }) =>
      preview.start(String(uri), how?.open === true, this.client),
    );
  }

  private async hover({ file, offset, work }: Spot): Promise<Hover | null> {
    const token = file.source.tokenAt(offset);
    const name = hoverAt(file.source, offset, work.project);
    // A file can bring note names of its own, which look like any word.
    const isNote = token && !name && /^(pitch|rest|word)$/.test(token.kind);
    const about = isNote ? await this.playingsOf(file, token.start, work) : name?.about;
    if (!token || about === undefined) return null;
    const range = file.rangeOf(token);
    if (!name) return { range, contents: { kind: 'plaintext', value: about } };
    const readsMarkdown = this.client.textDocument?.hover?.contentFormat?.includes('markdown');
    const value = readsMarkdown ? asMarkdown(name) : `${name.usage}\n${about}`.trim();
    return { range, contents: { kind: readsMarkdown ? 'markdown' : 'plaintext', value } };
  }

  private async playingsOf(
    file: TextFile,
    start: number,
    { main }: Spot['work'],
  ): Promise<string | undefined> {
    const notes = await Promise.race([this.scores.notesOf(file), delay(HOVER_PATIENCE, [])]);
    const offset = file.engraverOffset(start);
    const here = notes.filter(
      (note) =>
        note.start <= offset &&
        offset < note.end &&
        realPath(resolve(main.path, '..', note.file)) === file.realPath,
    );
    const lines = [...new Set(here.map(({ description }) => description))];
    const excess = lines.length - MAX_PLAYINGS;
    if (excess > 0) lines.splice(MAX_PLAYINGS, excess, `and ${excess} more`);
    return lines.join('\n') || undefined;
  }
}

/** Serves an editor on standard input and output. The library ends the process when that is done. */
export function serveEditor(given: FileOptions): void {
  new Server(createConnection(process.stdin, process.stdout), given).listen();
}
