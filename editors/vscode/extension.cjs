// Starts Burin's language server, and adds the commands to compile and to preview.
const { dirname } = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;
let isPreviewing = false;

function commandLine(...words) {
  const settings = vscode.workspace.getConfiguration('burin');
  const [command, ...first] = settings.get('command');
  const confinement = vscode.workspace.isTrusted ? [] : ['-dsafe'];
  return { command, args: [...first, ...words, ...settings.get('arguments'), ...confinement] };
}

async function startServer() {
  await client?.stop().catch(() => {});
  isPreviewing = false;
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: 'lilypond' }));
  client = new LanguageClient('burin', 'Burin', commandLine('lsp'), { documentSelector });
  await client.start();
}

async function compile() {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || !(await vscode.workspace.saveAll(false)) || document.isUntitled) return;
  const { command, args } = commandLine();
  const path = document.uri.fsPath;
  const run = new vscode.ProcessExecution(command, [...args, path], { cwd: dirname(path) });
  const scope = vscode.TaskScope.Workspace;
  await vscode.tasks.executeTask(
    new vscode.Task({ type: 'burin' }, scope, 'compile', 'burin', run, '$burin'),
  );
}

function sendCursor(editor) {
  if (!isPreviewing || editor?.document.languageId !== 'lilypond') return;
  const { document, selection } = editor;
  const place = client.code2ProtocolConverter.asTextDocumentPositionParams(
    document,
    selection.active,
  );
  void client.sendNotification('burin/cursor', place);
}

async function preview() {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const address = await client.sendRequest('workspace/executeCommand', {
    command: 'burin.showPreview',
    arguments: [client.code2ProtocolConverter.asUri(editor.document.uri)],
  });
  isPreviewing = true;
  sendCursor(editor);
  void vscode.window.showInformationMessage(`The preview is at ${address}`);
  await vscode.env.openExternal(vscode.Uri.parse(address));
}

exports.activate = async ({ subscriptions }) => {
  subscriptions.push(
    vscode.commands.registerCommand('burin.compile', compile),
    vscode.commands.registerCommand('burin.preview', preview),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => sendCursor(textEditor)),
    vscode.window.onDidChangeActiveTextEditor(sendCursor),
    vscode.workspace.onDidGrantWorkspaceTrust(startServer),
    vscode.workspace.onDidChangeConfiguration((change) =>
      change.affectsConfiguration('burin') ? startServer() : undefined,
    ),
  );
  await startServer();
};

exports.deactivate = () => client?.stop();
