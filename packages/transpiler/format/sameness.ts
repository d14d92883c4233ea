// The proof that formatting changed nothing: the same tokens but for white space, and the same tree but for its spans.
import type { Inspection } from "../inspect.js";
import { Scope, Variable } from "../syntax/scope.js";

/** Places, and what follows from the other fields. */
const IGNORED = new Set(["start", "end", "plan"]);

function tokenDifference(before: Inspection, after: Inspection): number | undefined {
  const [old, fresh] = [before, after].map(({ sources, tokens }) =>
    tokens()
      .filter(({ kind, isEmbedded }) => isEmbedded || (kind !== "space" && kind !== "newline"))
      .map(({ kind, start, end }) => ({ start, spelling: `${kind} ${sources.all[0].text.slice(start, end)}` })),
  );
  const changed = old.find(({ spelling }, i) => spelling !== fresh[i]?.spelling);
  return changed?.start ?? (old.length === fresh.length ? undefined : 0);
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function treeDifference({ program, sources }: Inspection, after: Inspection): number | undefined {
  const readsClock = (offset: number): boolean => {
    const { text, base } = sources.at(offset);
    return /^__(?:TIME|DATE)__/.test(text.substr(offset - base, 8));
  };
  const partners = new Map<object, object>();
  const pending: [old: unknown, fresh: unknown, offset: number][] = [
    [program?.body, after.program?.body, 0],
    [program?.data, after.program?.data, 0],
  ];
  for (let next; (next = pending.pop());) {
    const [old, fresh, offset] = next;
    if (!isObject(old) || !isObject(fresh)) {
      if (!Object.is(old, fresh) && !readsClock(offset)) return offset;
    } else if (old instanceof Variable) {
      if ((partners.get(old) ?? fresh) !== fresh || old.name !== fresh.name) return offset;
      partners.set(old, fresh);
    } else if (!(old instanceof Scope) && partners.get(old) !== fresh) {
      partners.set(old, fresh);
      const keys = Object.keys(old);
      if (keys.length !== Object.keys(fresh).length) return offset;
      const place = typeof old.kind === "string" && typeof old.start === "number" ? old.start : offset;
      for (const key of keys) if (!IGNORED.has(key)) pending.push([old[key], fresh[key], place]);
    }
  }
  return undefined;
}

/** An offset in `before` at which the two programs differ, if they do. */
export function firstDifference(before: Inspection, after: Inspection): number | undefined {
  if (after.findings.some(({ isSyntax }) => isSyntax)) return tokenDifference(before, after) ?? 0;
  return tokenDifference(before, after) ?? treeDifference(before, after);
}
