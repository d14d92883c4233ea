// Turns a tree into instructions for the backtracking machine.
import { openingOf } from "./opening.js";
import type { Counter, Instruction, Program } from "./program.js";
import {
  type Atom,
  type Condition,
  EMPTY,
  isCharacter,
  isSticky,
  NEVER,
  type Node,
  nodesIn,
  numbersOf,
  refersBack,
  type Repeat,
  type Tree,
  widthsOf,
} from "./tree.js";

/** Steps back one character. A lookbehind repeats it, and then matches forwards. */
const BACK: Node = { kind: "atom", source: "", width: 1 };

class Assembler {
  readonly code: Instruction[] = [];
  readonly entries: number[] = [];
  registerCount: number;
  private readonly remembers: boolean;
  /** The groups that a conditional asks about. */
  private readonly tested: number[];
  /**
   * The counting loops around this point, inside the nearest atomic group or lookahead. It is `undefined` in a
   * lookbehind, where the outcome depends on the place to be reached.
   */
  private counters: readonly Counter[] | undefined = [];

  constructor(private readonly tree: Tree) {
    this.registerCount = 3 * (tree.groupCount + 1);
    this.remembers = !refersBack(tree.root);
    this.tested = nodesIn(tree.root).flatMap((node) =>
      node.kind === "conditional" && node.condition.kind === "captured"
        ? numbersOf(node.condition.group, tree.names)
        : [],
    );
  }

  /** Every loop and every choice has a note, so that little is done between one note and the next. */
  private note(): void {
    if (this.remembers && this.counters) this.code.push(["note", this.counters, this.tested]);
  }

  private within(counters: readonly Counter[] | undefined, emit: () => void): void {
    const outer = this.counters;
    this.counters = counters;
    emit();
    this.counters = outer;
  }

  private registerPair(): number {
    return (this.registerCount += 2) - 2;
  }

  /** Emits a jump or a fork, and gives the function that aims it at whatever comes next. */
  private forward(operation: "jump" | "fork"): () => void {
    const at = this.code.push([operation, 0]) - 1;
    return () => (this.code[at] = [operation, this.code.length]);
  }

  emit(node: Node): void {
    const { code, tree } = this;
    switch (node.kind) {
      case "atom":
        code.push(
          node === BACK ? ["back"] : [node.width === 1 ? "one" : "atom", node.source, node.ignoreCase ?? false],
        );
        break;
      case "sequence":
        for (const item of node.items) this.emit(item);
        break;
      case "alternation": {
        this.note();
        const exits = node.items.slice(0, -1).map((item) => {
          const next = this.forward("fork");
          this.emit(item);
          const exit = this.forward("jump");
          next();
          return exit;
        });
        this.emit(node.items[node.items.length - 1]);
        for (const exit of exits) exit();
        break;
      }
      case "group":
        this.entries[node.number] ??= code.length;
        code.push(["open", node.number]);
        this.emit(node.body);
        code.push(["close", node.number]);
        break;
      case "atomic": {
        const register = this.registerPair();
        code.push(["mark", register]);
        this.within([], () => this.emit(node.body));
        code.push(["cut", register]);
        break;
      }
      case "look":
        this.branch(node, EMPTY, NEVER);
        break;
      case "conditional":
        this.branch(node.condition, node.yes, node.no);
        break;
      case "repeat":
        this.repeat(node);
        break;
      case "backreference":
        code.push(["again", numbersOf(node.group, tree.names), node.ignoreCase]);
        break;
      case "recursion":
        code.push(["call", numbersOf(node.group, tree.names)[0]]);
        break;
      case "verb":
        code.push(["fork", code.length + 2], ["jump", code.length + 3], [node.verb]);
        break;
      default:
        code.push([node.kind]);
    }
  }

  private branch(condition: Condition, yes: Node, no: Node): void {
    const { code, tree } = this;
    const register = this.registerPair();
    code.push(["mark", register]);
    const otherwise = this.forward("fork");
    if (condition.kind === "look") {
      const [min, max] = widthsOf(condition.body);
      this.within(condition.behind ? undefined : [], () => {
        if (condition.behind) this.countingLoop({ kind: "repeat", body: BACK, min, max, lazy: false });
        this.emit(condition.body);
      });
      code.push([condition.behind ? "reached" : "rewind", register]);
    } else code.push([condition.kind, condition.group === undefined ? [] : numbersOf(condition.group, tree.names)]);
    code.push(["cut", register]);
    const negated = condition.kind === "look" && condition.negated;
    this.emit(negated ? no : yes);
    const exit = this.forward("jump");
    otherwise();
    this.emit(negated ? yes : no);
    exit();
  }

  private repeat(node: Repeat): void {
    const { body, min, max, lazy } = node;
    if (isCharacter(body) && (!lazy || max === Infinity)) this.characters(body, node);
    else if (min === 0 && max === 1) this.emit({ kind: "alternation", items: lazy ? [EMPTY, body] : [body, EMPTY] });
    else if (min <= 1 && max === Infinity && widthsOf(body)[0] > 0) this.endlessLoop(node);
    else this.countingLoop(node);
  }

  private characters(atom: Atom, node: Repeat): void {
    const { code } = this;
    const run = (min: number, max: number): Instruction => [
      "run",
      atom.source,
      atom.ignoreCase ?? false,
      min,
      max,
      code.length + 1,
    ];
    const max = node.max === Infinity ? node.min : node.max;
    if (max > 0) code.push(run(node.min, max));
    if (node.min < max) this.note();
    if (node.max < Infinity) return;
    if (node.lazy) return this.endlessLoop({ ...node, min: 0 });
    // A run without end does the work of the loop after it, until the machine starts to take notes.
    const at = code.push(["jump", 0]) - 1;
    this.endlessLoop({ ...node, min: 0 });
    code[at] = ["run", atom.source, atom.ignoreCase ?? false, 0, -1, code.length];
  }

  /** `*` or `+`, of a body that always takes something. It has nothing to count. */
  private endlessLoop({ body, min, lazy }: Repeat): void {
    const { code } = this;
    const enter = min === 1 ? this.forward("jump") : undefined;
    const top = code.length;
    this.note();
    if (lazy) code.push(["fork", code.length + 2]);
    const exit = this.forward(lazy ? "jump" : "fork");
    enter?.();
    this.emit(body);
    code.push(["jump", top]);
    exit();
  }

  private countingLoop({ body, min, max, lazy }: Repeat): void {
    const { code, counters } = this;
    const register = this.registerPair();
    const top = code.push(["reset", register]);
    // A limited number of rounds without a choice in them is not worth a note for each count.
    const isBrief = max < Infinity && nodesIn(body).every(({ kind }) => kind !== "repeat" && kind !== "alternation");
    this.within(counters && [...counters, [register, max === Infinity ? min : max]], () => {
      if (!isBrief) this.note();
      const test = code.push(["jump", 0], ["round", register]) - 2;
      this.emit(body);
      code.push(["jump", top]);
      code[test] = ["loop", register, min, max === Infinity ? -1 : max, lazy, code.length];
    });
    if (isBrief) this.note();
  }
}

export function assemble(tree: Tree): Program {
  const { root, names } = tree;
  const assembler = new Assembler(tree);
  assembler.emit({ kind: "group", number: 0, body: root });
  const { code, entries, registerCount } = assembler;
  const sticky = isSticky(root) || undefined;
  return { code: [...code, ["accept"]], entries, registerCount, names, sticky, opening: openingOf(root) };
}
