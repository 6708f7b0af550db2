import type { Definition, Layer } from "./definition.ts";

const FILES_WIN: readonly Layer[] = ["initial", "process", "envFile", "yamlFile", "overrides"];
const PROCESS_WINS: readonly Layer[] = ["initial", "envFile", "yamlFile", "process", "overrides"];

/** Every definition of each key, lowest first. */
export type Stacks = Map<string, Definition[]>;

/** Lays sources over what is there, without changing it. Within a layer, the later source wins. */
export function stackSources(
  base: Stacks,
  sources: readonly (readonly Definition[])[],
  normalize: (key: string) => string,
  processEnvWins = false,
): Stacks {
  const order = processEnvWins ? PROCESS_WINS : FILES_WIN;
  let all = [...base.values()].flat();
  for (const source of sources) all = withoutReplaced(all, source, normalize).concat(source);
  all.sort((a, b) => order.indexOf(a.layer) - order.indexOf(b.layer));

  const stacks: Stacks = new Map();
  for (const definition of all) {
    const key = normalize(definition.key);
    const stack = stacks.get(key);
    if (stack) stack.push(definition);
    else stacks.set(key, [definition]);
  }
  return stacks;
}

/**
 * Mappings in a later YAML file merge with earlier ones, but anything else replaces what was at its place.
 * Key by key, a short list would keep the tail of a longer one.
 */
function withoutReplaced(earlier: Definition[], later: readonly Definition[], normalize: (key: string) => string) {
  const mappings = new Set<string>();
  const lists = new Set<string>();
  const leaves = new Set<string>();
  if (!later[0]?.path || !earlier.some(({ path }) => path)) return earlier;
  for (const { key, path = [] } of later) {
    leaves.add(normalize(key));
    for (const [index, parent] of parentsOf(path).entries()) {
      (typeof path[index + 1] === "number" ? lists : mappings).add(normalize(parent));
    }
  }
  return earlier.filter(({ key, path }) => {
    if (!path) return true;
    if (mappings.has(normalize(key)) || lists.has(normalize(key))) return false;
    return !parentsOf(path).some((parent, index) => {
      const name = normalize(parent);
      return leaves.has(name) || lists.has(name) || (typeof path[index + 1] === "number" && mappings.has(name));
    });
  });
}

/** The keys of the mappings and lists that hold a flattened key, outermost first. */
export function parentsOf(path: readonly (string | number)[]): string[] {
  return path.slice(1).map((_, index) => path.slice(0, index + 1).join("."));
}
