// Writes the notices of other people's code that the build has put in `dist/`.
import fs from "node:fs";
import { transform } from "esbuild";

/** What was compiled or packed from a package before bundling, so that the bundler does not know its origin. */
const GENERATED_FROM = {
  "packages/runtime/generated/character-names.ts": "node_modules/unicode-name",
};

/** `metafiles` are esbuild's accounts of the builds. */
export async function writeNotices(metafiles) {
  const { code } = await transform(fs.readFileSync("packages/loader/notices.ts", "utf8"), { loader: "ts" });
  const { asLegalComment, noticesOf, packageFolderOf } = await import(
    `data:text/javascript,${encodeURIComponent(code)}`
  );
  const everything = [];
  for (const [file, { inputs }] of metafiles.flatMap(({ outputs }) => Object.entries(outputs))) {
    const folders = Object.entries(inputs).flatMap(([input, { bytesInOutput }]) =>
      bytesInOutput > 0 ? (GENERATED_FROM[input] ?? packageFolderOf(input) ?? []) : [],
    );
    everything.push(...folders);
    // A module may be bundled into a user's program, and its notices must go with it.
    if (file.endsWith(".js") && folders.length > 0) fs.appendFileSync(file, asLegalComment(noticesOf(folders)));
  }
  const heading = "This folder holds code or data of the following packages.";
  fs.writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${heading}\n\n${noticesOf(everything)}\n`);
}
