// What a bare name means, given the declarations seen so far.
import { messages } from "../diagnostics/messages.js";
import { builtInTypeNamed, KEYWORDS } from "../syntax/reserved.js";
import { Variable } from "../syntax/scope.js";
import type { Node } from "../syntax/tree.js";
import { bareName, type Parser } from "./parser.js";
import { parseBracketed } from "./sequence.js";
import { undeclared, undeclaredOperand } from "./undeclared.js";

/** Where a type is expected, these stand for their own. */
const TYPES_OF_LITERALS = new Map([
  ["null", "Null"],
  ["true", "Bool"],
  ["false", "Bool"],
]);

/** The flags of `sysopen`, which need no `File.` in front. */
const OPEN_FLAG = /^O_(RDONLY|WRONLY|RDWR|CREAT|EXCL|TRUNC|APPEND|NONBLOCK)$/;

export function checkDeclarable(p: Parser, name: string, start: number): void {
  const bare = bareName(name);
  if (KEYWORDS.has(bare) || builtInTypeNamed(bare)) p.report(messages.reserved(bare), start, start + name.length);
}

export function declareGlobal(p: Parser, name: string): Variable {
  const variable = p.globals.get(p.key(name)) ?? new Variable(bareName(name), "global", p.scope.root);
  p.globals.set(p.key(name), variable);
  return p.bind(name, variable);
}

/** A built-in type or something declared, as in the type of a parameter. */
export function lookUp(p: Parser, name: string, start: number): Node | undefined {
  const type = builtInTypeNamed(name) ?? TYPES_OF_LITERALS.get(name);
  if (type) {
    p.mark("type", start);
    return p.node("TypeName", start, { name: type });
  }
  if (name === "__CLASS__") return p.context.class?.type;
  const variable = p.find(name);
  if (variable?.kind !== "deleted") return variable && p.mention(p.occurs(variable, "use", name, start), start);
  p.report(messages.deleted(name), start);
  return p.node("Error", start, { parts: [] });
}

export function parseTypeName(p: Parser): Node {
  const start = p.offset;
  const name = p.takeName() || p.expected("the name of a type");
  return lookUp(p, name, start) ?? undeclared(p, name, start);
}

export function parseName(p: Parser): Node {
  const start = p.offset;
  const name = p.takeName();
  const predefined = parsePredefined(p, name, start);
  if (predefined) p.mark("keyword", start);
  const known = predefined ?? lookUp(p, name, start) ?? attributeNamed(p, name, start);
  if (known && p.peek() === "!" && p.nameAt(p.position + 1)) {
    p.eat("!");
    return p.node("ClassVariable", start, { owner: known, name: p.takeName() });
  }
  if (known) return known;
  if (/^:?=(?![=~>])/.test(p.text.substr(p.afterBlanks(), 3))) {
    if (!p.problems.excuses(name)) p.warn(messages.implicitGlobal(name), start);
    return p.mention(p.occurs(declareGlobal(p, name), "declaration", name, start), start);
  }
  if (OPEN_FLAG.test(name)) return p.call(p.node("TypeName", start, { name: "File" }), name, [], start);
  if (name.includes("::") || p.text[p.afterBlanks()] !== "(") return undeclaredOperand(p, name, start);
  return parseBareCall(p, name, start);
}

/** `name(x, y)`, where nothing declares the name, is `x.name(y)`. */
function parseBareCall(p: Parser, name: string, start: number): Node {
  p.mark("method", start);
  p.skipBlanks();
  const args = parseBracketed(p);
  if (args.length === 0) return undeclared(p, name, start);
  if (p.options.explainNames) p.warn(messages.readAsMethod(name), start, start + name.length);
  return p.node("PrefixCall", start, { name, args, isBare: !p.problems.excuses(name) });
}

