const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Where a text stops being JSON: its length if it ends too early, and `undefined` if it is sound. The engine's own
 * message often has no position, and quotes the text, which may be a secret.
 */
export function findJsonFault(text: string): number | undefined {
  const closers: string[] = [];
  let at = 0;

  function match(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function take(mark: string): boolean {
    if (text.charCodeAt(at) <= 0x20) match(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function takeRestOfString(): boolean {
    while (text[at] !== '"') {
      if (text[at] !== "\\" && text.charCodeAt(at) >= 0x20) at++;
      else if (!match(ESCAPE)) return false;
    }
    return take('"');
  }

  // Each turn reads one value, or the opening of a container that is not empty.
  for (;;) {
    if (closers.at(-1) === "}" && !(take('"') && takeRestOfString() && take(":"))) return at;
    const closer = (take("{") && "}") || (take("[") && "]");
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? takeRestOfString() : match(SCALAR))) return at;

    for (let open = closers.at(-1); open && take(open); open = closers.at(-1)) closers.pop();
    if (closers.length === 0) return match(SPACE) && at === text.length ? undefined : at;
    if (!take(",")) return at;
  }
}
