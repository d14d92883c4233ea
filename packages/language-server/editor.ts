// What the server knows of the editor: its folders, its open documents, and the program that each is read in.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Analysis, View } from "../language-service/analysis.js";
import type { Span } from "../transpiler/syntax/tree.js";
import { rangeOf } from "./protocol.js";
import { Workspace } from "./workspace.js";

/** A document that was never saved has no file. It stands in the current folder, under its address. */
export function fileOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return path.resolve(encodeURIComponent(uri));
  }
}

export class Editor {
  readonly documents = new lsp.TextDocuments(TextDocument);
  folders: string[] = [];
  /** Finding a file's program searches the folders, so it is done when the file is opened or one is saved. */
  private readonly mains = new Map<string, string>();

  workspace(): Workspace {
    const open = this.documents.all().map((document) => [fileOf(document.uri), document.getText()] as const);
    return new Workspace(new Map(open), this.folders);
  }

  mainOf(file: string): string {
    const main = this.mains.get(file) ?? this.workspace().mainFor(file);
    this.mains.set(file, main);
    return main;
  }

  forgetMains(): void {
    this.mains.clear();
  }

  viewOf(uri: string, workspace: Workspace = this.workspace()): View {
    const file = fileOf(uri);
    return workspace.viewOf(file, this.mainOf(file));
  }

  /** Editors spell the same file's address in different ways, so an open document keeps its own. */
  uriOf(name: string): string {
    const file = path.resolve(name);
    return this.documents.keys().find((uri) => fileOf(uri) === file) ?? pathToFileURL(file).href;
  }

  locationOf(analysis: Analysis, span: Span): lsp.Location {
    return { uri: this.uriOf(analysis.sourceAt(span.start).file), range: rangeOf(analysis, span) };
  }
}
