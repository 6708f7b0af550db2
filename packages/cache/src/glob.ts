const ANY = Symbol("*");
const ONE = Symbol("?");

type Token = string | typeof ANY | typeof ONE;

/** Makes text stand for itself in a glob. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?\\]/g, "\\$&");
}

/** Tests a whole key. `*` is any text, `?` one character, `\` makes the next literal, and nothing else is special. */
export function matchesGlob(glob: string, key: string): boolean {
  return compileGlob(glob)(key);
}

/** A regular expression would do, but could take exponential time on a glob with many stars. */
export function compileGlob(glob: string): (key: string) => boolean {
  const tokens = tokenize(glob);
  return (key) => {
    const characters = [...key];
    let next = 0;
    let afterStar = -1;
    let starEnd = 0;
    for (let at = 0; at < characters.length; ) {
      const token = tokens[next];
      if (token === ANY) {
        afterStar = ++next;
        starEnd = at;
      } else if (token === ONE || token === characters[at]) {
        next++;
        at++;
      } else if (afterStar < 0) {
        return false;
      } else {
        next = afterStar;
        at = ++starEnd;
      }
    }
    return tokens.slice(next).every((token) => token === ANY);
  };
}

/** A Redis pattern that matches at least what the glob does. Redis has classes too, and its `?` is one byte. */
export function toRedisPattern(glob: string): string {
  return tokenize(glob)
    .map((token) => (typeof token === "string" ? token.replace(/[*?\\[\]]/, "\\$&") : "*"))
    .join("");
}

function tokenize(glob: string): Token[] {
  return Array.from(glob.matchAll(/\\(.)|./gsu), ([text, escaped]) => {
    if (text === "*") return ANY;
    return text === "?" ? ONE : (escaped ?? text);
  });
}
