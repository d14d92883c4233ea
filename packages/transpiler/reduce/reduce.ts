// Replaces every operation of Sidef's with JavaScript's own and with calls of the runtime. What it gives is right for
// operands of any type; where it reads a type, that is only to leave out a test or a conversion.
import * as ir from "../ir/build.js";
import { type Expr, INHERITED, NOWHERE } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { BOOL, isSurely } from "../ir/types.js";
import { Exits, reduceJump } from "./exits.js";
import { reduceInvoke, Selectors } from "./sends.js";
import { reduceComparison, reduceIs } from "./tests.js";
import * as values from "./values.js";
import { reduceEach } from "./walks.js";

export function reduce(program: Program): void {
  const { facts } = program;
  const selectors = new Selectors(facts);
  const exits = new Exits(program.body);

  const replace = (node: Expr, at: number): Expr | undefined => {
    switch (node.op) {
      case "seq":
        return node.args.some(({ op }) => op === "seq") ? ir.seq(node.args) : undefined;
      case "each":
        return reduceEach(node);
      case "block":
        return exits.reduceBlock(node);
      case "exit":
        return exits.reduceExit(node);
      case "jump":
        return reduceJump(node);
      case "remembered":
        return values.reduceRemembered(node);
      case "optional":
        return node.args[0];
      case "pick":
        return values.reducePick(node);
      case "list":
        return values.reduceList(node);
      case "array":
        return values.valuesArray(node.args);
      case "hash":
        return values.reduceHash(node);
      case "text":
        return values.reduceText(node);
      case "append":
        return values.reduceAppend(node);
      case "named":
        return ir.runtimeNew("NamedParam", ir.constant(node.name), values.valuesArray(node.args));
      case "truth":
        return isSurely(node.args[0].type, BOOL) ? node.args[0] : ir.runtime("truthy", node.args[0]);
      case "is":
        return reduceIs(node);
      case "compare":
        return reduceComparison(node, facts);
      case "send":
        return selectors.reduce(node, at);
      case "invoke":
        return reduceInvoke(node);
      case "runtime":
        return node.name === "write" && node.use === "call" ? values.reduceWrite(node) : undefined;
      case "subscript":
        return values.reduceSubscript(node);
      case "store":
        return values.reduceStore(node);
      case "setAttribute":
        return ir.runtime(
          node.isUpdate ? "updateAttribute" : "setAttribute",
          node.args[0],
          ir.constant(node.name),
          node.args[1],
        );
      case "signed":
        return ir.runtime(
          "makeFunction",
          ir.constant(node.signature.name),
          ir.constant(node.signature.kind),
          ...node.args,
        );
      case "construct":
        return ir.create(node.args, node.type);
      case "openClass":
        return ir.runtime("openClass", ...node.args);
      case "defineMethod":
        return ir.runtime("defineMethod", node.args[0], ir.constant(node.name), node.args[1], node.args[2]);
      default:
        return undefined;
    }
  };

  const visit = (node: Expr, around: number): Expr => {
    const at = node.at === INHERITED ? around : node.at;
    const args: Expr[] = node.args;
    for (let i = 0; i < args.length; i++) args[i] = visit(args[i], at);
    const replacement = replace(node, at);
    // Whether an operand may be a List is decided from its type, so what replaces it keeps that.
    return replacement ? ir.typed(ir.located(replacement, node.at), node.type) : node;
  };

  const body = visit(program.body, NOWHERE);
  program.body = program.isFragment
    ? ir.seq([...selectors.definitions, body])
    : ir.seq([body, ...selectors.definitions]);
}
