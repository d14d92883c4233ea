import { parentPort, workerData } from "node:worker_threads";
import { compileFile } from "./files.js";

parentPort?.postMessage({ ...compileFile(...(workerData as Parameters<typeof compileFile>)), locate: undefined });
