import type { Scalar, YAMLMap } from "yaml";
import { type Definition, Template } from "./definition.ts";
import { EnvError, type Report } from "./env-error.ts";
import { parseYaml } from "./parse-yaml.ts";
import type { TextFile } from "./read-file.ts";

export interface YamlOptions {
  readonly expand: boolean;
  readonly flatten: boolean;
  readonly report: Report;
}

/** A node with its aliases and merge keys followed. */
interface Tree {
  readonly line: number;
  readonly value: unknown;
  readonly text?: string;
  readonly children?: ReadonlyMap<string | number, Tree>;
}

const MAX_NODES = 100_000;
const MAX_DEPTH = 64;
const MAX_KEY_CHARACTERS = 16 * 1024 * 1024;

/** The keys that a YAML file defines. */
export function yamlDefinitions(source: TextFile, options: YamlOptions): Definition[] {
  const { file } = source;
  const definitions: Definition[] = [];
  let keyCharacters = 0;
  const add = ({ children, ...leaf }: Tree, path: readonly (string | number)[]): void => {
    if (children?.size && (options.flatten || path.length === 0)) {
      for (const [key, child] of children) add(child, [...path, key]);
    } else if (path.length > 0) {
      const key = path.join(".");
      keyCharacters += key.length;
      if (keyCharacters > MAX_KEY_CHARACTERS) throw tooLarge(file, leaf.line);
      definitions.push({ ...leaf, key, path, file, layer: "yamlFile" });
    }
  };
  add(readTree(source, options), []);
  return definitions;
}

function readTree(source: TextFile, { expand, report }: YamlOptions): Tree {
  const { file } = source;
  const { yaml, root, targets, lineOf } = parseYaml(source);
  const invalid = (problem: string, node: unknown, hint: string) =>
    new EnvError("IOLITE_ENV_SYNTAX", problem, { file, line: lineOf(node), hint });
  const follow = (node: unknown) => (yaml.isAlias(node) ? targets.get(node) : node);
  let nodes = 0;

  function read(written: unknown, depth: number): Tree {
    const line = lineOf(written);
    if (++nodes > MAX_NODES || depth > MAX_DEPTH) throw tooLarge(file, line);
    const node = follow(written);
    if (yaml.isSeq(node)) {
      const items = node.items.map((item) => read(item, depth + 1));
      return { line, value: items.map(({ value }) => value), children: new Map(items.entries()) };
    }
    if (yaml.isMap(node)) {
      const children = readMap(node, depth);
      return { line, value: Object.fromEntries([...children].map(([key, { value }]) => [key, value])), children };
    }
    return yaml.isScalar(node) ? readScalar(node, line, expand) : { line, value: null };
  }

  function readMap(map: YAMLMap, depth: number): Map<string | number, Tree> {
    const children = new Map<string | number, Tree>();
    const own = new Set<string>();
    for (const pair of map.items) {
      const key = follow(pair.key);
      if (!yaml.isScalar(key)) throw invalid("A key is not plain text.", pair.key, "Quote a value that starts with {.");
      const name = key.source ?? String(key.value);
      const child = read(pair.value, depth + 1);
      if (name === "<<" && key.type === "PLAIN") {
        for (const merged of Array.isArray(child.value) ? (child.children?.values() ?? []) : [child]) {
          if (!isMapping(merged)) throw invalid("Only mappings can be merged.", key, "Give << an alias of a mapping.");
          for (const [each, tree] of merged.children ?? []) if (!children.has(each)) children.set(each, tree);
        }
        continue;
      }
      if (own.has(name)) {
        report(new EnvError("IOLITE_ENV_DUPLICATE", `${name} is set twice.`, { file, line: lineOf(pair.key) }));
      }
      own.add(name);
      children.set(name, child);
    }
    return children;
  }

  const tree = read(root, 0);
  if (tree.value === null || isMapping(tree)) return tree;
  throw invalid("The document is not a mapping.", root, 'Write "key: value" lines, with a space after the colon.');
}

function readScalar({ value, source: text }: Scalar, line: number, expand: boolean): Tree {
  if (typeof value === "string")
    return { line, value: expand && value.includes("$") ? new Template(value, line) : value };
  if (value === null) return { line, value };
  // A long identifier would be rounded as a number, and a postcode would lose its leading zero.
  const isLossy = typeof value === "number" && /^[+-]?\d+$/.test(text ?? "") && !isExactInteger(value, text ?? "");
  return { line, value: isLossy ? text : value, text };
}

function isExactInteger(value: number, text: string): boolean {
  return Number.isSafeInteger(value) && !/^[+-]?0\d/.test(text);
}

function isMapping(tree: Tree): boolean {
  return tree.children !== undefined && !Array.isArray(tree.value);
}

function tooLarge(file: string, line: number): EnvError {
  const problem = `With its aliases followed, the document passes ${MAX_NODES} values, ${MAX_DEPTH} levels or 16 MiB of keys.`;
  return new EnvError("IOLITE_ENV_TOO_LARGE", problem, { file, line, hint: "Look for aliases of aliases." });
}
