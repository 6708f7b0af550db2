import { EnvError, type Place } from "./env-error.ts";

export interface Reference {
  readonly name: string;
  /** What follows the dollar in `pa$word` is more likely the end of a password than a name, so no error shows it. */
  readonly mayBeSecret: boolean;
  /** One of `|`, `-`, `+` and `?`; the last three also after a colon. */
  readonly operator?: string;
  readonly operand: readonly Part[];
}

export type Part = string | Reference;

const MAX_NESTING = 16;
const PLAIN = /[^${}]+/y;
const BARE = /\$([A-Za-z_]\w*)/y;
const USUAL_NAME = /^[A-Z][A-Z_]*\d?$/;
const OPENING = /\$\{ *([\p{L}\p{N}_.]+) *(?:\}|(\||:?[-+?]))/uy;

/** Splits the value of `key` into text and references. */
export function parseTemplate(source: string, key: string, place: Place): Part[] {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const malformed = () =>
    new EnvError("IOLITE_ENV_SYNTAX", `The value of ${key} has a reference that is malformed or not closed.`, {
      ...place,
      hint: `Write \${NAME} or \${NAME:-default}, or $$ for a dollar.`,
    });

  function readReference(nesting: number): Part {
    const isInsideWord = /\w/.test(source.charAt(at - 1));
    const bare = take(BARE)?.[1];
    if (bare) return { name: bare, mayBeSecret: isInsideWord || !USUAL_NAME.test(bare), operand: [] };
    if (source[at + 1] !== "{") {
      at += source[at + 1] === "$" ? 2 : 1;
      return "$";
    }
    const [, name, operator] = take(OPENING) ?? [];
    if (!name || nesting >= MAX_NESTING) throw malformed();
    return { name, mayBeSecret: false, operator, operand: operator ? readParts(nesting + 1) : [] };
  }

  function readParts(nesting: number): Part[] {
    const parts: Part[] = [];
    // Braces are counted so that a default can be JSON.
    let open = 0;
    while (at < source.length) {
      const text = take(PLAIN)?.[0];
      if (text) parts.push(text);
      else if (source[at] === "$") parts.push(readReference(nesting));
      else {
        const brace = source.charAt(at++);
        open += brace === "{" ? 1 : -1;
        if (nesting > 0 && open < 0) return parts;
        parts.push(brace);
      }
    }
    if (nesting > 0) throw malformed();
    return parts;
  }

  return readParts(0);
}
