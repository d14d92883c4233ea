import { nodeModule, nodeProcess } from "./node.js";

/**
 * Whether Node was started on the module at `url`, as opposed to one that imports it.
 * @repeatable
 */
export function isEntry(url: string | undefined): boolean {
  const script = nodeProcess()?.argv[1];
  if (!script || !url?.startsWith("file:") || !nodeModule("fs").existsSync(script)) return false;
  return nodeModule("fs").realpathSync(script) === nodeModule("url").fileURLToPath(url);
}
