// Reads the runtime's source: its top-level declarations, what each refers to, and its doc tags.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** The functions of values/dispatch.ts whose second argument is the name of a method. */
const SENDERS = new Set(["send", "ask", "findMethod", "methodOf"]);

/** Files that resolve names the compiler has already linked, so their computed sends link nothing more. */
const TRUSTED = new Set([
  "values/dispatch.ts",
  "support/classes.ts",
  "interop/conversion.ts",
  "library/string/reflection.ts",
  "library/perl/ntheory.ts",
]);

function docOf(statement, text) {
  const comments = text.slice(statement.pos, statement.getStart());
  const doc = comments.slice(Math.max(0, comments.lastIndexOf("/**")));
  if (!doc.startsWith("/**")) return { description: "", tags: [] };
  const lines = doc
    .slice(3, doc.lastIndexOf("*/"))
    .split("\n")
    .map((line) => line.replace(/^\s*\*(?= |$)/, ""));
  const [description, ...tags] = ` ${lines.join(" ")}`.split(/\s@(?=(?:method|static|functional|coercion|reflects)\b)/);
  return { description: description.replace(/\s+/g, " ").trim(), tags: tags.map((tag) => tag.trim().split(/\s+/)) };
}

function usesOf(ts, statement, file) {
  const uses = { identifiers: new Set(), sends: new Set(), computed: false };
  const visit = (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node)) uses.identifiers.add(node.text);
    if (ts.isPropertyAccessExpression(node) && node.getText() === "Math.random") uses.identifiers.add("Math.random");
    if (ts.isPropertyAccessExpression(node)) return visit(node.expression);
    if (ts.isCallExpression(node) && SENDERS.has(node.expression.text) && node.arguments.length > 1) {
      if (ts.isStringLiteralLike(node.arguments[1])) uses.sends.add(node.arguments[1].text);
      else uses.computed ||= !TRUSTED.has(file);
    }
    ts.forEachChild(node, visit);
  };
  visit(statement);
  return { identifiers: [...uses.identifiers], sends: [...uses.sends], computed: uses.computed };
}

function parseModule(file, text) {
  const ts = createRequire(import.meta.url)("typescript");
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const module = { imports: [], reexports: [], declarations: [] };
  const resolve = (specifier) => path.posix.join(path.posix.dirname(file), specifier.text).replace(/\.js$/, ".ts");
  const bindings = (list, from) =>
    list.elements.map((item) => [item.name.text, from, (item.propertyName ?? item.name).text]);
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement)) {
      const named = statement.importClause?.namedBindings;
      if (!statement.moduleSpecifier.text.startsWith(".") || !named) continue;
      if (!named.elements) throw new Error(`${file}: import names one by one, so that the linker can follow them`);
      module.imports.push(...bindings(named, resolve(statement.moduleSpecifier)));
    } else if (ts.isExportDeclaration(statement) && statement.moduleSpecifier) {
      const from = resolve(statement.moduleSpecifier);
      module.reexports.push(...(statement.exportClause ? bindings(statement.exportClause, from) : [["*", from]]));
    } else if (
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isVariableStatement(statement)
    ) {
      for (const node of statement.declarationList?.declarations ?? [statement]) {
        module.declarations.push({
          name: node.name.getText(),
          isClass: ts.isClassDeclaration(node),
          exported: statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false,
          ...docOf(statement, text),
          ...usesOf(ts, node, file),
          parameters: node.parameters?.map((parameter) => ({
            name: parameter.name.getText(),
            type: parameter.type?.getText() ?? inferredType(parameter.initializer?.getText()),
            optional: Boolean(parameter.questionToken ?? parameter.initializer),
            rest: Boolean(parameter.dotDotDotToken),
          })),
          returns: node.type?.getText(),
          initializer: node.initializer?.getText().slice(0, 200),
        });
      }
    }
  }
  return module;
}

function inferredType(literal = "") {
  return /^-?\d+n$/.test(literal)
    ? "bigint"
    : /^-?\d/.test(literal)
      ? "number"
      : /^(true|false)$/.test(literal)
        ? "boolean"
        : "string";
}

/** Maps each file under `root` to its summary. Files that have not changed come from `cacheFile`. */
export function readRuntime(root, cacheFile) {
  const cache = fs.existsSync(cacheFile) ? JSON.parse(fs.readFileSync(cacheFile, "utf8")) : {};
  const readerStamp = fs.statSync(new URL(import.meta.url)).mtimeMs;
  const modules = {};
  for (const entry of fs.readdirSync(root, { recursive: true }).sort()) {
    const file = entry.split(path.sep).join("/");
    if (!file.endsWith(".ts") || file.startsWith("generated/")) continue;
    const stamp = `${readerStamp} ${fs.statSync(path.join(root, file)).mtimeMs}`;
    modules[file] =
      cache[file]?.stamp === stamp
        ? cache[file]
        : { stamp, ...parseModule(file, fs.readFileSync(path.join(root, file), "utf8")) };
  }
  fs.mkdirSync(path.dirname(cacheFile), { recursive: true });
  fs.writeFileSync(cacheFile, JSON.stringify(modules));
  return modules;
}
