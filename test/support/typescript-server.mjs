// Asks TypeScript's language server, as an editor does.
import { fork } from "node:child_process";
import path from "node:path";

/** Gives `use` a function that sends a command and gives the body of its response. */
export async function withTypeScriptServer(root, use) {
  const server = fork(
    path.join(root, "node_modules/typescript/lib/tsserver.js"),
    ["--useNodeIpc", "--disableAutomaticTypingAcquisition"],
    { execArgv: [] },
  );
  const waiting = [];
  server.on("message", ({ type, request_seq: number, success, body, message }) => {
    if (type === "response") waiting[number](success ? body : Promise.reject(new Error(message)));
  });
  const ask = (command, args) =>
    new Promise((resolve) =>
      server.send({ seq: waiting.push(resolve) - 1, type: "request", command, arguments: args }),
    );
  try {
    await use(ask);
  } finally {
    server.kill();
  }
}
