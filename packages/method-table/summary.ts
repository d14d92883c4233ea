// Summarises one file of the runtime: its imports, its top-level declarations, and what each of those mentions.
import { createRequire } from "node:module";
import path from "node:path";
import type TS from "typescript";
import { type Doc, parseDoc } from "./tags.js";

export interface Parameter {
  readonly name: string;
  /** As TypeScript spells it. */
  readonly type: string;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A call of a function by its bare name. An argument is its text if it is a literal string, and else `null`. */
export interface Call {
  readonly callee: string;
  readonly args: readonly (string | null)[];
}

export interface Declaration extends Doc {
  /** Relative to the runtime's folder. */
  readonly file: string;
  readonly name: string;
  readonly isClass: boolean;
  readonly exported: boolean;
  /** The names that its code mentions. `Math.random` counts as one name. */
  readonly identifiers: readonly string[];
  readonly calls: readonly Call[];
  /** Only a function has them. */
  readonly parameters?: readonly Parameter[];
  readonly returns?: string;
}

/** `local` stands for what the file `from` exports as `name`. Both are `*` in `export * from`. */
export interface Binding {
  readonly local: string;
  readonly from: string;
  readonly name: string;
}

export interface Summary {
  readonly imports: Binding[];
  readonly reexports: Binding[];
  readonly declarations: Declaration[];
}

/** TypeScript takes a second to load, which a build that finds every summary in its cache does not spend. */
const loadTypeScript = (): typeof TS => createRequire(import.meta.url)("typescript");

function mentionsOf(ts: typeof TS, root: TS.Node): Pick<Declaration, "identifiers" | "calls"> {
  const identifiers = new Set<string>();
  const calls = new Map<string, Call>();
  const visit = (node: TS.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node)) identifiers.add(node.text);
    if (ts.isPropertyAccessExpression(node)) {
      if (node.name.text === "random" && node.expression.getText() === "Math") identifiers.add("Math.random");
      return visit(node.expression);
    }
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
      const args = node.arguments.map((argument) => (ts.isStringLiteralLike(argument) ? argument.text : null));
      calls.set(JSON.stringify([node.expression.text, args]), { callee: node.expression.text, args });
    }
    ts.forEachChild(node, visit);
  };
  visit(root);
  return { identifiers: [...identifiers], calls: [...calls.values()] };
}

/** The type of a parameter that has only a default, as in `base = 10`. */
function typeOfLiteral(literal = ""): string {
  if (/^-?\d+n$/.test(literal)) return "bigint";
  if (/^-?\d/.test(literal)) return "number";
  return literal === "true" || literal === "false" ? "boolean" : "string";
}

function parameterOf(parameter: TS.ParameterDeclaration): Parameter {
  return {
    name: parameter.name.getText(),
    type: parameter.type?.getText() ?? typeOfLiteral(parameter.initializer?.getText()),
    optional: Boolean(parameter.questionToken ?? parameter.initializer),
    rest: Boolean(parameter.dotDotDotToken),
  };
}

type Declaring = TS.FunctionDeclaration | TS.ClassDeclaration | TS.VariableStatement;

function declarationsOf(ts: typeof TS, file: string, statement: Declaring): Declaration[] {
  const doc = parseDoc(statement.getFullText().slice(0, statement.getLeadingTriviaWidth()));
  const exported = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
  const nodes = ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement];
  return nodes.map((node) => ({
    file,
    name: node.name?.getText() ?? "default",
    isClass: ts.isClassDeclaration(node),
    exported,
    ...doc,
    ...mentionsOf(ts, node),
    parameters: ts.isFunctionDeclaration(node) ? node.parameters.map(parameterOf) : undefined,
    returns: ts.isClassDeclaration(node) ? undefined : node.type?.getText(),
  }));
}

export function summarize(file: string, text: string): Summary {
  const ts = loadTypeScript();
  const summary: Summary = { imports: [], reexports: [], declarations: [] };
  const bindingsOf = (specifier: TS.Expression, list?: TS.NamedImportBindings | TS.NamedExportBindings): Binding[] => {
    if (!ts.isStringLiteral(specifier) || !specifier.text.startsWith(".")) return [];
    const from = path.posix.join(path.posix.dirname(file), specifier.text).replace(/\.js$/, ".ts");
    if (!list) return [{ local: "*", from, name: "*" }];
    if (!("elements" in list)) throw new Error(`${file}: import names one by one, so that the linker can follow them`);
    return list.elements.map(({ name, propertyName }) => ({
      local: name.text,
      from,
      name: (propertyName ?? name).text,
    }));
  };
  for (const statement of ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements) {
    if (ts.isImportDeclaration(statement) && statement.importClause?.namedBindings)
      summary.imports.push(...bindingsOf(statement.moduleSpecifier, statement.importClause.namedBindings));
    else if (ts.isExportDeclaration(statement) && statement.moduleSpecifier)
      summary.reexports.push(...bindingsOf(statement.moduleSpecifier, statement.exportClause));
    else if (
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isVariableStatement(statement)
    )
      summary.declarations.push(...declarationsOf(ts, file, statement));
  }
  return summary;
}
