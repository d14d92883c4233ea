// Writes docs/api from the runtime's method declarations.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { readLibrary, readManual } from "./method-table.mjs";

const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const cell = (text) => text.replaceAll("|", "\\|");

function row({ type, names: [name, ...aliases], parameters, description, isStatic }) {
  const call = `${isStatic ? `${type}.` : ""}${name}${parameters.length > 0 ? `(${parameters.join(", ")})` : ""}`;
  return `| ${cell(code(call))} | ${cell(aliases.map(code).join(" "))} | ${cell(description)} |`;
}

function section(topic, methods) {
  const table = ["| Method | Also | Meaning |", "|---|---|---|", ...methods.map(row)].join("\n");
  const examples = methods.flatMap(({ example }) => example ?? []);
  const shown = examples.length > 0 ? ["", "```sidef", ...examples, "```", ""].join("\n") : "";
  return `## ${topic[0].toUpperCase()}${topic.slice(1)}\n\n${table}\n${shown}`;
}

function page(type, parent, methods) {
  const topics = new Map();
  for (const method of methods) {
    const topic = method.file
      .replace(/^library\/|\.ts$/g, "")
      .split("/")
      .slice(1)
      .join(": ")
      .replaceAll("-", " ");
    topics.set(topic, [...(topics.get(topic) ?? []), method]);
  }
  const sections = [...topics].map(([topic, members]) => section(topic, members));
  return [
    `# ${type}\n`,
    ...(parent ? [`It also has the methods of [${parent}](${parent}.md).\n`] : []),
    ...sections,
  ].join("\n");
}

/** The text of each page, by its file's name. */
export function apiReference() {
  const [{ parents }, methods] = [readLibrary(), readManual()];
  const types = Object.keys(parents)
    .filter((type) => methods.some((method) => method.type === type))
    .sort();
  const index = `# API reference\n\nGenerated from the method declarations by \`npm run docs\`. \`?\` marks an optional argument, and \`*\` any number of them. In the examples, \`#=>\` gives a line of output.\n\n${types.map((type) => `- [${type}](${type}.md)\n`).join("")}`;
  return {
    "README.md": index,
    ...Object.fromEntries(
      types.map((type) => [
        `${type}.md`,
        page(
          type,
          parents[type],
          methods.filter((method) => method.type === type),
        ),
      ]),
    ),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = new URL("../docs/api/", import.meta.url);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  for (const [name, text] of Object.entries(apiReference())) fs.writeFileSync(new URL(name, folder), text);
}
