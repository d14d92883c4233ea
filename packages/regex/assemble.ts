// Turns a tree into instructions for the backtracking machine.
import type { Instruction, Program } from "./machine.js";
import { type Condition, EMPTY, NEVER, type Node, numbersOf, type Repeat, type Tree, widthsOf } from "./tree.js";

/** Steps back one character. A lookbehind repeats it, and then matches forwards. */
const BACK: Node = { kind: "atom", source: "", width: 1 };

class Assembler {
  readonly code: Instruction[] = [];
  readonly entries: number[] = [];
  registerCount: number;

  constructor(private readonly tree: Tree) {
    this.registerCount = 3 * (tree.groupCount + 1);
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
        code.push(node === BACK ? ["back"] : ["atom", node.source, node.ignoreCase ?? false]);
        break;
      case "sequence":
        for (const item of node.items) this.emit(item);
        break;
      case "alternation": {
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
        this.emit(node.body);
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
      if (condition.behind) this.repeat({ kind: "repeat", body: BACK, min, max, lazy: false });
      this.emit(condition.body);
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

  private repeat({ body, min, max, lazy }: Repeat): void {
    const { code } = this;
    const register = this.registerPair();
    const top = code.push(["reset", register]);
    code.push(["jump", 0], ["round", register]);
    this.emit(body);
    code.push(["jump", top]);
    code[top] = ["loop", register, min, max === Infinity ? -1 : max, lazy, code.length];
  }
}

export function assemble(tree: Tree): Program {
  const assembler = new Assembler(tree);
  assembler.emit({ kind: "group", number: 0, body: tree.root });
  const { code, entries, registerCount } = assembler;
  return { code: [...code, ["accept"]], entries, registerCount, names: tree.names };
}
