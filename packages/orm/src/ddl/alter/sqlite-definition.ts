const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|x?'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\d.]+e[+-]\d+|[\w$.\P{ASCII}]+|\S/giu;
const TABLE_CONSTRAINT = /^(CONSTRAINT|PRIMARY|UNIQUE|CHECK|FOREIGN)$/i;

/** A word, a quoted text, a sign, or all that is within a pair of parentheses. */
interface Token {
  readonly text: string;
  readonly inner: readonly Token[];
}

/** A part of a table's definition that no pragma tells of. */
export interface Clause {
  readonly kind: "CHECK" | "COLLATE" | "DEFAULT" | "DEFERRABLE" | "ON CONFLICT" | "STRICT" | "WITHOUT ROWID";
  /** What it belongs to: the `subject` of a line, or for a check its name or else its condition. */
  readonly subject: string;
  readonly sql: string;
}

/** Reads the statement that made a SQLite table, which is all that SQLite keeps of some things. */
export function clausesOf(createTable: string): Clause[] {
  const tokens = tokenize(createTable);
  const bodyAt = tokens.findIndex(({ inner }) => inner.length > 0);
  const options = tokens.slice(bodyAt + 1).flatMap(({ text }): Clause[] => {
    const kind = ({ STRICT: "STRICT", ROWID: "WITHOUT ROWID" } as const)[text.toUpperCase()];
    return kind ? [{ kind, subject: "the table", sql: kind }] : [];
  });
  return [...splitAtCommas(tokens[bodyAt]?.inner ?? []).flatMap(clausesOfLine), ...options];
}

/** What one line of a definition defines, such as `column title` or `foreign key on author_id`. */
export function subjectOf(line: string): string {
  return subjectAt(tokenize(line), Infinity);
}

function subjectAt(line: readonly Token[], at: number): string {
  if (!TABLE_CONSTRAINT.test(line[0]?.text ?? "")) return `column ${nameOf(line[0])}`;
  const start = line.findLastIndex(({ text }, index) => index < at && /^FOREIGN$/i.test(text));
  const columns = line[start + 2]?.inner ?? [];
  return start < 0 ? "the table" : `foreign key on ${columns.map(nameOf).join("")}`;
}

function clausesOfLine(line: readonly Token[]): Clause[] {
  const word = (at: number) => line[at]?.text.toUpperCase();
  const sql = (from: number, to: number) => textOf(line.slice(from, to + 1));
  return line.flatMap((_, at): Clause[] => {
    const subject = subjectAt(line, at);
    switch (word(at)) {
      case "CHECK":
        if (word(at - 2) !== "CONSTRAINT") return [{ kind: "CHECK", subject: sql(at, at + 1), sql: sql(at, at + 1) }];
        return [{ kind: "CHECK", subject: nameOf(line[at - 1]), sql: sql(at - 2, at + 1) }];
      case "COLLATE":
        return [{ kind: "COLLATE", subject, sql: sql(at, at + 1) }];
      case "DEFAULT":
        if (word(at - 1) === "SET" || word(at + 1) === "NULL") return [];
        return [{ kind: "DEFAULT", subject, sql: sql(at, at + (/^[+-]$/.test(word(at + 1) ?? "") ? 2 : 1)) }];
      case "DEFERRABLE":
        if (word(at - 1) === "NOT" || word(at + 2) !== "DEFERRED") return [];
        return [{ kind: "DEFERRABLE", subject: subject.replace(/^column/, "foreign key on"), sql: sql(at, at + 2) }];
      case "CONFLICT":
        return word(at - 1) === "ON" ? [{ kind: "ON CONFLICT", subject, sql: sql(at - 1, at + 1) }] : [];
      default:
        return [];
    }
  });
}

function tokenize(sql: string): Token[] {
  const outer: { tokens: Token[]; start: number }[] = [];
  let tokens: Token[] = [];
  for (const { 0: text, index } of sql.matchAll(TOKEN)) {
    const opened = text === ")" && outer.pop();
    if (opened) tokens = [...opened.tokens, { text: sql.slice(opened.start, index + 1), inner: tokens }];
    else if (text === "(") {
      outer.push({ tokens, start: index });
      tokens = [];
    } else if (!/^(--|\/\*)/.test(text)) tokens.push({ text, inner: [] });
  }
  return tokens;
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ",") lines.push([]);
    else lines.at(-1)?.push(token);
  }
  return lines;
}

function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** An identifier without its quotes, and in lower case, which to SQLite is the same. */
function nameOf(token: Token | undefined): string {
  const text = token?.text.toLowerCase() ?? "";
  const mark = text.charAt(0);
  if (mark === "[") return text.slice(1, -1);
  return /["'`]/.test(mark) ? text.slice(1, -1).replaceAll(mark + mark, mark) : text;
}
