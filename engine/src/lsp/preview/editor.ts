import {
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  MessageType,
  ResponseError,
} from 'vscode-languageserver';
import type { Scores } from '../scores.ts';
import type { TextFile } from '../text-file.ts';
import type { Workspace } from '../workspace.ts';
import type { Target } from './links.ts';
import { Preview } from './server.ts';

export const PREVIEW_COMMAND = 'burin.showPreview';

/** Joins the preview to an editor. No port is open until the editor asks for it. */
export class EditorPreview {
  private readonly preview = new Preview((target) => this.reveal(target));
  private address: Promise<string> | undefined;
  private canShowDocuments = false;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly scores: Scores,
  ) {}

  /** Gives the address. `opens` is for an editor that does nothing with the answer. */
  async start(uri: string, opens: boolean, client: ClientCapabilities): Promise<string> {
    const file = this.workspace.openFile(uri);
    if (!file) throw new ResponseError(LSPErrorCodes.RequestFailed, `${uri} is not open.`);
    this.canShowDocuments = client.window?.showDocument?.support === true;
    this.scores.show(this.preview, file);
    const address = await (this.address ??= this.preview.start());
    if (opens) {
      const message = { type: MessageType.Info, message: `The preview is at ${address}` };
      void this.connection.sendNotification('window/showMessage', message);
      if (this.canShowDocuments) {
        this.connection.window.showDocument({ uri: address, external: true }).catch(() => {});
      }
    }
    return address;
  }

  follow(file: TextFile, offset: number): void {
    if (!this.address) return;
    const { line } = file.positionAt(offset);
    const character = [...file.text.slice(file.lineStart(line), offset)].length;
    this.scores.show(this.preview, file);
    this.preview.follow({ path: file.path, line: line + 1, character });
  }

  private reveal({ path, line, character }: Target): boolean {
    const file = this.workspace.fileAt(path);
    if (!file || !this.canShowDocuments) return false;
    const before = [...file.lineText(line - 1)].slice(0, character).join('');
    const offset = file.lineStart(line - 1) + before.length;
    const selection = file.rangeOf({ start: offset, end: offset });
    this.connection.window
      .showDocument({ uri: file.uri, takeFocus: true, selection })
      .catch(() => {});
    return true;
  }
}
