import { type Branch, branchesOf, childOf, type Shape } from "@iolite/schema";
import { HttpError, type Limits } from "@iolite/types";
import { headOf, splitSteps } from "./split-key.ts";

type Pairs = Iterable<readonly [key: string, value: unknown]>;
type KeyLimits = Pick<Limits, "fields" | "depth">;

const INDEX = /^\d+$/;

/** Stands for a file sent where the schema wants text. No type accepts it, so it is reported in its place. */
const MISPLACED_FILE = Symbol("file");

/** All that was sent under one path. Children are kept in maps, so no key can reach a prototype. */
interface Slot {
  /** What the schema wants here; nothing, if it does not declare the path. */
  readonly branches: readonly Branch[];
  readonly values: unknown[];
  /** By a list's index or an object's key. */
  children?: Map<string | number, Slot>;
  /** The items of `[]`. */
  appended?: Slot[];
}

/** Whether a key is a name, or goes on from it as `name[0]` and `name.city` do. */
export function isUnder(key: string, name: string): boolean {
  return key.startsWith(name) && (key.length === name.length || key[name.length] === "[" || key[name.length] === ".");
}

/** Expands flat pairs into the arrays and objects that a shape wants: `items[0].sku=a` is `{ items: [{ sku: "a" }] }`. */
export function expandKeys(pairs: Pairs, shape: Shape, limits: KeyLimits): unknown {
  const root = createSlot(branchesOf(shape));
  for (const [key, value] of pairs) put(root, pathOf(key, root.branches, limits), value, limits);
  return collect(root) ?? (root.branches.some(({ kind }) => kind === "list") ? [] : {});
}

/** Expands only the pairs under one name, and gives `undefined` if there are none. */
export function expandName(pairs: Pairs, name: string, shape: Shape, limits: KeyLimits): unknown {
  const root = createSlot(branchesOf(shape));
  for (const [key, value] of pairs) {
    const steps = isUnder(key, name) && splitSteps(key, name.length, limits.depth);
    if (steps) put(root, steps, value, limits);
  }
  return collect(root);
}

function createSlot(branches: readonly Branch[]): Slot {
  return { branches, values: [] };
}

/** A key stays whole where the schema has a use for it so: as a field's name, or in a record of plain values. */
function pathOf(key: string, branches: readonly Branch[], limits: KeyLimits): string[] {
  const head = headOf(key);
  const declares = (name: string) => branches.some((branch) => branch.kind === "object" && branch.fields.has(name));
  if (head === key || declares(key)) return [key];
  const steps = splitSteps(key, head.length, limits.depth);
  if (!steps) return [key];
  if (head === "") return branches.some(({ kind }) => kind === "list") ? steps : [key];
  const wanted = childrenOf(branches, head);
  if (declares(head) || wanted.length === 0 || wanted.some(({ kind }) => kind === "object" || kind === "unknown")) {
    return [head, ...steps];
  }
  return wanted.some(({ kind }) => kind === "list") && /^\d*$/.test(steps[0] ?? "") ? [head, ...steps] : [key];
}

function childrenOf(branches: readonly Branch[], key: string | number): readonly Branch[] {
  const children = branches.flatMap((branch) => {
    const child = branch.kind === "unknown" ? branch : childOf(branch, key);
    return child ? branchesOf(child) : [];
  });
  // The branches of a recursive union share their children, which would otherwise double at each level.
  return [...new Set(children)];
}

function put(root: Slot, path: readonly string[], value: unknown, limits: KeyLimits): void {
  if (path.includes("__proto__")) return;
  let slot = root;
  for (const [position, step] of path.entries()) {
    const takesNames = slot.branches.some(({ kind }) => kind === "object");
    if (step === "" && !(takesNames && slot === root)) slot = append(slot, path.slice(position + 1));
    else slot = enter(slot, INDEX.test(step) && !takesNames ? toIndex(step, limits) : step);
  }
  const isWanted = typeof value === "string" || slot.branches.some(takesFile);
  slot.values.push(isWanted ? value : MISPLACED_FILE);
}

/** A schema such as `v.custom<Upload>()`, alone or in a list, is given the file itself. */
function takesFile(branch: Branch): boolean {
  const branches = branch.kind === "list" ? childrenOf([branch], 0) : [branch];
  return branches.some(({ kind }) => kind === "unknown");
}

function toIndex(step: string, limits: KeyLimits): number {
  const index = Number(step);
  if (index <= limits.fields) return index;
  throw new HttpError(400, `A list index in a field's name is past the fields limit of ${limits.fields}.`);
}

function enter(parent: Slot, key: string | number): Slot {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = createSlot(childrenOf(parent.branches, key));
    parent.children.set(key, child);
  }
  return child;
}

/** `rows[].a=1&rows[].b=2&rows[].a=3` is two rows: an item is filled until one of its fields comes again. */
function append(parent: Slot, rest: readonly string[]): Slot {
  parent.appended ??= [];
  const last = parent.appended.at(-1);
  if (last && rest.length > 0 && !isFilled(last, rest)) return last;
  const item = createSlot(childrenOf(parent.branches, parent.appended.length));
  parent.appended.push(item);
  return item;
}

function isFilled(slot: Slot | undefined, path: readonly string[]): boolean {
  let current = slot;
  for (const step of path) {
    if (step === "") return false;
    current = current?.children?.get(step) ?? current?.children?.get(Number(step));
  }
  return current !== undefined;
}

/** Parts that disagree, as in `a=1&a.b=2`, all stay, in a list, which a schema that wants one of them refuses. */
function collect({ branches, values, children = new Map(), appended = [] }: Slot): unknown {
  const indexed: [number, unknown][] = [];
  const named: [string, unknown][] = [];
  for (const [key, child] of children) {
    if (typeof key === "number") indexed.push([key, collect(child)]);
    else named.push([key, collect(child)]);
  }
  const items = [...inOrder(indexed, branches), ...appended.map(collect)];
  const parts = [...items, ...values, ...(named.length > 0 ? [Object.fromEntries(named)] : [])];
  return items.length > 0 || parts.length > 1 ? parts : parts[0];
}

/** Gaps, as a row removed from a form leaves, are closed, except in a tuple, where a position has a meaning. */
function inOrder(indexed: readonly [number, unknown][], branches: readonly Branch[]): unknown[] {
  const fixed = Math.max(0, ...branches.map((branch) => (branch.kind === "list" ? branch.items.length : 0)));
  const items: unknown[] = [];
  for (const [index, item] of indexed.toSorted(([a], [b]) => a - b)) {
    while (items.length < Math.min(index, fixed)) items.push(undefined);
    items.push(item);
  }
  return items;
}
