// Completion, hover, signature help, colours and formatting.
import * as lsp from "vscode-languageserver/node.js";
import { type Completion, completionsAt } from "../language-service/completion.js";
import { hoverAt } from "../language-service/hover.js";
import { signatureHelpAt } from "../language-service/signature-help.js";
import { Source } from "../transpiler/diagnostics/sources.js";
import { format } from "../transpiler/format/index.js";
import { type Editor, fileOf } from "./editor.js";
import { COMPLETION_KINDS, markdownOf, offsetOf, rangeOf, semanticTokensOf, signatureOf } from "./protocol.js";

export function serveAssistance(connection: lsp.Connection, editor: Editor): void {
  /** A Number has thousands of methods, so each is described only when the user comes to it. */
  let offered = new Map<string, Completion>();

  connection.onCompletion(({ textDocument, position }) => {
    const [workspace, file] = [editor.workspace(), fileOf(textDocument.uri)];
    const text = workspace.textOf(file);
    const at = new Source(file, text, 0).offsetAt(position.line + 1, position.character + 1);
    const { items } = completionsAt(text, at, (changed, probe) =>
      workspace.with([[file, changed]]).probe(file, editor.mainOf(file), probe),
    );
    offered = new Map(items.map((item) => [item.label, item]));
    return items.map(({ label, kind, rank }) => ({ label, kind: COMPLETION_KINDS[kind], sortText: `${rank}${label}` }));
  });

  connection.onCompletionResolve((item) => {
    const description = offered.get(item.label)?.describe?.();
    if (!description) return item;
    return { ...item, detail: description.signature, documentation: markdownOf([{ ...description, signature: "" }]) };
  });

  connection.onHover(({ textDocument, position }) => {
    const view = editor.viewOf(textDocument.uri);
    const hover = hoverAt(view, offsetOf(view, position));
    return hover ? { contents: markdownOf(hover.descriptions), range: rangeOf(view.analysis, hover) } : null;
  });

  connection.onSignatureHelp(({ textDocument, position }) => {
    const view = editor.viewOf(textDocument.uri);
    const helps = signatureHelpAt(view, offsetOf(view, position));
    if (helps.length === 0) return null;
    const signatures = helps.map(signatureOf);
    const activeSignature = Math.max(
      0,
      helps.findIndex(({ active }) => active >= 0),
    );
    return { signatures, activeSignature, activeParameter: signatures[activeSignature].activeParameter };
  });

  connection.languages.semanticTokens.on(({ textDocument }) => semanticTokensOf(editor.viewOf(textDocument.uri)));

  connection.onDocumentFormatting(({ textDocument: { uri } }) => {
    const document = editor.documents.get(uri);
    if (!document) return null;
    const text = document.getText();
    const { code, diagnostics } = format(text, editor.workspace().optionsFor(fileOf(uri)));
    if (diagnostics.length > 0) {
      const message = `not formatted: line ${diagnostics[0].line}: ${diagnostics[0].message}`;
      void connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Warning, message });
    }
    const range = { start: document.positionAt(0), end: document.positionAt(text.length) };
    return code === text ? [] : [{ range, newText: code }];
  });
}
