// A list that is only taken apart again, as in `var (q, r) = divmod(a, b)`, becomes a variable for each member.
import { countUses } from "../analyze/usage.js";
import * as ir from "../ir/build.js";
import type { Expr, Local, Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { Steps, temporary } from "../ir/steps.js";
import { rewrite, walk } from "../ir/traverse.js";
import { MANY, NIL } from "../ir/types.js";
import { atEachEnd, endsOf } from "./folding.js";

const isCounted = (node: Expr): boolean => node.op === "list" && node.args.every(({ type }) => !(type & MANY));

const pickedFrom = (node: Expr): Local | undefined =>
  node.op === "pick" && node.position >= 0 && node.args[0].op === "get" ? node.args[0].local : undefined;

export function unpackLists(program: Program): boolean {
  const picks = new Map<Local, Of<"pick">[]>();
  walk(program.body, (node) => {
    if (node.op === "let" && node.local.writes === 0 && endsOf(node.args[0]).some(isCounted)) picks.set(node.local, []);
    const list = pickedFrom(node);
    if (list && node.op === "pick") picks.get(list)?.push(node);
  });
  if (picks.size === 0) return false;
  countUses(program);
  const members = new Map<Local, Map<number, Local>>();
  for (const [list, uses] of picks)
    if (uses.length === list.reads)
      members.set(list, new Map(uses.map(({ position, type }) => [position, temporary(type)])));
  if (members.size === 0) return false;
  program.body = rewrite(program.body, (node) => {
    const list = pickedFrom(node);
    const member = list && node.op === "pick" ? members.get(list)?.get(node.position) : undefined;
    if (member) return ir.get(member, node.type);
    const own = node.op === "let" ? members.get(node.local) : undefined;
    return own && node.op === "let" ? unpacked(node.args[0], own) : undefined;
  });
  return true;
}

function unpacked(values: Expr, members: ReadonlyMap<number, Local>): Expr {
  const shareOut = (end: Expr, bind: (member: Local, value: Expr) => Expr): Expr => {
    const steps = new Steps();
    const parts = (isCounted(end) ? end.args : [end]).map((part) => steps.save(part));
    const valueAt = (position: number): Expr =>
      isCounted(end) ? (parts[position]?.() ?? ir.nil()) : ir.pick(parts[0](), position);
    for (const [position, member] of members) steps.add(bind(member, valueAt(position)));
    return steps.then(ir.nil());
  };
  if (endsOf(values).length === 1) return atEachEnd(values, (end) => shareOut(end, ir.declare));
  const declarations = [...members.values()].map((member) => ir.declare(member, ir.typed(ir.nil(), NIL)));
  return ir.seq([...declarations, atEachEnd(values, (end) => shareOut(end, ir.set))]);
}
