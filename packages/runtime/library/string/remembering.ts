const MOST_REMEMBERED = 200;

/** Spares a loop the parsing of the same template or pattern at each round. */
export function remembering<T>(parse: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let parsed = known.get(text);
    if (parsed !== undefined) return parsed;
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(text, (parsed = parse(text)));
    return parsed;
  };
}
