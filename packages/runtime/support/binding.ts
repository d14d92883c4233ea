// The general binder: matches arguments to a function's overloads when the compiler could not.
import { fail, UnknownNameError } from "../model/errors.js";
import { type Block, SidefObject, spread, type Value, type Values } from "../model/value.js";
import { NamedParam } from "../values/named-param.js";
import {
  describeParameters,
  type Overload,
  type Parameter,
  type Signature,
  type SignedBlock,
} from "../values/signature.js";
import { dump } from "../values/text.js";
import { describeType, withArticle } from "../values/type-of.js";

/** Why an overload refused a call. */
interface Refusal {
  readonly reason: () => string;
  /** The name of an argument that no parameter has. */
  readonly unknownName?: string;
}

/** Whether each argument goes to the parameter in its own position. */
function isOneForOne(parameters: readonly Parameter[], args: readonly Value[]): boolean {
  if (args.length !== parameters.length) return false;
  for (let i = 0; i < args.length; i++) if (parameters[i].rest || args[i] instanceof NamedParam) return false;
  return true;
}

function checkEach(parameters: readonly Parameter[], args: readonly Value[]): Refusal | undefined {
  let refusal: Refusal | undefined;
  for (let i = 0; i < args.length && !refusal; i++) refusal = check(parameters[i], args[i]);
  return refusal;
}

/** One argument for each parameter, with an array for a rest parameter. */
function bind(parameters: readonly Parameter[], args: Value[], receivers: number): Value[] | Refusal {
  return isOneForOne(parameters, args) ? (checkEach(parameters, args) ?? args) : shareOut(parameters, args, receivers);
}

function shareOut(parameters: readonly Parameter[], args: readonly Value[], receivers: number): Value[] | Refusal {
  const bound: Value[] = parameters.map(({ rest }) => rest && []);
  const isGiven = parameters.map(() => false);
  const positional: Value[] = [];
  for (const arg of args) {
    if (!(arg instanceof NamedParam)) {
      positional.push(arg);
      continue;
    }
    const index = parameters.findIndex(({ name }) => name === arg.name);
    if (index < 0)
      return {
        reason: () => `has no parameter named \`${arg.name}\``,
        unknownName: arg.name,
      };
    bound[index] = parameters[index].rest ? [...arg.values] : arg.values.at(-1);
    isGiven[index] = true;
  }
  let taken = 0;
  for (let index = 0; index < parameters.length && taken < positional.length; index++) {
    if (isGiven[index]) continue;
    bound[index] = parameters[index].rest ? positional.slice(taken) : positional[taken];
    isGiven[index] = true;
    taken = parameters[index].rest ? positional.length : taken + 1;
  }
  if (taken < positional.length) {
    const most = parameters.length - receivers;
    return { reason: () => `takes ${most} argument${most === 1 ? "" : "s"}, but got ${args.length - receivers}` };
  }
  for (let index = 0; index < parameters.length; index++) {
    const refusal = isGiven[index] ? check(parameters[index], bound[index]) : checkAbsent(parameters[index]);
    if (refusal) return refusal;
  }
  return bound;
}

function check({ name, type = "", isOfType, accepts }: Parameter, value: Value): Refusal | undefined {
  if (isOfType && !isOfType(value))
    return { reason: () => `needs ${withArticle(type)} for \`${name}\`, but got ${describeOther(value, type)}` };
  if (accepts && !accepts(value))
    return { reason: () => `does not accept ${abbreviate(value)} for ${type && `the ${type} `}\`${name}\`` };
  return undefined;
}

/** Each module that includes a file has its own copy of that file's classes. */
function describeOther(value: Value, wanted: string): string {
  const isNamesake = value instanceof SidefObject && value.type.lineage.some(({ name }) => name === wanted);
  return isNamesake
    ? `an object of another class called ${wanted}; \`include\` copies a class into each module, and \`require\` shares it`
    : describeType(value);
}

function checkAbsent({ name, optional, rest }: Parameter): Refusal | undefined {
  return optional || rest ? undefined : { reason: () => `needs an argument for \`${name}\`` };
}

