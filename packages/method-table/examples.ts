// Reads the manual's examples. `examples/Array.sf` is a program whose paragraphs each begin with `# NAME`, and show
// that method of Array. `#=>` gives a line of output, which a test compares.
import fs from "node:fs";
import path from "node:path";

/** By `Type.name`. */
export function readExamples(folder: string): Map<string, string> {
  const examples = new Map<string, string>();
  for (const file of fs.readdirSync(folder).sort())
    for (const paragraph of fs
      .readFileSync(path.join(folder, file), "utf8")
      .trim()
      .split(/\r?\n\r?\n/)) {
      const [heading, ...code] = paragraph.split(/\r?\n/);
      examples.set(`${path.basename(file, ".sf")}.${heading.slice("# ".length)}`, code.join("\n"));
    }
  return examples;
}
