import type { Branch, Shape } from "./shape.ts";

const flattened = new WeakMap<Shape, readonly Branch[]>();

/** The forms that a value may take, with references followed, unions spread and intersections merged. */
export function branchesOf(shape: Shape): readonly Branch[] {
  let branches = flattened.get(shape);
  if (!branches) {
    branches = flatten(shape, []);
    flattened.set(shape, branches);
  }
  return branches;
}

function flatten(shape: Shape, outer: readonly Shape[]): Branch[] {
  if (outer.includes(shape)) return [];
  const inner = (member: Shape) => flatten(member, [...outer, shape]);
  switch (shape.kind) {
    case "reference":
      return inner(shape.target());
    case "union":
      return shape.members.flatMap(inner);
    case "intersection":
      return shape.members
        .map(inner)
        .reduce((left, right) => left.flatMap((a) => right.map((b) => merge(a, b))), [{ kind: "unknown" }]);
    default:
      return [shape];
  }
}

function merge(a: Branch, b: Branch): Branch {
  if (a.kind !== "object" || b.kind !== "object") return a.kind === "unknown" ? b : a;
  const fields = new Map(a.fields);
  for (const [key, field] of b.fields) {
    const twin = fields.get(key);
    fields.set(key, twin ? { kind: "intersection", members: [twin, field] } : field);
  }
  return { kind: "object", fields, rest: a.rest ?? b.rest };
}

/** Whether the value may be left out. */
export function isOptional(shape: Shape, outer: readonly Shape[] = []): boolean {
  if (shape.optional !== undefined || outer.includes(shape)) return shape.optional === true;
  const inner = (member: Shape) => isOptional(member, [...outer, shape]);
  if (shape.kind === "reference") return inner(shape.target());
  if (shape.kind === "union") return shape.members.some(inner);
  return shape.kind === "intersection" && shape.members.every(inner);
}

/** The shape of what a branch holds under a key or an index, if it declares one. */
export function childOf(branch: Branch, key: string | number): Shape | undefined {
  if (branch.kind === "object") return branch.fields.get(String(key)) ?? branch.rest;
  return branch.kind === "list" ? (branch.items[Number(key)] ?? branch.rest) : undefined;
}

/** The first shape that passes a test, among a shape and all that it contains. */
export function findShape(root: Shape, test: (shape: Shape) => boolean | undefined): Shape | undefined {
  // A set visits what is added to it during the loop, and each member once.
  const shapes = new Set<Shape | undefined>([root]);
  for (const shape of shapes) {
    if (!shape) continue;
    if (test(shape)) return shape;
    for (const part of partsOf(shape)) shapes.add(part);
  }
  return undefined;
}

function partsOf(shape: Shape): readonly (Shape | undefined)[] {
  switch (shape.kind) {
    case "object":
      return [...shape.fields.values(), shape.rest, shape.keys];
    case "list":
      return [...shape.items, shape.rest];
    case "union":
    case "intersection":
      return shape.members;
    case "reference":
      return [shape.target()];
    default:
      return [];
  }
}
