// Starts the language server, which the extension brings with it.
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const watcher = workspace.createFileSystemWatcher("**/*.{sf,sm}");
  context.subscriptions.push(watcher);
  client = new LanguageClient(
    "sidef",
    "Sidef",
    { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.stdio },
    { documentSelector: [{ language: "sidef" }], synchronize: { fileEvents: watcher } },
  );
  return client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
