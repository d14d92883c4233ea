// `sfc format`.
import fs from "node:fs";
import { fileOptions } from "../loader/files.js";
import { decodeSource, encodingOf } from "../transpiler/diagnostics/decoding.js";
import { compile, format } from "../transpiler/index.js";
import { filesAmong, readInput } from "./input.js";
import { report, reportAll, UsageError } from "./report.js";
import { print } from "./streams.js";

function encode(text: string, encoding: string): Buffer {
  const bytes = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** The formatted file, in its own encoding. If there can be none, this says why. */
function formatted(file: string, bytes: Uint8Array): Buffer | undefined {
  if (decodeSource(bytes).invalidAt !== undefined) {
    reportAll(compile(bytes, { filename: file, emit: false }).diagnostics);
    return undefined;
  }
  const encoding = encodingOf(bytes);
  const { code, diagnostics } = format(new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes), fileOptions(file));
  return reportAll(diagnostics) ? encode(code, encoding) : undefined;
}

/** The new text is whole on disk before the old one goes, so a full disk loses nothing. */
function replace(file: string, bytes: Buffer): void {
  const target = fs.realpathSync(file);
  const partial = `${target}.${process.pid}.partial`;
  try {
    fs.accessSync(target, fs.constants.W_OK);
    const { mode, uid, gid, nlink } = fs.statSync(target);
    fs.writeFileSync(partial, bytes, { mode: 0o600, flag: "wx" });
    const copy = fs.statSync(partial);
    // Renaming would part the file from its other names, or from its owner.
    if (nlink > 1 || copy.uid !== uid || copy.gid !== gid) return fs.writeFileSync(target, bytes);
    fs.chmodSync(partial, mode);
    fs.renameSync(partial, target);
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

/** Tells whether all is well with the file. */
function formatFile(file: string, onlyChecks: boolean): boolean {
  const bytes = readInput(file);
  const result = formatted(file, bytes);
  if (!result) return false;
  const isTidy = result.equals(bytes);
  if (onlyChecks) {
    if (!isTidy) print(`${file}\n`);
    return isTidy;
  }
  if (file === "-") print(result);
  else if (!isTidy) replace(file, result);
  return true;
}

/** Formats every file, whatever is wrong with the ones before it. */
export function formatFiles(names: readonly string[], { check = false }: { check?: boolean }): void {
  for (const file of filesAmong(names)) {
    try {
      if (!formatFile(file, check)) process.exitCode = 1;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      report(error);
      process.exitCode = 1;
    }
  }
}
