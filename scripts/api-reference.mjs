// Writes docs/api from the runtime's method declarations.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { readLibrary } from "./method-table.mjs";

const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const cell = (text) => text.replaceAll("|", "\\|");
const snakeCase = (name) => name.replace(/^_/, "").replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function row({ type, names: [name, ...aliases], declaration, isStatic }) {
  const parameters = declaration.parameters
    .slice(isStatic ? 0 : 1)
    .map(({ name: parameter, optional, rest }) => `${rest ? "*" : ""}${snakeCase(parameter)}${optional ? "?" : ""}`);
  const call = `${isStatic ? `${type}.` : ""}${name}${parameters.length > 0 ? `(${parameters.join(", ")})` : ""}`;
  return `| ${cell(code(call))} | ${cell(aliases.map(code).join(" "))} | ${cell(declaration.description)} |`;
}

function page(type, parent, methods) {
  const topics = new Map();
  for (const method of methods) {
    const topic = method.declaration.file
      .replace(/^library\/|\.ts$/g, "")
      .split("/")
      .slice(1)
      .join(": ")
      .replaceAll("-", " ");
    topics.set(topic, [...(topics.get(topic) ?? []), row(method)]);
  }
  const sections = [...topics].map(
    ([topic, rows]) =>
      `## ${topic[0].toUpperCase()}${topic.slice(1)}\n\n| Method | Also | Meaning |\n|---|---|---|\n${rows.join("\n")}\n`,
  );
  return [
    `# ${type}\n`,
    ...(parent ? [`It also has the methods of [${parent}](${parent}.md).\n`] : []),
    ...sections,
  ].join("\n");
}

/** The text of each page, by its file's name. */
export function apiReference() {
  const { parents, methods } = readLibrary();
  const types = Object.keys(parents)
    .filter((type) => methods.some((method) => method.type === type))
    .sort();
  const index = `# API reference\n\nGenerated from the method declarations by \`npm run docs\`. \`?\` marks an optional argument, and \`*\` any number of them.\n\n${types.map((type) => `- [${type}](${type}.md)\n`).join("")}`;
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
