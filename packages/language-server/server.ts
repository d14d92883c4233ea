// `sfc lsp`. It parses the user's files, and never runs them.
import * as lsp from "vscode-languageserver/node.js";
import { serveAssistance } from "./assistance.js";
import { serveDiagnostics } from "./diagnostics.js";
import { Editor, fileOf } from "./editor.js";
import { serveNavigation } from "./navigation.js";
import { LEGEND } from "./protocol.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["."], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [":"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  documentFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const editor = new Editor();
  const filesOf = (folders: readonly { uri: string }[]): string[] => folders.map(({ uri }) => fileOf(uri));
  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    editor.folders = filesOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      editor.folders = [...editor.folders.filter((folder) => !filesOf(removed).includes(folder)), ...filesOf(added)];
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: "sidef-js", version } };
  });
  serveDiagnostics(connection, editor);
  serveAssistance(connection, editor);
  serveNavigation(connection, editor);
  editor.documents.listen(connection);
  connection.listen();
}
