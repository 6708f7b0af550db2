import { createRequire } from "node:module";
import type * as Yaml from "yaml";
import { EnvError } from "./env-error.ts";
import type { TextFile } from "./read-file.ts";

export interface YamlDocument {
  readonly yaml: typeof Yaml;
  readonly root: unknown;
  /** The node that each alias stands for. */
  readonly targets: ReadonlyMap<Yaml.Alias, Yaml.Node>;
  lineOf(node: unknown): number;
}

// The parser's own messages quote the source, which may be a secret.
const CAUSES: Partial<Record<Yaml.ErrorCode, string>> = {
  BAD_DQ_ESCAPE: "a double-quoted value has an unknown escape",
  BAD_INDENT: "the indentation is wrong, or a bracket is not closed",
  BAD_SCALAR_START: "a value starts with a reserved character",
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is wrong, or a value holds ": "',
  MISSING_CHAR: "a quote, bracket, colon, comma or space is missing",
  MULTILINE_IMPLICIT_KEY: "a key has no colon, or runs over several lines",
  MULTIPLE_DOCS: "the file holds more than one document",
  RESOURCE_EXHAUSTION: "it is nested too deeply",
  TAB_AS_INDENT: "a tab is used to indent",
  TAG_RESOLVE_FAILED: "a value starts with a ! that is no known tag",
  UNEXPECTED_TOKEN: "there is text where none is expected",
};

// Text that is pasted from a web page or a chat often has these, and they look like any other space.
const SPECIAL_SPACE = /^ *(?:[\w.-]+:|-)?[\u00a0\u2000-\u200b\u202f\u3000]/m;
const NOT_A_SPACE = "a no-break or other special space stands where YAML needs a plain one";

/** Parses one YAML document, without following its aliases. */
export function parseYaml({ file, text }: TextFile): YamlDocument {
  // Loaded here so that a program without YAML does not pay for the parser.
  const yaml: typeof Yaml = createRequire(import.meta.url)("yaml");
  const lineCounter = new yaml.LineCounter();
  const lineAt = (offset = 0) => Math.max(1, lineCounter.linePos(offset).line);
  const invalid = (cause: string | undefined, offset?: number) =>
    new EnvError("IOLITE_ENV_SYNTAX", `The YAML cannot be read: ${cause}.`, {
      file,
      line: lineAt(offset),
      hint: "Indent with spaces, and quote a value that holds special characters.",
    });

  const targets = new Map<Yaml.Alias, Yaml.Node>();
  try {
    const options = { lineCounter, prettyErrors: false, uniqueKeys: false, resolveKnownTags: false, schema: "core" };
    const document = yaml.parseDocument(text, options);
    const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    const special = SPECIAL_SPACE.exec(text);
    if (fault && special && lineAt(special.index) === lineAt(fault.pos[0])) throw invalid(NOT_A_SPACE, special.index);
    if (fault) throw invalid(CAUSES[fault.code] ?? fault.code.toLowerCase().replaceAll("_", " "), fault.pos[0]);

    const anchors = new Map<string, Yaml.Node>();
    yaml.visit(document, {
      Collection: (_, node) => void (node.anchor && anchors.set(node.anchor, node)),
      Scalar(_, node) {
        // It would pass for text, where its author saw a key and a value.
        if (node.type === "PLAIN" && SPECIAL_SPACE.test(node.source ?? "")) throw invalid(NOT_A_SPACE, node.range?.[0]);
        if (node.anchor) anchors.set(node.anchor, node);
      },
      Alias(_, alias) {
        const target = anchors.get(alias.source);
        if (!target) throw invalid("a value starts with a * that names no anchor", alias.range?.[0]);
        targets.set(alias, target);
      },
    });
    const lineOf = (node: unknown) => lineAt(yaml.isNode(node) ? node.range?.[0] : 0);
    return { yaml, root: document.contents, targets, lineOf };
  } catch (error) {
    throw error instanceof RangeError ? invalid(CAUSES.RESOURCE_EXHAUSTION) : error;
  }
}
