// What the whole program does, which decides where the compiler may take a short cut.
import type { Variable } from "../syntax/scope.js";
import { flattenGroups, literalText, type Node, type Of, type Program, unwrap } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import { freeJumps, immediateBlock, loopBlocks } from "./jumps.js";
import type { Environment } from "../syntax/environment.js";
import { evaluatesCode, requiredName } from "./foreign.js";

const CACHE_SWITCHES = new Set(["cache", "uncache", "flush_cache"]);
const FORKS = new Set(["fork", "ffork", "thread", "thr", "start"]);
const METHOD_EDITORS = new Set(["def_method", "alias_method", "undef_method"]);

/** The variables that writing to `target` may change. */
export function variablesWritten(target: Node): Variable[] {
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
    case "Logical":
      return [target.left, target.right].flatMap(variablesWritten);
    case "Unary":
      return target.operator === "local" ? variablesWritten(target.operand) : [];
    default:
      return [];
  }
}

export interface Circumstances {
  readonly environment?: Environment;
  /** Whether other code imports it. */
  readonly isLibrary: boolean;
  readonly optimize: boolean;
}

/** These give objects that answer to any name. */
const FORWARDING = new Set(["require", "frequire", "to_caller", "to_fcaller", "lazy", "method", "methods"]);

export class Facts {
  readonly reassigned = new Set<Variable>();
  /** The methods of the program's own classes, by name. */
  readonly methods = new Map<string, Variable[]>();
  readonly attributes = new Set<string>();
  /** Names that the program defines on a built-in type, or by reflection. */
  private readonly redefined: Set<string>;
  private redefinesUnknownNames = false;
  /** Functions whose cache the program switches. */
  readonly switchable = new Set<Variable>();
  /** Whether any block at all may have its cache switched. */
  switchesBlocks = false;
  /** Whether a `name: value` may be held as a value, and so reach a call that does not show it. */
  hasLooseNamedArguments = false;
  /** Whether a `next` or `break` may come out of a call, so that every loop has to be ready for it. */
  hasLooseJumps = false;
  hasLabels = false;
  hasEval = false;
  needsCompiler = false;
  usesJavaScript = false;
  /** Whether it may meet objects whose methods it does not show: from JavaScript, other modules or `eval`. */
  isOpen: boolean;
  /** The identifiers in `%js{...}`, which no generated name may hide. */
  readonly javaScriptNames = new Set<string>();
  handlesSignals = false;
  /** Whether it mentions `$,` or `$\`, which change what `print` prints. */
  separatesOutput = false;

  private readonly classesWithOwnConstructor = new Set<Variable>();
  private readonly calls: Of<"Call" | "PrefixCall" | "Invoke" | "ComputedCall">[] = [];
  private readonly closures: Of<"Function" | "Block">[] = [];
  private readonly placed = new Set<Node>();

  constructor(
    readonly program: Program,
    readonly circumstances: Circumstances,
  ) {
    const { environment, isLibrary, optimize } = circumstances;
    this.redefined = environment?.redefined ?? new Set();
    this.isOpen = isLibrary || environment !== undefined;
    this.hasLooseNamedArguments = environment !== undefined || !optimize;
    const { closures } = this;
    const named: Node[] = [];
    walk(program.body.statements, (node) => {
      this.note(node);
      if (node.kind === "Function" || node.kind === "Block") closures.push(node);
      else if (node.kind === "Named") named.push(node);
    });
    for (const call of this.calls) this.notePlacement(call);
    this.hasLooseNamedArguments ||= named.some((node) => !this.placed.has(node));
    this.hasLooseJumps = !optimize || closures.some((node) => !this.placed.has(node) && freeJumps(node.body).size > 0);
  }

  /** Whether the program may need more stack than Node starts with. Spreading a long array into a call takes stack too. */
  mayRecurse(): boolean {
    if (this.hasEval || this.calls.some((call) => call.kind === "Call" && call.name === "...")) return true;
    let covered = -1;
    return this.closures.some((closure) => {
      if (closure.start < covered && closure.end <= covered) return false;
      covered = closure.end;
      return contains([closure], (node) => this.mayReenter(node));
    });
  }

  mayFork(): boolean {
    return this.calls.some((call) => this.isFork(call));
  }

  private note(node: Node): void {
    this.usesJavaScript ||= node.kind === "JavaScript" || requiredName(node) !== undefined;
    this.needsCompiler ||= node.kind === "Eval" || evaluatesCode(node);
    this.isOpen ||=
      this.needsCompiler ||
      node.kind === "JavaScript" ||
      ((node.kind === "Call" || node.kind === "PrefixCall") && FORWARDING.has(node.name));
    switch (node.kind) {
      case "Assign":
      case "Update":
      case "LogicalAssign":
        return this.noteWrite(node.target);
      case "Unary":
        return node.operator === "\\" || node.operator === "local" ? this.noteWrite(node.operand) : undefined;
      case "Function":
        return this.noteFunction(node);
      case "Class":
        for (const { variable } of [...node.parameters, ...node.attributes.flatMap(({ names }) => names)])
          this.attributes.add(variable.name);
        return;
      case "Call":
        this.noteCall(node);
      // falls through
      case "PrefixCall":
      case "Invoke":
      case "ComputedCall":
        this.calls.push(node);
        return;
      case "TypeName":
        this.hasLooseNamedArguments ||= node.name === "NamedParam";
        this.handlesSignals ||= node.name === "Sig";
        return;
      case "Special":
        this.separatesOutput ||= node.name === "$," || node.name === "$\\";
        return;
      case "JavaScript":
        for (const name of node.identifiers) this.javaScriptNames.add(name);
        return;
      case "Label":
        this.hasLabels = true;
        return;
      case "Eval":
        this.hasEval = true;
        for (const variable of node.visible.values())
          if (variable.kind !== "func" && variable.kind !== "method" && variable.kind !== "class")
            this.reassigned.add(variable);
    }
  }

