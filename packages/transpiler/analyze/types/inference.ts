// Infers the type of every expression and local that the program can reach, and writes it on the node.
//
// Each cell starts empty and grows until nothing changes. A closure is analysed when something first calls it, and
// again whenever a cell that it has read grows. Code that is never reached keeps the types that it had.
import * as ir from "../../ir/build.js";
import type { Expr, Label, Local, Of } from "../../ir/nodes.js";
import { isRedefined, type Program } from "../../ir/program.js";
import { walk } from "../../ir/traverse.js";
import {
  ANY,
  ARRAY,
  BLOCK,
  BOOL,
  BUILT,
  HASH,
  INSTANCE,
  isOnly,
  MANY,
  NIL,
  OTHER,
  PLAIN_ARRAY,
  RANGE,
  SMALL,
  STRING,
  UNKNOWN,
} from "../../ir/types.js";
import { builtInMethods, namesSentByRuntime } from "../../library/table.js";
import { evaluates } from "../effects.js";
import { elementType, numericStart, progressionOf } from "../progressions.js";
import { countUses } from "../usage.js";
import { Calls } from "./calls.js";
import { Heap } from "./heap.js";
import { Objects } from "./objects.js";
import { MAY_BE_FALSE, MAY_BE_TRUE, outcomesOf, Refinements } from "./refinements.js";
import { callSupport, smartmatch } from "./support.js";
import { anyOf, Cell, join, madeAt, membersOf, NO_VALUE, oneOf, restrict, type Unit, type Value } from "./values.js";

/** Methods that the language itself calls, beside those that the library sends. */
const HOOKS = ["init", "AUTOLOAD", "dump", "to_s", "to_b", "to_n", "==", "<=>"];
const EXPORTERS: ReadonlySet<string> = new Set(["toJavaScript", "toPlainJavaScript"]);
/** A callee is analysed in the middle of its caller only this deep. Beyond that it waits its turn. */
const DEEPEST_CALL = 12;

export function inferTypes(program: Program): void {
  countUses(program);
  new Inference(program).run();
}

class Inference {
  private readonly heap = new Heap();
  private readonly objects: Objects;
  private readonly calls: Calls;
  private readonly exits = new Map<Label, Cell>();
  private readonly written = new Map<Expr, readonly Local[]>();
  private known = this.newRefinements();
  private depth = 0;

  constructor(private readonly program: Program) {
    this.objects = new Objects(this.heap, program.facts);
    this.calls = new Calls(this.heap, this.objects, program.facts, (unit) => this.analyse(unit));
  }

  run(): void {
    const { heap, objects, program } = this;
    const exported: Local[] = [];
    walk(program.body, (node) => {
      if (node.op === "define" && node.args[0].op === "closure") heap.definitions.set(node.local, node.args[0]);
      else if (node.op === "openClass") objects.constructors.push(node.signature);
      else if (node.op === "runtime" && EXPORTERS.has(node.name) && node.args[0].op === "get")
        exported.push(node.args[0].local);
    });
    // Whoever imports a function may pass it anything. Knowing that from the start saves analysing it twice.
    for (const { signature } of exported) if (signature?.kind === "func") heap.exposeSignature(signature);
    for (const local of program.modules.values()) heap.flow(anyOf(OTHER), heap.cellOf(local));
    if (program.facts.isOpen) objects.exposeEverything();
    else if (objects.constructors.length > 0)
      for (const name of [...HOOKS, ...namesSentByRuntime()])
        if (name !== "new" && name !== "call") objects.expose(name);
    const main = heap.unitOf(ir.closure([], program.body));
    heap.leak(main.result);
    // The top level is the largest, so the others settle before it is visited again.
    while (main.isStale) {
      this.analyse(main);
      for (const unit of heap.stale) {
        heap.stale.delete(unit);
        if (unit !== main) this.analyse(unit);
      }
    }
    for (const [local, { value }] of heap.variables)
      if (value.type) local.type = value.type | (local.writes > 0 ? local.type & MANY : 0);
  }

  private newRefinements(): Refinements {
    return new Refinements((local) => this.heap.read(this.heap.cellOf(local), local.type));
  }

  private analyse(unit: Unit): void {
    if (!unit.isStale) return;
    if (unit.isActive || this.depth === DEEPEST_CALL) return void this.heap.stale.add(unit);
    const outer = [this.heap.current, this.known] as const;
    [this.heap.current, this.known] = [unit, this.newRefinements()];
    [unit.isStale, unit.isActive] = [false, true];
    unit.visits++;
    this.depth++;
    this.heap.flow(this.evaluate(unit.closure.args[0]), unit.result);
    this.depth--;
    unit.isActive = false;
    [this.heap.current, this.known] = outer;
  }

  private evaluate(node: Expr): Value {
    const value = this.control(node) ?? this.operation(node);
    if (value.type) node.type = node.op === "named" ? OTHER : value.type;
    return value;
  }

  /** A test has been proved a Boolean already, though inference over the changed program may not find that again. */
  private mayFinish(test: Expr): boolean {
    const { type } = this.evaluate(test);
    test.type = BOOL;
    return type !== 0;
  }

