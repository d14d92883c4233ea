import { distFile } from "../loader/modules.js";

export function loadTools(): typeof import("./tools.js") {
  return require(distFile("tools.cjs"));
}
