// A first walk over the tree, for what has to be known of the whole program before any of it is given a meaning.
import type { Facts } from "../ir/program.js";
import { builtInMethods } from "../library/table.js";
import type { Environment } from "../syntax/environment.js";
import { evaluatesCode, isPerlModule, requiredName } from "../syntax/foreign.js";
import type { Variable } from "../syntax/scope.js";
import { flattenGroups, literalText, type Node, type Of, type Program, unwrap } from "../syntax/tree.js";
import { awaitedBy, ownsAwait } from "../syntax/waiting.js";
import { walk } from "../syntax/walk.js";
import { freeJumps, immediateBlock, loopsOverBlock } from "./free-jumps.js";

const CACHE_SWITCHES = new Set(["cache", "uncache", "flush_cache"]);
const METHOD_EDITORS = new Set(["def_method", "alias_method", "undef_method"]);
/** These reach code, methods or attributes that no call in the source names. */
const OPENING = new Set(["require", "frequire", "to_caller", "to_fcaller", "method", "methods", "bless"]);

type AnyCall = Of<"Call" | "PrefixCall" | "Invoke">;

/** The variables that writing to `target` may change. */
function variablesWritten(target: Node): Variable[] {
  switch (target.kind) {
    case "Variable":
      return [target.variable];
    case "Declare":
      return target.names.map(({ variable }) => variable);
    case "Group":
      return target.items.flatMap(variablesWritten);
    case "Ternary":
      return [target.whenTrue, target.whenFalse].flatMap(variablesWritten);
    case "Assign":
    case "Update":
    case "LogicalAssign":
      return variablesWritten(target.target);
    case "Unary":
      return target.operator === "local" ? variablesWritten(target.operand) : [];
    default:
      return [];
  }
}

export class Survey {
  readonly facts: Facts;
  readonly reassigned = new Set<Variable>();
  /** Whether any block at all may have its cache switched. */
  switchesBlocks = false;
  /** Whether the program mentions `$,` or `$\`, which change what `print` prints. */
  separatesOutput = false;
  /** Whether a `next` or `break` stands in a function, or in a block that may be run from anywhere. */
  readonly storesJumps: boolean;
  /** Whether it has a `\variable`. */
  hasReferences = false;
  /** Whether it has an `await` that waits. */
  waits = false;
  readonly calledNames = new Set<string>();
  private readonly switchable = new Set<Variable>();
  private readonly classesWithOwnConstructor = new Set<Variable>();
  private hasJumps = false;

  constructor(
    readonly tree: Program,
    readonly environment: Environment | undefined,
    isLibrary: boolean,
  ) {
    const isPart = isLibrary || environment !== undefined;
    this.facts = {
      methods: new Map(),
      attributes: new Set(),
      redefined: environment?.redefined ?? new Set(),
      redefinesAnything: false,
      isOpen: isPart,
      forwards: false,
      hasLooseNames: environment !== undefined,
      hasLooseJumps: isPart,
      requiresSidef: false,
      namesCalledBelow: new Set(),
      needsCompiler: false,
      usesJavaScript: false,
      handlesSignals: false,
      javaScriptNames: new Set(),
    };
    const [calls, closures, named]: [AnyCall[], Of<"Function" | "Block">[], Node[]] = [[], [], []];
    walk(tree.body.statements, (node) => {
      this.note(node);
      if (node.kind === "Function" || node.kind === "Block") closures.push(node);
      else if (node.kind === "Call" || node.kind === "PrefixCall" || node.kind === "Invoke") calls.push(node);
      else if (node.kind === "Named") named.push(node);
    });
    const { facts } = this;
    const tame = new Set(this.hasJumps || named.length > 0 ? calls.flatMap((call) => this.tameOperands(call)) : []);
    this.waits &&= !ownsAwait(tree);
    facts.usesJavaScript ||= this.waits;
    facts.isOpen ||= facts.needsCompiler || this.waits;
    facts.forwards ||= facts.isOpen || facts.methods.has("AUTOLOAD");
    facts.hasLooseNames ||= facts.needsCompiler || named.some((node) => !tame.has(node));
    this.storesJumps = this.hasJumps && closures.some((node) => !tame.has(node) && freeJumps(node.body).size > 0);
    facts.hasLooseJumps ||= facts.needsCompiler || this.storesJumps;
  }

  private note(node: Node): void {
    const { facts } = this;
    if (node.kind === "Update") this.calledNames.add(node.name);
    switch (node.kind) {
      case "Assign":
      case "Update":
      case "LogicalAssign":
        return this.noteWrite(node.target);
      case "Unary":
        this.hasReferences ||= node.operator === "\\";
        return node.operator === "\\" || node.operator === "local" ? this.noteWrite(node.operand) : undefined;
      case "Function":
        return this.noteFunction(node);
      case "Class":
        for (const { variable } of [...node.parameters, ...node.attributes.flatMap(({ names }) => names)])
          facts.attributes.add(variable.name);
        // A built-in type that is given a parent gains all its methods.
        facts.redefinesAnything ||= node.type.kind !== "Variable" && node.parents.length > 0;
        return;
      case "Call":
      case "PrefixCall":
        return this.noteCall(node);
      case "ComputedCall":
        facts.isOpen = true;
        return;
      case "TypeName":
        facts.hasLooseNames ||= node.name === "NamedParam";
        facts.handlesSignals ||= node.name === "Sig";
        facts.forwards ||= node.name === "Lazy" || node.name === "LazyMethod";
        return;
      case "Special":
        this.separatesOutput ||= node.name === "$," || node.name === "$\\";
        return;
      case "Jump":
        this.hasJumps = true;
        return;
      case "JavaScript":
        facts.usesJavaScript = facts.isOpen = true;
        for (const name of node.identifiers) facts.javaScriptNames.add(name);
        return;
      case "Eval":
        facts.needsCompiler = true;
        for (const variable of node.visible.values())
          if (variable.kind !== "func" && variable.kind !== "method" && variable.kind !== "class")
            this.reassigned.add(variable);
    }
  }

