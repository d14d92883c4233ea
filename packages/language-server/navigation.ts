// Definitions, references, renaming and symbols.
import * as lsp from "vscode-languageserver/node.js";
import { isIn } from "../language-service/analysis.js";
import { typeOf } from "../language-service/inference.js";
import { mentionAt } from "../language-service/mentions.js";
import { type Heading, outlineOf } from "../language-service/outline.js";
import { extentOf } from "../transpiler/syntax/spans.js";
import type { Editor } from "./editor.js";
import { offsetOf, rangeOf, symbolOf } from "./protocol.js";
import { declarationsOf, programsWith, type Reference, referencesTo } from "./references.js";
import { checkRenamable, placesToRename, Refusal } from "./rename.js";
import type { Workspace } from "./workspace.js";

const MOST_SYMBOLS = 500;

function refusing<T>(answer: () => T): T | lsp.ResponseError<void> {
  try {
    return answer();
  } catch (error) {
    if (error instanceof Refusal) return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}

export function serveNavigation(connection: lsp.Connection, editor: Editor): void {
  function referenceAt(place: lsp.TextDocumentPositionParams, workspace?: Workspace): Reference | undefined {
    const view = editor.viewOf(place.textDocument.uri, workspace);
    const mention = mentionAt(view.analysis, offsetOf(view, place.position));
    return mention && { analysis: view.analysis, mention };
  }

  /** The files that the `include` or the `require` at the place reads. */
  function filesAt({ textDocument, position }: lsp.TextDocumentPositionParams): lsp.Location[] {
    const view = editor.viewOf(textDocument.uri);
    const [{ analysis }, offset] = [view, offsetOf(view, position)];
    const around = analysis.nodes.filter(
      (node) =>
        (node.kind === "Inline" || ("name" in node && node.name === "require")) &&
        offset < node.end &&
        extentOf(node).start <= offset,
    );
    const node = around.at(-1);
    const type = node && typeOf(analysis, node);
    const included = analysis.inspection.sources.all.slice(1).filter(({ includedAt }) => includedAt === node?.start);
    const sources = type?.kind === "module" ? type.analysis.inspection.sources.all.slice(0, 1) : included;
    return sources.map(({ file }) => ({ uri: editor.uriOf(file), range: lsp.Range.create(0, 0, 0, 0) }));
  }

  connection.onDefinition((place) => {
    const declared = referenceAt(place)?.mention.declared ?? [];
    const found = declared.flatMap((one) => declarationsOf(one).map((span) => editor.locationOf(one.analysis, span)));
    return found.length > 0 ? found : filesAt(place);
  });

  connection.onReferences((request) => {
    const workspace = editor.workspace();
    const origin = referenceAt(request, workspace);
    return (origin ? referencesTo(origin, programsWith(workspace, origin)) : [])
      .filter(({ mention }) => request.context?.includeDeclaration || !mention.isDeclaration)
      .map(({ analysis, mention }) => editor.locationOf(analysis, mention));
  });

  connection.onDocumentHighlight((place) => {
    const origin = referenceAt(place);
    if (!origin) return [];
    const { analysis } = origin;
    return referencesTo(origin, [analysis])
      .filter(({ mention }) => isIn(analysis.sourceAt(origin.mention.start), mention))
      .map(({ mention }) => ({ range: rangeOf(analysis, mention) }));
  });

  connection.onPrepareRename((place) =>
    refusing(() => {
      const origin = referenceAt(place);
      if (origin) checkRenamable(origin.mention);
      return origin && rangeOf(origin.analysis, origin.mention);
    }),
  );

  connection.onRenameRequest((request) =>
    refusing(() => {
      const workspace = editor.workspace();
      const origin = referenceAt(request, workspace);
      if (!origin) throw new Refusal("there is no name here");
      const changes: Record<string, lsp.TextEdit[]> = {};
      for (const { analysis, mention } of placesToRename(workspace, origin, request.newName)) {
        const { uri, range } = editor.locationOf(analysis, mention);
        (changes[uri] ??= []).push({ range, newText: request.newName });
      }
      return { changes };
    }),
  );

  connection.onDocumentSymbol(({ textDocument }) => {
    const view = editor.viewOf(textDocument.uri);
    return outlineOf(view).map((heading) => symbolOf(view.analysis, heading));
  });

  connection.onWorkspaceSymbol(({ query }) => {
    const [workspace, wanted] = [editor.workspace(), query.toLowerCase()];
    const symbols: lsp.SymbolInformation[] = [];
    for (const file of workspace.listing.files) {
      if (symbols.length >= MOST_SYMBOLS) break;
      if (!workspace.textOf(file).toLowerCase().includes(wanted)) continue;
      const view = workspace.viewOf(file);
      const add = (heading: Heading, containerName?: string): void => {
        const { name, kind } = symbolOf(view.analysis, { ...heading, children: [] });
        const location = editor.locationOf(view.analysis, heading.nameSpan);
        if (name.toLowerCase().includes(wanted)) symbols.push({ name, kind, containerName, location });
        for (const child of heading.children) add(child, name);
      };
      for (const heading of outlineOf(view)) add(heading);
    }
    return symbols;
  });
}
