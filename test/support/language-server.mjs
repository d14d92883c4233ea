// A client of `sfc lsp`, as an editor is.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node.js";

const sfcPath = fileURLToPath(new URL("../../packages/cli/bin/sfc.js", import.meta.url));

export async function startServer(folder) {
  const child = spawn(process.execPath, [sfcPath, "lsp"], { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uriOf = (file) => pathToFileURL(path.join(folder, file)).href;
  const [waiting, versions, log] = [new Map(), new Map(), []];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.onNotification("window/logMessage", ({ message }) => log.push(message));
  connection.onNotification("window/showMessage", ({ message }) => log.push(message));
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities: {},
  });
  const nextDiagnostics = (file) => new Promise((resolve) => waiting.set(uriOf(file), resolve));
  return {
    pid: child.pid,
    capabilities,
    connection,
    log,
    uriOf,
    nextDiagnostics,
    /** Opens the file, or replaces its text, and gives the diagnostics that follow. */
    show(file, text = fs.readFileSync(path.join(folder, file), "utf8")) {
      const [uri, version] = [uriOf(file), (versions.get(file) ?? 0) + 1];
      versions.set(file, version);
      const textDocument = { uri, version, languageId: "sidef", text };
      if (version === 1) connection.sendNotification("textDocument/didOpen", { textDocument });
      else
        connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      return nextDiagnostics(file);
    },
    ask: (method, file, more) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(file) }, ...more }),
    async stop() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      const status = await new Promise((resolve) => child.once("exit", resolve));
      connection.dispose();
      return status;
    },
  };
}
