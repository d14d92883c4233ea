import { type Reference, RegexError } from "./tree.js";

/** The state of reading one pattern. */
export class Reader {
  at = 0;
  groupCount = 0;
  readonly names: [name: string, number: number][] = [];
  /** Each mention of a group and its place, to check once all the groups are known. */
  readonly references: [group: Reference, offset: number][] = [];

  constructor(
    readonly source: string,
    /** The letters of the flags now in force. */
    public flags: string,
  ) {}

  get atEnd(): boolean {
    return this.at >= this.source.length;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.at);
  }

  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  codePoint(): number {
    const code = this.source.codePointAt(this.at) ?? this.fail("it ends with a lone `\\`");
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  /** A group as written: a name, a number, or a signed distance from here. */
  reference(spelling: string): Reference {
    const relative = spelling[0] === "-" ? this.groupCount + 1 : spelling[0] === "+" ? this.groupCount : 0;
    const group = /^[-+]?\d+$/.test(spelling) ? relative + Number(spelling) : spelling;
    if (spelling[0] === "-" && Number(group) < 1) this.fail(`there is no group ${spelling}`);
    this.references.push([group, this.at]);
    return group;
  }

  fail(message: string, offset: number = this.at): never {
    throw new RegexError(`invalid regex: ${message}`, offset);
  }

  unsupported(construct: string, offset: number): never {
    throw new RegexError(`${construct} is not supported in a regex`, offset);
  }
}