  /** A name that the program also gives to something of its own forks only where the receiver shows that it does. */
  private isFork(call: Node): boolean {
    if ((call.kind !== "Call" && call.kind !== "PrefixCall") || !FORKS.has(call.name)) return false;
    const receiver = call.kind === "Call" ? unwrap(call.receiver) : undefined;
    if (receiver?.kind === "Variable" && receiver.variable.kind === "func") return true;
    return !this.isUserMethod(call.name) || /^(Block|Function|TypeName)$/.test(receiver?.kind ?? "");
  }

  private noteWrite(target: Node): void {
    for (const variable of variablesWritten(target)) this.reassigned.add(variable);
  }

  private noteFunction({ variable, owner }: Of<"Function">): void {
    if (!owner) return;
    if (owner.kind !== "Variable") this.redefined.add(variable.name);
    else if (variable.name === "new" || variable.name === "call") this.classesWithOwnConstructor.add(owner.variable);
    const namesakes = this.methods.get(variable.name) ?? [];
    if (!namesakes.includes(variable)) this.methods.set(variable.name, [...namesakes, variable]);
  }

  private noteCall({ name, receiver, args }: Of<"Call">): void {
    this.hasLooseNamedArguments ||= name === "⫶";
    if (METHOD_EDITORS.has(name)) {
      const edited = literalText(flattenGroups(args)[name === "alias_method" ? 1 : 0]);
      if (edited === undefined) this.redefinesUnknownNames = true;
      else this.redefined.add(edited);
    }
    if (!CACHE_SWITCHES.has(name)) return;
    const target = unwrap(receiver);
    if ((target.kind === "Variable" && target.variable.kind === "func") || target.kind === "Function")
      this.switchable.add(target.variable);
    else this.switchesBlocks = true;
  }

  /** Marks the blocks and the named arguments whose destination the call shows. */
  private notePlacement(call: Of<"Call" | "PrefixCall" | "Invoke" | "ComputedCall">): void {
    for (const block of loopBlocks(call)) this.placed.add(block);
    const immediate = immediateBlock(call);
    if (immediate) this.placed.add(immediate);
    const callee = call.kind === "Invoke" ? unwrap(call.callee) : undefined;
    const binds = callee
      ? callee.kind === "Variable" && ["func", "method", "class"].includes(callee.variable.kind)
      : "name" in call && (call.name === "new" || this.methods.has(call.name));
    if (binds) for (const arg of flattenGroups(call.args)) if (arg.kind === "Named") this.placed.add(arg);
  }

  /** Inside a closure: whether this could lead back into a closure that is still running. */
  private mayReenter(node: Node): boolean {
    if (node.kind === "Variable")
      return node.variable.isSelfReferring || node.variable.definitions.some(({ end }) => end > node.start);
    if (node.kind === "Call" || node.kind === "PrefixCall") return this.methods.has(node.name) || node.name === "run";
    if (node.kind !== "Invoke") return node.kind === "ComputedCall";
    const callee = unwrap(node.callee);
    return (
      callee.kind !== "Variable" ||
      !(this.isFixedFunction(callee.variable) || (callee.variable.kind === "class" && !this.methods.has("init")))
    );
  }

  /** Whether a built-in method of that name may have been replaced, or a new one given to a built-in type. */
  isRedefined(name: string): boolean {
    return !this.circumstances.optimize || this.redefinesUnknownNames || this.redefined.has(name);
  }

  /** Whether an object of one of the program's classes may answer to the name. */
  isUserMethod(name: string): boolean {
    return this.methods.has(name) || this.attributes.has(name);
  }

  /** A function whose overloads are all known here, and which always means those. */
  isFixedFunction(variable: Variable): boolean {
    const { definitions, home } = variable;
    if (
      definitions.length === 0 ||
      this.isShared(variable) ||
      this.reassigned.has(variable) ||
      this.isSwitchable(variable)
    )
      return false;
    return definitions.every(({ scope }) => scope.host === home);
  }

  /** Whether code that was compiled earlier, or will be later, can change the variable. */
  isShared(variable: Variable): boolean {
    const { environment, optimize } = this.circumstances;
    return (
      !optimize ||
      variable.outerIndex !== undefined ||
      (environment?.isPersistent === true && variable.home === this.program.body.scope)
    );
  }

  isSwitchable(variable: Variable): boolean {
    return this.switchable.has(variable) || (this.switchesBlocks && variable.kind === "func");
  }

  /** Whether the call is `Class.new(...)`, and means no more than `Class(...)`. */
  isConstruction({ name, receiver }: Of<"Call">): boolean {
    return name === "new" && receiver.kind === "Variable" && this.isFixedClass(receiver.variable);
  }

  /** A class whose constructor can be called directly. */
  isFixedClass(variable: Variable): boolean {
    const { openings, home } = variable;
    if (
      openings.length !== 1 ||
      this.isShared(variable) ||
      this.reassigned.has(variable) ||
      this.classesWithOwnConstructor.has(variable)
    )
      return false;
    return openings[0].constructorScope.parent?.host === home && !this.isRedefined("new") && !this.isRedefined("call");
  }
}
