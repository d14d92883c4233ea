import { generate, type Options } from "astring";
import type { Program } from "estree";

/** A generated line (from 1) and column (from 0), and the offset in the Sidef sources that it came from. */
export type Mapping = readonly [line: number, column: number, offset: number];

interface PrinterMapping {
  readonly original: { readonly line: number };
  readonly generated: { readonly line: number; readonly column: number };
}

export function print(program: Program, mappings?: Mapping[]): string {
  const sourceMap = mappings && {
    addMapping: ({ original, generated }: PrinterMapping): void =>
      void mappings.push([generated.line, generated.column, original.line]),
  };
  return generate(program, { sourceMap } as Options<null>);
}
