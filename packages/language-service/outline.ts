// The declarations of a file, nested as an editor's outline shows them.
import type { Variable } from "../transpiler/syntax/scope.js";
import type { Node, Span } from "../transpiler/syntax/tree.js";
import { walk } from "../transpiler/syntax/walk.js";
import { fieldsOf, isIn, type View } from "./analysis.js";
import { kindOf, type NameKind } from "./completion.js";

export interface Heading extends Span {
  readonly name: string;
  readonly kind: NameKind | "module";
  readonly nameSpan: Span;
  readonly children: Heading[];
}

export function outlineOf({ analysis, source }: View): Heading[] {
  const heading = (variable: Variable, { start, end }: Span, children: Heading[] = []): Heading[] => {
    const nameSpan = analysis.declarations.get(variable)?.find((span) => start <= span.start && span.end <= end);
    const kind = kindOf({ variable, analysis });
    return nameSpan && isIn(source, nameSpan)
      ? [{ name: variable.name, kind, start, end, nameSpan, children }]
      : children;
  };
  /** For a module or a built-in type, whose name is no variable. */
  const container = (node: Node, keyword: "module" | "class", children: Heading[]): Heading[] => {
    const [written, name] = new RegExp(`^${keyword}\\s+([^\\s{<]+)`).exec(analysis.textOf(node)) ?? [];
    if (!written || !isIn(source, node)) return children;
    const { start, end } = node;
    const nameSpan = { start: start + written.length - name.length, end: start + written.length };
    return [{ name, kind: keyword, start, end, nameSpan, children }];
  };
  const headingsOf = (node: Node, withVariables: boolean): Heading[] | undefined => {
    switch (node.kind) {
      case "Function":
        return heading(node.variable, node, within(node.body.statements, false));
      case "Class": {
        const members = [
          ...fieldsOf(node).flatMap((field) => heading(field.variable, field)),
          ...within(node.statements, true),
        ];
        return node.type.kind === "Variable"
          ? heading(node.type.variable, node, members)
          : container(node, "class", members);
      }
      case "Inline":
        return container(node, "module", within(node.statements, withVariables));
      case "Subset":
        return heading(node.variable, node);
      case "Declare":
        return [
          ...(withVariables ? node.names : []).flatMap((name) =>
            heading(name.variable, node.names.length > 1 ? name : node),
          ),
          ...within(node.value ? [node.value] : [], false),
        ];
      default:
        return undefined;
    }
  };
  const within = (statements: readonly Node[], withVariables: boolean): Heading[] => {
    const found: Heading[] = [];
    walk(statements, (node) => {
      const isLocal = node.kind === "Declare" && node.names[0]?.variable.home.parent !== undefined;
      const headings = headingsOf(node, withVariables && !isLocal);
      found.push(...(headings ?? []));
      return headings === undefined;
    });
    return found;
  };
  return within(analysis.inspection.program?.body.statements ?? [], true);
}