  private noteWrite(target: Node): void {
    for (const variable of variablesWritten(target)) this.reassigned.add(variable);
  }

  private noteFunction({ variable, owner, isAsync }: Of<"Function">): void {
    if (isAsync) this.facts.usesJavaScript = this.facts.isOpen = true;
    if (!owner) return;
    if (owner.kind !== "Variable") this.facts.redefined.add(variable.name);
    else if (variable.name === "new" || variable.name === "call") this.classesWithOwnConstructor.add(owner.variable);
    this.facts.methods.set(variable.name, []);
  }

  private noteCall(node: Of<"Call" | "PrefixCall">): void {
    const { facts } = this;
    const { name } = node;
    const required = requiredName(node);
    this.calledNames.add(name);
    this.waits ||= awaitedBy(node) !== undefined;
    if (required !== undefined) {
      facts.usesJavaScript ||= !isPerlModule(required);
      facts.requiresSidef ||= this.isSidefModule(required);
      facts.hasLooseJumps ||= facts.requiresSidef;
    }
    facts.needsCompiler ||= evaluatesCode(node);
    facts.isOpen ||= OPENING.has(name);
    facts.forwards ||= name === "lazy";
    facts.hasLooseNames ||= name === "⫶";
    if (!METHOD_EDITORS.has(name) && !CACHE_SWITCHES.has(name)) return;
    const [receiver, ...args] =
      node.kind === "Call" ? [unwrap(node.receiver), ...flattenGroups(node.args)] : flattenGroups(node.args);
    if (METHOD_EDITORS.has(name)) {
      const edited = literalText(args[name === "alias_method" ? 1 : 0]);
      if (edited === undefined) facts.redefinesAnything = true;
      else facts.redefined.add(edited);
      facts.isOpen = true;
    } else if ((receiver?.kind === "Variable" && receiver.variable.kind === "func") || receiver?.kind === "Function")
      this.switchable.add(receiver.variable);
    else this.switchesBlocks = true;
  }

  /** The blocks whose jumps end inside the call, and the named arguments that it certainly binds. */
  private tameOperands(call: AnyCall): Node[] {
    const operands = flattenGroups(call.kind === "Call" ? [call.receiver, ...call.args] : call.args);
    const immediate = immediateBlock(call);
    const loops = call.kind !== "Invoke" && loopsOverBlock(call.name) && !this.facts.methods.has(call.name);
    const callee = unwrap(call.kind === "Invoke" ? call.callee : (operands[0] ?? call));
    const isDeclared =
      callee.kind === "Variable" && (callee.variable.kind === "class" || callee.variable.definitions.length > 0);
    const binds =
      call.kind === "Invoke" || call.name === "new"
        ? isDeclared && !this.reassigned.has(callee.variable)
        : this.facts.methods.has(call.name) &&
          !this.facts.redefined.has(call.name) &&
          builtInMethods(call.name).every(({ flow }) => flow !== "stores");
    return [
      ...(immediate ? [immediate] : []),
      ...operands.filter(({ kind }) => (kind === "Block" ? loops : kind === "Named" && binds)),
    ];
  }

  /** Whether code that was compiled earlier, or will be later, can change the variable. */
  isShared({ outerIndex, home }: Variable): boolean {
    return outerIndex !== undefined || (this.environment?.isPersistent === true && home === this.tree.body.scope);
  }

  isSidefModule(specifier: string): boolean {
    return this.tree.modules.has(specifier) || /\.s[fm]$/.test(specifier);
  }

  isSwitchable(variable: Variable): boolean {
    return this.switchable.has(variable) || (this.switchesBlocks && variable.kind === "func");
  }

  /** A function whose overloads all stand in its own scope, and which always means those. It has them from the start. */
  isFixedFunction(variable: Variable): boolean {
    const { definitions, home } = variable;
    if (definitions.length === 0 || this.isShared(variable) || this.reassigned.has(variable)) return false;
    return !this.isSwitchable(variable) && definitions.every(({ scope }) => scope.host === home);
  }

  /** A class that has one constructor, which the compiler wrote. */
  isFixedClass(variable: Variable): boolean {
    const { openings, home } = variable;
    if (openings.length !== 1 || this.isShared(variable) || this.reassigned.has(variable)) return false;
    const { redefined, redefinesAnything } = this.facts;
    if (this.classesWithOwnConstructor.has(variable) || redefinesAnything) return false;
    return openings[0].constructorScope.parent?.host === home && !redefined.has("new") && !redefined.has("call");
  }
}