  private assign(local: Local, value: Value): void {
    this.heap.flow(value, this.heap.cellOf(local));
    this.known.refine(local, value);
  }

  /** Drops what was known of the variables that the code assigns to. */
  private forgetWrites(root: Expr): void {
    let locals = this.written.get(root);
    if (!locals) {
      const found = new Set<Local>();
      evaluates(root, (node) => node.op === "set" && !found.add(node.local));
      this.written.set(root, (locals = [...found]));
    }
    for (const local of locals) this.known.refine(local, undefined);
  }

  /** Evaluates a part of `whole` that may stop anywhere, or not run at all. */
  private tentatively(whole: Expr, run: () => Value): Value {
    const { mark } = this.known;
    const value = run();
    this.known.undo(mark);
    this.forgetWrites(whole);
    return value;
  }

  /** The nodes that do not simply evaluate all their operands. */
  private control(node: Expr): Value | undefined {
    const { heap } = this;
    switch (node.op) {
      case "const":
        return anyOf(node.type);
      case "get":
        return this.known.valueOf(node.local);
      case "seq": {
        for (const item of node.args)
          if (item.op === "define") heap.flow(this.evaluate(item.args[0]), heap.cellOf(item.local));
        let value = NO_VALUE;
        for (const item of node.args) if (item.op !== "define" && (value = this.evaluate(item)).type === 0) break;
        return value;
      }
      case "not":
        return this.mayFinish(node.args[0]) ? anyOf(BOOL) : NO_VALUE;
      case "if":
        return this.branches(node);
      case "loop":
        return this.loop(node);
      case "each":
        return this.each(node);
      case "block":
        return this.block(node);
      case "try": {
        const attempt = this.tentatively(node, () => this.evaluate(node.args[0]));
        this.assign(node.thrown, anyOf(ANY));
        return join(
          attempt,
          this.tentatively(node, () => this.evaluate(node.args[1])),
        );
      }
      case "finally": {
        const value = this.tentatively(node, () => this.evaluate(node.args[0]));
        this.evaluate(node.args[1]);
        return value;
      }
      case "remembered":
        if (!this.evaluate(node.args[0]).type || !this.evaluate(node.args[1]).type) return NO_VALUE;
        return this.tentatively(node, () => this.evaluate(node.args[2]));
      case "closure":
        return madeAt(
          heap.siteOf(node, () => ({ bits: BLOCK, unit: heap.unitOf(node) })),
          BLOCK,
        );
      case "signed":
        // The runtime's binder runs the tests of the parameters, on anything.
        walk(node, (part) => (part.op === "closure" ? (heap.escape(this.evaluate(part)), false) : true));
        return madeAt(
          heap.siteOf(node, () => ({ bits: BLOCK, signature: node.signature })),
          BLOCK,
        );
      case "openClass":
        return anyOf(OTHER);
      default:
        return undefined;
    }
  }

  private branches({ args: [test, whenTrue, whenFalse] }: Of<"if">): Value {
    if (!this.mayFinish(test)) return NO_VALUE;
    const { known } = this;
    const outcomes = outcomesOf(test);
    const follow = (branch: Expr, outcome: boolean): [Value, ReturnType<Refinements["undo"]>] => {
      const { mark } = known;
      const isPossible = outcomes & (outcome ? MAY_BE_TRUE : MAY_BE_FALSE);
      if (isPossible) known.assume(test, outcome);
      return [isPossible ? this.evaluate(branch) : NO_VALUE, known.undo(mark)];
    };
    const [[a, afterA], [b, afterB]] = [follow(whenTrue, true), follow(whenFalse, false)];
    if (a.type && b.type) known.merge(afterA, afterB);
    else known.apply(a.type ? afterA : afterB);
    return join(a, b);
  }

  private loop(node: Of<"loop">): Value {
    const [test, body, step] = node.args;
    this.forgetWrites(node);
    this.tentatively(node, () => {
      if (!this.mayFinish(test)) return NO_VALUE;
      this.known.assume(test, true);
      return this.evaluate(body).type ? this.evaluate(step) : NO_VALUE;
    });
    return test.op === "const" && test.value ? NO_VALUE : anyOf(NIL);
  }

  private each(node: Of<"each">): Value {
    const source = this.evaluate(node.args[0]);
    if (!source.type) return NO_VALUE;
    this.forgetWrites(node);
    this.tentatively(node, () => {
      const element = this.elementOf(node, source);
      this.assign(node.element, element);
      if (node.position) this.assign(node.position, anyOf(node.walk === "hash" ? BUILT : SMALL));
      return element.type ? this.evaluate(node.args[1]) : NO_VALUE;
    });
    return anyOf(NIL);
  }

