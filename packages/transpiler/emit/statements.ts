// Reduced IR as JavaScript statements.
import { isHarmless } from "../analyze/effects.js";
import type { Expr, Of } from "../ir/nodes.js";
import { isSimple } from "../ir/steps.js";
import { discarding, type Emitter, type Point, type Sink, type Target } from "./emitter.js";
import { throughVariable, valueOf } from "./expressions.js";
import * as js from "./js.js";

/** `isFresh` if nothing else can see the variable that the sink assigns to. */
export function emitInto(out: Emitter, node: Expr, sink: Sink, isFresh = false): void {
  const outer = out.enter(node);
  switch (node.op) {
    case "seq": {
      const final = node.args.findLastIndex((item) => sink.use !== "discard" || !isSimple(item));
      emitItems(out, node, final);
      if (final >= 0) emitInto(out, node.args[final], sink);
      break;
    }
    case "let":
      emitDeclaration(out, node, node.args[0]);
      break;
    case "define":
      emitFunction(out, node);
      break;
    case "if":
      emitIf(out, node, sink);
      break;
    case "loop":
    case "count":
      emitLoop(out, node, sink.use === "discard" ? sink.then : {});
      deliver(out, js.literal(undefined), sink);
      break;
    case "block":
      emitBlock(out, node, sink);
      break;
    case "exit":
      emitExit(out, node, sink.then);
      break;
    case "throw":
      out.emit(js.throws(valueOf(out, node.args[0])));
      break;
    case "try": {
      const body = statementsOf(out, node.args[0], sink);
      out.names.inBlock(() =>
        out.emit(js.tryCatch(body, js.id(out.names.declare(node.thrown)), statementsOf(out, node.args[1], sink))),
      );
      break;
    }
    case "finally":
      // The clean-up may itself assign to the variable.
      if (sink.use === "assign" && !isFresh) deliver(out, throughVariable(out, node), sink);
      else
        out.emit(js.tryFinally(statementsOf(out, node.args[0], sink), statementsOf(out, node.args[1], discarding())));
      break;
    default:
      if (sink.use !== "discard") deliver(out, valueOf(out, node), sink);
      else if (isHarmless(node) || node.op === "spread") emitEffects(out, node);
      else deliver(out, valueOf(out, node), sink);
  }
  out.at = outer;
}

function emitEffects(out: Emitter, node: Expr): void {
  if (node.op !== "closure") for (const operand of node.args) emitInto(out, operand, discarding());
}

function statementsOf(out: Emitter, node: Expr, sink: Sink): js.Statement[] {
  return out.collect(() => emitInto(out, node, sink));
}

function deliver(out: Emitter, value: js.Expression, sink: Sink): void {
  if (sink.use === "assign") out.emit(js.statement(js.assign(js.id(sink.target), value)));
  else if (sink.use === "return") out.emit(js.returns(value));
  else if (!js.isSimple(value)) out.emit(js.statement(value));
}

/** Opens the scope of a `seq`, and emits that many of its items. */
export function emitItems(out: Emitter, { args }: Of<"seq">, count: number): void {
  for (const item of args) if (item.op === "let" || item.op === "define") out.names.declare(item.local);
  for (let i = 0; i < count; i++) emitInto(out, args[i], discarding());
}

function emitDeclaration(out: Emitter, node: Of<"let">, value: Expr): void {
  const name = out.variable(node.local);
  const hasBranches =
    value.op === "block" ||
    value.op === "try" ||
    (value.op === "if" && value.args.slice(1).some((arm) => out.needsStatements(arm)));
  if (value.op === "seq") {
    const outer = out.enter(value);
    emitItems(out, value, value.args.length - 1);
    emitDeclaration(out, node, value.args[value.args.length - 1]);
    out.at = outer;
  } else if (hasBranches) {
    out.emit(js.declare("let", [name]));
    emitInto(out, value, { use: "assign", target: name.name, then: {} });
  } else if (value.op === "const" && value.value === undefined) out.emit(js.declare("let", [name]));
  else out.emit(js.declare(node.local.writes === 0 ? "const" : "let", [name, valueOf(out, value)]));
}

