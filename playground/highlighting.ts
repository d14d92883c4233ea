// Colours for Sidef source. This only guesses at tokens; errors come from the real parser.
import { StreamLanguage } from "@codemirror/language";

const KEYWORD =
  /^(?:var|const|static|define|global|local|enum|del|func|method|class|struct|subset|module|import|include|has|is|if|elsif|else|with|orwith|given|when|case|default|while|for|foreach|in|loop|do|try|catch|gather|take|return|next|break|continue|goto|and|or|say|print|die|warn|eval|assert(?:_eq|_ne)?)$/;

interface State {
  /** What ends the string or the comment that the line began in. */
  closer?: string;
  /** Whether the last token was a value, after which `/` divides. */
  afterValue: boolean;
}

export const sidefLanguage = StreamLanguage.define<State>({
  startState: () => ({ afterValue: false }),
  languageData: { commentTokens: { line: "#" } },
  token(stream, state) {
    if (stream.sol()) state.afterValue = false;
    if (!state.closer) {
      if (stream.eatSpace()) return null;
      if (stream.match(/^#.*/)) return "comment";
      state.closer = stream.match("/*") ? "*/" : (stream.eat(/["']/) ?? undefined);
    }
    const { closer, afterValue } = state;
    state.afterValue = true;
    if (closer) {
      while (!stream.eol() && state.closer) {
        if (stream.match(closer)) state.closer = undefined;
        else if (stream.next() === "\\") stream.next();
      }
      return closer === "*/" ? "comment" : "string";
    }
    if (!afterValue && stream.match(/^\/(?:\\.|[^/\\])*\/[a-z]*/)) return "regexp";
    if (stream.match(/^%[a-zA-Z]\([^)]*\)|^:\w+/)) return "string";
    if (stream.match(/^\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?\w*/)) return "number";
    if (stream.match(/^\.[\p{L}_][\p{L}\d_]*/u)) return "propertyName";
    if (stream.match(/^[\p{L}_][\p{L}\d_]*/u)) {
      const word = stream.current();
      state.afterValue = !KEYWORD.test(word);
      return !state.afterValue
        ? "keyword"
        : /^(?:true|false|nil|null|self)$/.test(word)
          ? "atom"
          : /^[A-Z]/.test(word)
            ? "typeName"
            : "variableName";
    }
    state.afterValue = ")]}".includes(stream.match("..") ? "." : (stream.next() ?? "."));
    return "operator";
  },
});