  private elementOf({ walk: how, args: [expression] }: Of<"each">, source: Value): Value {
    if (how === "count" || how === "characters") return anyOf(how === "count" ? SMALL : BUILT);
    if (how === "array") return this.heap.contentsOf(source, ARRAY);
    if (how === "indices" || how === "hash") return join(this.heap.contentsOf(source, ARRAY | HASH), anyOf(NIL));
    const progression = source.type === RANGE ? progressionOf(expression, this.program.facts) : undefined;
    const isCounted = progression && isOnly(progression.ends[0].type, numericStart(progression) | NIL);
    return isCounted
      ? anyOf(elementType(progression))
      : this.objects.elementsOf(how === "range" ? restrict(source, RANGE) : source);
  }

  private exitsOf(label: Label): Cell {
    let cell = this.exits.get(label);
    if (!cell) this.exits.set(label, (cell = new Cell()));
    return cell;
  }

  private block(node: Of<"block">): Value {
    const { mark } = this.known;
    const value = this.evaluate(node.args[0]);
    const caught = anyOf(node.catches === "next" ? MANY : node.catches ? NIL : 0);
    const left = join(this.heap.read(this.exitsOf(node.label), UNKNOWN), caught);
    if (!left.type) return value;
    this.known.undo(mark);
    this.forgetWrites(node);
    return join(value, left);
  }

  private operation(node: Expr): Value {
    const values: Value[] = [];
    for (const operand of node.args) {
      const value = this.evaluate(operand);
      if (!value.type) return NO_VALUE;
      // A call that binds a name passes on what follows the colon. Anything else gets the pair itself.
      const isBound = node.op === "send" || node.op === "invoke";
      values.push(operand.op === "named" && !isBound ? this.pairOf(value) : value);
    }
    return this.resultOf(node, values);
  }

  private pairOf(value: Value): Value {
    this.heap.escape(value);
    return anyOf(OTHER);
  }

  private resultOf(node: Expr, values: readonly Value[]): Value {
    const { heap, objects } = this;
    const [first, second] = values;
    switch (node.op) {
      case "let":
      case "set":
        this.assign(node.local, first);
        return node.op === "set" ? first : anyOf(NIL);
      case "exit":
        heap.flow(first, this.exitsOf(node.label));
        return NO_VALUE;
      case "optional":
        return first;
      case "pick":
        return node.position > 0 ? join(first.type & MANY ? oneOf(first) : NO_VALUE, anyOf(NIL)) : oneOf(first);
      case "list":
        return values.reduce(join, anyOf(MANY));
      case "array":
        return heap.container(node, PLAIN_ARRAY, membersOf(values.reduce(join, NO_VALUE)));
      case "hash": {
        const isCounted = values.every(({ type }) => !(type & MANY));
        const entries = values.filter((value, i) => (isCounted && i % 2 === 1) || (objects.inspect(value), !isCounted));
        return heap.container(node, HASH, membersOf(entries.reduce(join, NO_VALUE)));
      }
      case "append":
        heap.put(membersOf(second), first, ARRAY);
        return anyOf(NIL);
      case "text":
        for (const value of values) objects.inspect(value);
        return anyOf(BUILT);
      case "truth":
      case "is":
      case "operator":
        return anyOf(node.type);
      case "compare":
        return this.comparison(node, values);
      case "send":
        return this.calls.send(node, node.name, values);
      case "invoke":
      case "call":
        return this.calls.invoke(node, values);
      case "runtime":
        return callSupport(heap, objects, node, values);
      case "subscript":
        return objects.subscript(node, values);
      case "store":
        return objects.store(node, values);
      case "setAttribute":
        if (first.type & INSTANCE) heap.flow(second, objects.attribute(node.name));
        if (builtInMethods(`${node.name}=`).length === 0 && !this.program.facts.isOpen) return second;
        for (const value of values) heap.escape(value);
        return second;
      case "construct":
        node.fields.forEach((name, i) => heap.flow(values[i + 1], objects.attribute(name)));
        return madeAt(
          heap.siteOf(node, () => ({ bits: INSTANCE, fields: node.fields })),
          INSTANCE,
        );
      case "defineMethod":
        if (node.args[1].op !== "get" || !node.args[1].local.signature || this.program.facts.redefined.has(node.name))
          heap.escape(second);
        return second;
      default:
        if (node.op !== "member" || node.type !== SMALL) for (const value of values) heap.escape(value);
        return anyOf(node.type);
    }
  }

  private comparison({ operator }: Of<"compare">, values: readonly Value[]): Value {
    const { facts } = this.program;
    const isOwn =
      isRedefined(facts, operator) || (values[0].type & INSTANCE && (facts.isOpen || facts.methods.has(operator)));
    if (operator === "~~") smartmatch(this.heap, this.objects, values);
    else for (const value of values) this.objects.inspect(value);
    if (operator === "~~")
      return anyOf(
        values.some(({ type }) => type & (BLOCK | OTHER | INSTANCE)) || facts.redefined.size > 0 || facts.isOpen
          ? ANY
          : BOOL,
      );
    const isOrdered = values.every(({ type }) => isOnly(type, SMALL | STRING | NIL));
    return anyOf(isOwn ? ANY : operator === "==" ? BOOL : isOrdered ? SMALL : SMALL | NIL);
  }
}
