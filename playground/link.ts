// A link holds its program in the fragment, which a browser never sends to the server.

export function fragmentFor(source: string): string {
  return `#code=${encodeURIComponent(source.toWellFormed())}`;
}

export function sourceIn(fragment: string): string | undefined {
  return new URLSearchParams(fragment.slice(1)).get("code") ?? undefined;
}
