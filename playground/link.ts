// A link holds its program in the fragment, which a browser never sends to the server.
import type { Job } from "./reports.js";

export function fragmentFor({ source, input }: Job): string {
  const escaped = (text: string): string => encodeURIComponent(text.toWellFormed());
  return `#code=${escaped(source)}${input === "" ? "" : `&input=${escaped(input)}`}`;
}

export function jobIn(fragment: string): Job | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const source = fields.get("code");
  return source === null ? undefined : { source, input: fields.get("input") ?? "" };
}
