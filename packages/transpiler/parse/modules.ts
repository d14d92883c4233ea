// `module`, `import` and `include`.
import { FatalError } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import { flattenGroups, literalText, type Node } from "../syntax/tree.js";
import { closerOf } from "./delimiters.js";
import { bareName, type IncludedFile, type Parser } from "./parser.js";
import { parsePrimary } from "./primary.js";
import { parseAll, parseBracketed } from "./sequence.js";
import { skipSpace } from "./space.js";
import { decodeSource } from "../diagnostics/decoding.js";
import { undeclared, undeclaredOperand } from "./undeclared.js";

const LARGEST_FILE = 32 * 2 ** 20;

export function parseModule(p: Parser, start: number): Node {
  p.skipBlanks();
  const namespace = p.takeName() || p.expected("the name of the module");
  p.namespaces.add(namespace);
  skipSpace(p);
  if (p.peek() !== "{") p.expected("the `{` of the module's body");
  return p.node("Inline", start, { statements: p.inside(p.scope, { namespace }, () => parseBracketed(p)) });
}

export function parseImport(p: Parser, start: number): Node {
  p.skipBlanks();
  const closing = p.peek() === "|" ? "|" : closerOf(p.peek());
  if (closing) p.position++;
  do {
    if (closing) skipSpace(p);
    if (closing && p.sees(closing)) break;
    const nameStart = p.offset;
    const name = p.takeName() || p.expected("a name such as `Module::name`");
    const variable = p.find(name);
    if (variable) p.bind(bareName(name), p.occurs(variable, "use", name, nameStart));
    else if (!name.includes("::") && !closing) undeclaredOperand(p, name, nameStart);
    else undeclared(p, name, nameStart);
    if (!variable) p.problems.unread.add(bareName(name));
  } while (closing && (skipSpace(p) || p.eat(",")));
  if (closing && !p.eat(closing)) p.expected(`\`,\` or \`${closing}\``);
  return p.node("Group", start, { items: [] });
}

/** `include Some::Module` reads `Some/Module.sm` once, into that namespace; `include("file")` reads into this one. */
export function parseInclude(p: Parser, start: number): Node {
  p.skipBlanks();
  const namespace = p.takeName();
  if (p.namespaces.has(namespace)) return p.node("Group", start, { items: [] });
  if (namespace) p.namespaces.add(namespace);
  const patterns = namespace ? [`${namespace.replaceAll("::", "/")}.sm`] : parseFileNames(p);
  const statements = patterns.flatMap((pattern) => {
    const files = p.options.readIncludes?.(pattern, p.sources.at(start).file) ?? [];
    if (files.length === 0) p.report(messages.includeNotFound(pattern), start);
    p.problems.lacksInclude ||= files.length === 0;
    return files.flatMap((file) =>
      p.inside(p.scope, namespace ? { namespace } : undefined, () => parseFile(p, file, start)),
    );
  });
  return p.node("Inline", start, { statements });
}

function parseFileNames(p: Parser): string[] {
  const names = flattenGroups([parsePrimary(p) ?? p.expected("a module or a file to include")]);
  return names.map((name) => literalText(name) ?? p.fail(messages.includeNotLiteral(), name.start));
}

export function parseFile(p: Parser, { file, text }: IncludedFile, includedAt: number): Node[] {
  const identity = p.options.absolutePath?.(file) ?? file;
  if (p.including.includes(identity)) {
    p.report(messages.includeCycle(file), includedAt);
    return [];
  }
  const isTooLarge = text.length > LARGEST_FILE;
  const decoded = decodeSource(isTooLarge ? text.slice(0, 200) : text);
  const source = p.sources.add(file, decoded.text, includedAt);
  if (isTooLarge) throw new FatalError(messages.fileTooLarge(LARGEST_FILE), source.base);
  if (decoded.invalidAt !== undefined) throw new FatalError(messages.badEncoding(), source.base + decoded.invalidAt);
  p.including.push(identity);
  const statements = p.reading(source, () => parseAll(p));
  p.problems.hasOverrun = false;
  p.including.pop();
  return statements;
}