function emitFunction(out: Emitter, { local, args: [closure] }: Of<"define">): void {
  if (closure.op !== "closure") throw new Error("only a closure can be defined");
  const outer = out.enter(closure);
  out.emit(js.func(out.variable(local), ...functionParts(out, closure)));
  out.at = outer;
}

export function functionParts(
  out: Emitter,
  { parameters, hasRest, args }: Of<"closure">,
): [js.Pattern[], js.Statement[]] {
  return out.names.inBlock(() => {
    const { loop } = out;
    out.loop = undefined;
    const names = parameters.map((parameter) => js.id(out.names.declare(parameter)));
    const body = statementsOf(out, args[0], { use: "return", then: {} });
    const final = body.at(-1);
    if (
      body.length > 1 &&
      final?.type === "ReturnStatement" &&
      final.argument?.type === "Identifier" &&
      final.argument.name === "undefined"
    )
      body.pop();
    out.loop = loop;
    return [names.map((name, i) => (hasRest && i === names.length - 1 ? js.rest(name) : name)), body];
  });
}

function emitIf(out: Emitter, node: Of<"if">, sink: Sink): void {
  const [test, whenTrue, whenFalse] = node.args;
  const isFlat = !out.needsStatements(whenTrue) && !out.needsStatements(whenFalse);
  if (isFlat && sink.use !== "discard" && (node.isShortCut || isSimple(whenTrue) || isSimple(whenFalse)))
    return deliver(out, valueOf(out, node), sink);
  const condition = valueOf(out, test);
  const [consequent, alternate] = [statementsOf(out, whenTrue, sink), statementsOf(out, whenFalse, sink)];
  if (consequent.length + alternate.length === 0) deliver(out, condition, discarding());
  else out.emit(js.ifElse(condition, consequent, alternate));
}

function emitLoop(out: Emitter, node: Of<"loop" | "count">, after: Point): void {
  const { loop } = out;
  const start = node.op === "count" ? valueOf(out, node.args[0]) : undefined;
  const [test, body, step] = node.op === "count" ? [node.args[1], node.args[3], node.args[2]] : node.args;
  const onContinue = {};
  out.loop = { onBreak: after, onContinue };
  out.names.inBlock(() => {
    const counter = node.op === "count" ? js.id(out.names.declare(node.local)) : undefined;
    const [isTestInHead, isStepInHead] = [test, step].map((part) => !out.needsStatements(part));
    const statements = out.collect(() => {
      if (!isTestInHead) out.emit(js.ifElse(js.not(valueOf(out, test)), [js.breaks()]));
      emitInto(out, body, discarding(isStepInHead ? onContinue : {}));
      if (!isStepInHead) emitInto(out, step, discarding(onContinue));
    });
    const update = isStepInHead && (counter || !isSimple(step)) ? valueOf(out, step) : undefined;
    const head = {
      init: counter && js.declare("let", [counter, start]),
      test: isTestInHead ? valueOf(out, test) : undefined,
      update: counter && update ? js.advance(counter, update) : update,
    };
    out.emit(js.loop(head, statements));
  });
  out.loop = loop;
}

function emitBlock(out: Emitter, { label, args }: Of<"block">, sink: Sink): void {
  const target: Target = { sink };
  out.targets.set(label, target);
  const statements = out.capture(() => emitInto(out, args[0], sink));
  if (target.name === undefined) for (const statement of statements) out.emit(statement);
  else out.emit(js.labelled(js.id(target.name), js.block(statements)));
}

/** `next` is where control would go if nothing were emitted. */
function emitExit(out: Emitter, { label, args }: Of<"exit">, next: Point): void {
  const target = out.targets.get(label);
  if (!target) throw new Error(`the exit to "${label.name}" is outside its block`);
  const { then, use } = target.sink;
  emitInto(out, args[0], next === then ? target.sink : { ...target.sink, then: {} });
  if (use === "return" || next === then) return;
  if (out.loop?.onBreak === then) out.emit(js.breaks());
  else if (out.loop?.onContinue === then) out.emit(js.continues());
  else out.emit(js.breaks(js.id((target.name ??= out.names.label(label.name)))));
}
