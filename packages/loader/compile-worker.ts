// Compiles a source that needs more stack than its caller has: as a thread, or as a process that starts that thread.
import fs from "node:fs";
import v8 from "node:v8";
import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { compileHere } from "./compiling.js";
import { compileModule } from "./modules.js";

type Request = Parameters<typeof compileHere>;

if (isMainThread) {
  const result = await compileModule(...(v8.deserialize(fs.readFileSync(0)) as Request));
  process.stdout.write(v8.serialize(result));
} else parentPort?.postMessage(compileHere(...(workerData as Request)));
