const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[\s\S]*?\*\/|(\$\w*\$)[\s\S]*?\1/g;
// MariaDB's END IF and its like close blocks whose start is not counted.
const BOUNDARY = /(?<![.\w])(?:BEGIN|CASE|END(?:\s+CASE|(?!\s+(?:IF|LOOP|WHILE|REPEAT|FOR)\b)))\b|;(?=\s*\S)/gi;

/** Tells whether SQL is one statement. The body of a trigger or routine may hold several. */
export function isOneStatement(sql: string): boolean {
  let depth = 0;
  for (const [word] of sql.replace(QUOTED_OR_COMMENT, " ").matchAll(BOUNDARY)) {
    if (word !== ";") depth = /^END/i.test(word) ? Math.max(depth - 1, 0) : depth + 1;
    else if (depth === 0) return false;
  }
  return true;
}
