// The last touches to the text that esbuild has made. None of them moves a line.
import path from "node:path";
import type { Metafile } from "esbuild";
import { distFile } from "../../loader/modules.js";
import { packageFolderOf } from "../../loader/notices.js";

/** A CommonJS package inside an ES module still asks for Node's modules with `require`. */
export const DEFINE_REQUIRE = 'var require = process.getBuiltinModule("module").createRequire(import.meta.url);';

/** The definition slows the start. */
export function withoutUnusedRequire(code: string): string {
  if (!code.startsWith(DEFINE_REQUIRE)) return code;
  const rest = code.slice(DEFINE_REQUIRE.length);
  return /\brequire\b/.test(rest) ? code : rest;
}

const isOwn = (file: string): boolean => path.resolve(file).startsWith(path.dirname(distFile("index.js")) + path.sep);

/** The installed packages with code in the output. The runtime's modules carry the notices of what they hold. */
export function packagesIn(metafile: Metafile): string[] {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput > 0 && !isOwn(file) ? (packageFolderOf(file) ?? []) : [],
  );
}

/** esbuild names each input in a comment, and as the key of a CommonJS wrapper, by the way from the working folder. */
export function withoutOutsidePaths(code: string, metafile: Metafile, root: string): string {
  const shorter = (file: string): string => {
    if (isOwn(file)) return `sidef-js/${path.relative(distFile(".."), file)}`;
    return /(?:^|\/)(node_modules\/.*)/.exec(file)?.[1] ?? path.relative(root, file);
  };
  return code.replace(
    /^( *(?:\/\/ |"))(.+?)("\((?:\w+(?:, \w+)?)?\) \{)?$/gm,
    (line, before, file: string, after = "") =>
      Object.hasOwn(metafile.inputs, file) && (file.startsWith("../") || path.isAbsolute(file))
        ? `${before}${shorter(file).replaceAll("\\", "/")}${after}`
        : line,
  );
}
