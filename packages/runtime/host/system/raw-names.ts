// To the system a name is any bytes, where Node's strings must be UTF-8. These keep the others, as `values/utf8.ts` does.
import { hasEscapedBytes, losslessBytes, losslessText } from "../../values/utf8.js";
import { nodeModule, requireProcess } from "../node.js";

/** A name in the form to give to Node's `fs`. */
export function raw(name: string): string | Buffer {
  return hasEscapedBytes(name) ? Buffer.from(losslessBytes(name)) : name;
}

/** A name in the form to give to the C library. */
export function cString(text: string): Uint8Array {
  return losslessBytes(`${text}\0`);
}

export function cStrings(texts: readonly string[]): (Uint8Array | null)[] {
  return [...texts.map(cString), null];
}

function nameOf(bytes: Buffer): string {
  return losslessText(bytes, bytes.toString());
}

export function entryNames(folder: string): string[] {
  const fs = nodeModule("fs");
  const names = fs.readdirSync(raw(folder));
  return names.some((name) => name.includes("\ufffd")) ? fs.readdirSync(raw(folder), "buffer").map(nameOf) : names;
}

/** The absolute name with every link resolved. */
export function resolvedName(name: string): string {
  return nameOf(nodeModule("fs").realpathSync.native(raw(name), "buffer"));
}

export function linkText(name: string): string {
  return nameOf(nodeModule("fs").readlinkSync(raw(name), "buffer"));
}

export function workingName(): string {
  const name = requireProcess().cwd();
  return name.includes("\ufffd") ? resolvedName(".") : name;
}

/** The name as seen from the root, without consulting the disk. */
export function rootedName(name: string): string {
  const path = nodeModule("path");
  return path.isAbsolute(name) ? path.resolve(name) : path.resolve(workingName(), name);
}

/** Puts back the bytes that Node replaced in arguments or `NAME=value` settings. Only Linux keeps the originals. */
export function asGiven(texts: string[], list: "cmdline" | "environ"): string[] {
  const file = `/proc/self/${list}`;
  if (!texts.some((text) => text.includes("\ufffd")) || !nodeModule("fs").existsSync(file)) return texts;
  const originals = nameOf(nodeModule("fs").readFileSync(file)).split("\0");
  const replaced = originals.map((original) => Buffer.from(losslessBytes(original)).toString());
  // Different names can look alike once replaced. Arguments are the end of the list, so they are matched from there.
  const restore = (text: string): string => {
    const at = replaced.lastIndexOf(text);
    return at < 0 ? text : (replaced.splice(at, 1), originals.splice(at, 1)[0]);
  };
  return texts.toReversed().map(restore).reverse();
}
