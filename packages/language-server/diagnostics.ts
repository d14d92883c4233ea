// Mistakes and traps as the user types, and the edits that mend them.
import * as lsp from "vscode-languageserver/node.js";
import { problemsIn } from "../language-service/problems.js";
import type { Editor } from "./editor.js";
import { fileOf } from "./editor.js";
import { diagnosticOf, rangeOf } from "./protocol.js";

export function serveDiagnostics(connection: lsp.Connection, editor: Editor): void {
  const { documents } = editor;
  /** For each open document, the files that its diagnostics came from. */
  const dependencies = new Map<string, readonly string[]>();
  const outdated = new Set<string>();

  function publish(uri: string): void {
    const document = documents.get(uri);
    if (!document) return;
    const workspace = editor.workspace();
    const view = editor.viewOf(uri, workspace);
    const diagnostics = problemsIn(view).map((finding) => diagnosticOf(view.analysis, finding));
    dependencies.set(uri, workspace.filesRead);
    void connection.sendDiagnostics({ uri, version: document.version, diagnostics });
  }

  /** Changes that arrive while one is being checked are then checked together. */
  function schedule(uri: string): void {
    if (outdated.has(uri)) return;
    outdated.add(uri);
    setTimeout(() => {
      outdated.delete(uri);
      try {
        publish(uri);
      } catch (error) {
        connection.console.error(`cannot check ${uri}: ${error instanceof Error ? error.stack : String(error)}`);
      }
    }, 2);
  }

  function scheduleDependents(changed: string): void {
    for (const [uri, files] of dependencies) if (files.includes(fileOf(changed))) schedule(uri);
  }

  function scheduleAll(): void {
    editor.forgetMains();
    documents.keys().forEach(schedule);
  }

  documents.onDidChangeContent(({ document: { uri } }) => {
    schedule(uri);
    scheduleDependents(uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    dependencies.delete(uri);
    editor.forgetMains();
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    scheduleDependents(uri);
  });
  documents.onDidSave(scheduleAll);
  connection.onDidChangeWatchedFiles(scheduleAll);

  connection.onCodeAction(({ textDocument: { uri }, range: asked }) => {
    const view = editor.viewOf(uri);
    const { analysis } = view;
    return problemsIn(view).flatMap((finding): lsp.CodeAction[] => {
      const [{ fix }, diagnostic] = [finding, diagnosticOf(analysis, finding)];
      if (!fix || diagnostic.range.end.line < asked.start.line || diagnostic.range.start.line > asked.end.line)
        return [];
      const edits = fix.map((edit) => ({ range: rangeOf(analysis, edit), newText: edit.text }));
      const title = fix[0].text === "(" ? "Add parentheses" : `Change to \`${fix[0].text}\``;
      const edit = { changes: { [uri]: edits } };
      return [{ title, kind: lsp.CodeActionKind.QuickFix, isPreferred: true, diagnostics: [diagnostic], edit }];
    });
  });
}
