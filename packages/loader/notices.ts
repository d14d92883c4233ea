// The copyright notices of the packages whose code a bundle holds.
import fs from "node:fs";
import path from "node:path";

const NOTICE_FILE = /(?:^|[-_])(?:licen[cs]e|copying|notice)/i;
const COPYRIGHT_COMMENT = /\/\*((?:(?!\*\/)[^])*?copyright[^]*?)\*\//i;

/** The folder of the installed package that holds a file, if one does. */
export function packageFolderOf(file: string): string | undefined {
  return /^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

function filesIn(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ name }) => path.join(folder, name)).sort();
}

/** A package with no licence file may keep its terms in a comment of its source. */
function termsIn(folder: string): string[] {
  const read = (file: string): string => fs.readFileSync(file, "utf8");
  const files = filesIn(folder).filter((file) => NOTICE_FILE.test(path.basename(file)) && !/\.[cm]?js$/.test(file));
  if (files.length > 0) return files.map(read);
  const sources = [...filesIn(folder), ...filesIn(path.join(folder, "src"))].filter((file) => /\.[cm]?js$/.test(file));
  return sources.flatMap((file) => COPYRIGHT_COMMENT.exec(read(file))?.[1] ?? []).slice(0, 1);
}

/** Each package's name, version and licence, followed by its terms. */
export function noticesOf(folders: Iterable<string>): string {
  const notices = [...new Set(folders)].flatMap((folder) => {
    const manifest = path.join(folder, "package.json");
    if (!fs.existsSync(manifest)) return [];
    const { name, version, license } = JSON.parse(fs.readFileSync(manifest, "utf8")) as Record<string, unknown>;
    const heading = `${String(name)} ${String(version)}${typeof license === "string" ? ` (${license})` : ""}`;
    return [heading, ...termsIn(folder).map((text) => text.replaceAll("\r\n", "\n").trim())].join("\n\n");
  });
  return [...new Set(notices)].sort().join(`\n\n${"-".repeat(80)}\n\n`);
}

/** The kind of comment that bundlers and minifiers keep. Nothing in the text can end it, or a page's script. */
export function asLegalComment(text: string): string {
  return text === "" ? "" : `/*!\n${text.replaceAll("*/", "* /").replace(/<(?=\/script|!--)/gi, "< ")}\n*/\n`;
}