/** In a method, an attribute of the class itself needs no `self`. */
function attributeNamed(p: Parser, name: string, start: number): Node | undefined {
  const { class: owner, method, inConstructor } = p.context;
  const attribute =
    owner &&
    [...owner.parameters, ...owner.attributes.flatMap(({ names }) => names)].find(
      ({ variable }) => variable.name === name,
    );
  if (!attribute) return undefined;
  p.occurs(attribute.variable, "use", name, start);
  if (inConstructor) return p.mention(attribute.variable, start);
  const self = method && p.find("self");
  if (!self) {
    p.report(messages.attributeOutsideMethod(name), start);
    return p.node("Error", start, { parts: [] });
  }
  if (p.options.explainNames) p.warn(messages.readAsAttribute(name), start);
  return p.node("Subscript", start, {
    target: p.mention(self, start),
    brackets: "{}",
    keys: [p.constant(name, start)],
  });
}

function parsePredefined(p: Parser, name: string, start: number): Node | undefined {
  switch (name) {
    case "nil":
      return p.constant(undefined, start);
    case "true":
    case "false":
      return p.constant(name === "true", start);
    case "null":
      return p.node("Null", start, {});
    case "Inf":
    case "NaN":
      return p.node("Decimal", start, { text: name, form: "exact" });
    case "Infi":
    case "NaNi":
      return p.node("Decimal", start, { text: name.slice(0, 3), form: "imaginary" });
    case "ARGV":
    case "ENV":
    case "DATA":
      return p.node("Predefined", start, { name });
    case "STDIN":
    case "STDOUT":
    case "STDERR":
    case "ARGF":
      return p.call(p.node("TypeName", start, { name: "FileHandle" }), name.toLowerCase(), [], start);
    case "Parser":
      return p.node("Raise", start, {
        keyword: "die",
        args: [p.constant(messages.unsupported("`Parser`").message, start)],
      });
    default:
      return name.startsWith("__") ? parseCompilerName(p, name, start) : undefined;
  }
}

function parseCompilerName(p: Parser, name: string, start: number): Node | undefined {
  const { func, method, class: owner, block, namespace } = p.context;
  const text = (value: string | undefined): Node | undefined =>
    value === undefined ? undefined : p.constant(value, start);
  const path = (file: string): Node | undefined => text(p.options.absolutePath?.(file) ?? file);
  const localTime = (): string => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString();
  switch (name) {
    case "__FUNC__":
      return func && p.mention(func, start);
    case "__METHOD__":
      return method && p.mention(method, start);
    case "__BLOCK__":
      return block && p.mention((block.itself ??= new Variable("block", "var", block.scope.outsideClosure())), start);
    case "__FUNC_NAME__":
      return text(func?.name);
    case "__METHOD_NAME__":
      return text(method?.name);
    case "__CLASS_NAME__":
      return owner && p.call(owner.type, "class", [], start);
    case "__NAMESPACE__":
      return text(namespace);
    case "__FILE__":
      return path(p.sources.at(start).file);
    case "__MAIN__":
      return path(p.sources.all[0].file);
    case "__LINE__":
      return p.constant(BigInt(p.sources.locate(start).line), start);
    case "__DATE__":
      return text(localTime().slice(0, 10));
    case "__TIME__":
      return text(localTime().slice(11, 19));
    case "__COMPILED__":
    case "__OPTIMIZED__":
      return p.constant(false, start);
    default:
      return undefined;
  }
}

/** `$!`, `$.` and the other variables that Sidef takes from Perl. */
export function parseSpecialVariable(p: Parser): Node | undefined {
  const start = p.offset;
  const name = p.match(/\$(?:[.?$|!"\\@%~/&'`:\][;,)(<>]|(?:\^(?:T|O|PERL|SIDEF)|0)\b)/y)?.[0];
  p.mark("name", start);
  if (name) return p.node("Special", start, { name });
  return /\d/.test(p.peek(1)) ? p.fail(messages.captureVariable()) : undefined;
}