function listNames(bare: readonly string[]): string {
  const names = bare.map((name) => `\`${name}\``);
  if (names.length < 2) return names.length === 0 ? "it takes no arguments" : `its parameter is ${names[0]}`;
  return `its parameters are ${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

function abbreviate(value: Value): string {
  const text = dump(value);
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

/** Binds again, letting a JavaScript object stand for its kin where a parameter asks for that type: a Date for a Date. */
function bindKin(parameters: readonly Parameter[], args: Value[], receivers: number): Value[] | undefined {
  const fitting = ({ isOfType }: Parameter, value: Value): Value =>
    isOfType && value instanceof SidefObject && !isOfType(value) ? value.kin?.() : value;
  const lenient = parameters.map((parameter): Parameter => {
    const accepts = (value: Value): boolean => !check(parameter, fitting(parameter, value));
    return { ...parameter, isOfType: undefined, accepts };
  });
  const bound = bind(lenient, args, receivers);
  return Array.isArray(bound) ? bound.map((value, i) => fitting(parameters[i], value)) : undefined;
}

function hasKin(arg: Value): boolean {
  return arg instanceof NamedParam ? arg.values.some(hasKin) : arg instanceof SidefObject && arg.kin !== undefined;
}

function dispatch({ name, kind, overloads, inherited }: Signature, args: Value[]): Values {
  const receivers = kind === "method" ? 1 : 0;
  let further: readonly Overload[] | undefined;
  let refusal: Refusal | undefined;
  for (let i = 0; ; i++) {
    const overload = i < overloads.length ? overloads[i] : (further ??= inherited?.())?.at(i - overloads.length);
    if (!overload) break;
    const bound = overload.parameters ? bind(overload.parameters, args, receivers) : args;
    if (Array.isArray(bound)) return overload.body(...bound);
    refusal = bound;
  }
  return refuse({ name, kind, overloads: [...overloads, ...(further ?? [])] }, args, refusal);
}

/** No overload takes the arguments as they are. One may yet take the Sidef kin of JavaScript's values. */
function refuse({ name, kind, overloads: candidates }: Signature, args: Value[], refusal?: Refusal): Values {
  const receivers = kind === "method" ? 1 : 0;
  for (const { parameters = [], body } of args.some(hasKin) ? candidates : []) {
    const bound = bindKin(parameters, args, receivers);
    if (bound) return body(...bound);
  }
  const forms = candidates.map(({ parameters }) => `${name}(${describeParameters(parameters?.slice(receivers))})`);
  if (refusal && candidates.length === 1) {
    const message = `${name} ${refusal.reason()}`;
    if (refusal.unknownName === undefined) fail(message, `it is declared as ${forms[0]}`);
    const names = (candidates[0].parameters ?? []).slice(receivers).map((parameter) => parameter.name);
    throw new UnknownNameError(message, listNames(names), refusal.unknownName, names);
  }
  const given = args.slice(receivers).map(abbreviate).join(", ");
  return fail(`no definition of ${name} accepts (${given})`, `the definitions are ${forms.join(", ")}`);
}

/** Whether the arguments suit the parameters one for one, so that no binding is needed. */
function fitsExactly(parameters: readonly Parameter[], args: readonly Value[]): boolean {
  if (args.length !== parameters.length) return false;
  for (let i = 0; i < args.length; i++) {
    const { rest, accepts, isOfType } = parameters[i];
    if (rest || accepts || args[i] instanceof NamedParam || (isOfType && !isOfType(args[i]))) return false;
  }
  return true;
}

function checkerFor(signature: Signature): Block {
  return (...args) => {
    const { parameters = [], body } = signature.overloads[0];
    return fitsExactly(parameters, args) ? body(...args) : dispatch(signature, args);
  };
}

/** A function as a value. An `entry` checks the usual call itself, and leaves any other to `bindAll`. */
export function makeFunction(name: string, kind: Signature["kind"], overloads: Overload[], entry?: Block): SignedBlock {
  const signature: Signature = { name, kind, overloads };
  const value: SignedBlock = entry ?? checkerFor(signature);
  value.signature = signature;
  return value;
}

export function bindAll(value: Required<SignedBlock>, args: Value[]): Values {
  return dispatch(value.signature, args);
}

/** For a call that compiled code has tested. If there is one overload, the parameter at `position` refused the `culprit`. */
export function refuseCall(
  { signature }: Required<SignedBlock>,
  args: Value[],
  position?: number,
  culprit?: Value,
): Values {
  const parameter = position === undefined ? undefined : signature.overloads[0].parameters?.[position];
  const inherited = signature.inherited?.() ?? [];
  for (const overload of inherited) {
    const bound = overload.parameters ? bind(overload.parameters, args, 1) : args;
    if (Array.isArray(bound)) return overload.body(...bound);
  }
  const overloads = [...signature.overloads, ...inherited];
  return refuse({ ...signature, overloads }, args, parameter && check({ ...parameter, accepts: () => false }, culprit));
}

/** Adds a definition to a function that was declared in an outer scope. In the REPL, it replaces one with the same parameters. */
export function addOverload(target: SignedBlock | undefined, addition: SignedBlock, replacesTwin = false): SignedBlock {
  if (!target?.signature || !addition.signature) return addition;
  const [added] = addition.signature.overloads;
  const { overloads } = target.signature;
  const isTwin = ({ parameters }: Overload): boolean =>
    describeParameters(parameters) === describeParameters(added.parameters) &&
    ![...(parameters ?? []), ...(added.parameters ?? [])].some(({ accepts }) => accepts);
  const twin = replacesTwin ? overloads.findIndex(isTwin) : -1;
  overloads[twin < 0 ? overloads.length : twin] = added;
  return target;
}

/** Enforces `-> Type` or `-> (Type, Type)`. */
export function checkResult(name: string, result: Values, expected: readonly (readonly [string, Block])[]): Values {
  const values = spread(result);
  if (values.length !== expected.length)
    fail(
      `${name} must return ${expected.length} value${expected.length === 1 ? "" : "s"}, but returned ${values.length}`,
    );
  for (const [index, [type, isOfType]] of expected.entries()) {
    if (!isOfType(values[index]))
      fail(`${name} must return ${withArticle(type)}, but returned ${describeType(values[index])}`);
  }
  return result;
}

/** Explains why a result does not suit `-> Type`. */
export function refuseResult(name: string, result: Values, expected: readonly (readonly [string, Block])[]): never {
  checkResult(name, result, expected);
  return fail(`${name} returned a value that its subset refused`);
}
