// The doc tags through which a declaration in the runtime describes itself. docs/contributing.md explains each.

const TAG_NAMES = [
  "method",
  "static",
  "functional",
  "coercion",
  "reflects",
  "sends",
  "linked",
  "flow",
  "loops",
  "effects",
  "repeatable",
] as const;

export type TagName = (typeof TAG_NAMES)[number];

export interface Tag {
  readonly name: TagName;
  readonly words: readonly string[];
}

export interface Doc {
  readonly description: string;
  readonly tags: readonly Tag[];
}

const TAG_START = new RegExp(`\\s@(?=(?:${TAG_NAMES.join("|")})\\b)`);

/** Reads the last doc comment in `comments`, which is the text that stands before a declaration. */
export function parseDoc(comments: string): Doc {
  const start = comments.lastIndexOf("/**");
  if (start < 0) return { description: "", tags: [] };
  const lines = comments
    .slice(start + 3, comments.lastIndexOf("*/"))
    .split("\n")
    .map((line) => line.replace(/^\s*\*(?= |$)/, ""));
  const [description, ...tags] = ` ${lines.join(" ")}`.split(TAG_START);
  return {
    description: description.replace(/\s+/g, " ").trim(),
    tags: tags.flatMap((text) => {
      const [first, ...words] = text.trim().split(/\s+/);
      const name = TAG_NAMES.find((known) => known === first);
      return name ? [{ name, words }] : [];
    }),
  };
}

/** The words of each use of the tag. */
export function tagged({ tags }: Doc, name: TagName): (readonly string[])[] {
  return tags.filter((tag) => tag.name === name).map(({ words }) => words);
}

export function hasTag({ tags }: Doc, name: TagName): boolean {
  return tags.some((tag) => tag.name === name);
}
