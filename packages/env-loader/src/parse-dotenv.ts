import { type Definition, Template } from "./definition.ts";
import { EnvError, type Report } from "./env-error.ts";
import type { TextFile } from "./read-file.ts";

export interface DotenvOptions {
  readonly expand: boolean;
  readonly report: Report;
  /** Whether the process sets a name. Compose lets a line hold the name alone, to pass such a variable on. */
  isInherited(name: string): boolean;
}

const ASSIGNMENT = /^\s*(?:export\s+)?([\p{L}\p{N}_.-]+)\s*(?:=|:(?=\s|$))/u;
const NAME_ALONE = /^(?:export\s+)?([\w.-]+)$/;
const COMMENT = /\s#/;
const NOTHING_MORE = /^\s*(?:#|$)/;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

/** Reads a `.env` file, in the syntax that dotenv and Compose use. */
export function parseDotenv({ file, text }: TextFile, { expand, report, isInherited }: DotenvOptions): Definition[] {
  const lines = text.split("\n");
  const definitions: Definition[] = [];
  for (let index = 0; index < lines.length; index++) {
    const content = lines[index] ?? "";
    if (NOTHING_MORE.test(content)) continue;
    const line = index + 1;
    const skip = (problem: string, hint: string) =>
      report(new EnvError("IOLITE_ENV_SYNTAX", problem, { file, line, hint }));

    const [head, key] = ASSIGNMENT.exec(content) ?? [];
    if (head === undefined || key === undefined) {
      const name = NAME_ALONE.exec(withoutComment(content))?.[1];
      if (name !== undefined && isInherited(name)) continue;
      skip("The line is not of the form NAME=value.", "Start a comment with #, and quote a value of several lines.");
      continue;
    }

    const rest = content.slice(head.length);
    const start = rest.trimStart();
    const quote = /^["'`]/.exec(start)?.[0];
    if (/^[“„‘].*[”“’]$/.test(withoutComment(start))) {
      skip(`The value of ${key} is in typographic quotes.`, "Use straight quotes, around these if they belong to it.");
      continue;
    }
    const span = quote ? readQuoted(start.slice(1), quote, lines, index) : { raw: withoutComment(rest), last: index };
    if (!span) {
      skip(`The value of ${key} opens a quote that does not close at the end of a line.`, "Close the quote.");
      continue;
    }
    index = span.last;
    const expands = expand && (quote === undefined || quote === '"') && span.raw.includes("$");
    const value = unescapeValue(span.raw, quote, expands);
    definitions.push({ key, layer: "envFile", file, line, value: expands ? new Template(value, line) : value });
  }
  return definitions;
}

function withoutComment(text: string): string {
  const comment = text.search(COMMENT);
  return (comment < 0 ? text : text.slice(0, comment)).trim();
}

/** The text up to the closing quote, and the index of the line that has it. */
function readQuoted(first: string, quote: string, lines: readonly string[], index: number) {
  for (let last = index; last < lines.length; last++) {
    const content = last === index ? first : (lines[last] ?? "");
    const end = closingQuote(content, quote);
    if (end < 0) continue;
    if (!NOTHING_MORE.test(content.slice(end + 1))) break;
    const before = last === index ? [] : [first, ...lines.slice(index + 1, last)];
    return { raw: [...before, content.slice(0, end)].join("\n"), last };
  }
  // dotenv takes the outermost pair on the line, which people rely on for "{"a": 1}" and 'C:\dir\'.
  const single = withoutComment(first);
  return single.endsWith(quote) ? { raw: single.slice(0, -1), last: index } : undefined;
}

function closingQuote(content: string, quote: string): number {
  for (let at = 0; at < content.length; at++) {
    if (content[at] === quote) return at;
    if (content[at] === "\\") at++;
  }
  return -1;
}

function unescapeValue(raw: string, quote: string | undefined, expands: boolean): string {
  if (quote === "'" || quote === "`") return raw.replaceAll(`\\${quote}`, quote);
  return raw.replace(quote ? /\\(.)/g : /\\(\$)/g, (written, character: string) => {
    if (character === "$") return expands ? "$$" : written;
    return ESCAPES[character] ?? written;
  });
}
