import type { Schema } from "@iolite/types";
import { branchesOf, childOf, findShape } from "../shape/branches.ts";
import { closestBranch, hasType, isRecord } from "../shape/choose-branch.ts";
import { shapeOf } from "../shape/read.ts";
import type { Branch, Shape } from "../shape/shape.ts";
import { readBigint, readDate } from "./scalars.ts";

const needs = new WeakMap<Shape, boolean>();

/**
 * Makes the function that reads dates and bigints, which JSON lacks, from their strings. It changes nothing else, and
 * gives a copy. For a schema with neither there is no function, so that it costs nothing.
 */
export function createJsonReviver(schema: Schema): ((value: unknown) => unknown) | undefined {
  const shape = shapeOf(schema);
  return needsReviving(shape) ? (value) => revive(shape, value) : undefined;
}

export function revive(shape: Shape | undefined, value: unknown): unknown {
  if (!shape || !needsReviving(shape)) return value;
  const branches = branchesOf(shape);
  if (typeof value === "string") {
    if (branches.some((branch) => hasType(branch, value))) return value;
    return branches.map((branch) => reviveString(branch, value)).find((each) => each !== undefined) ?? value;
  }
  if (Array.isArray(value)) {
    const list = closestBranch(
      branches.filter((branch) => branch.kind === "list"),
      value,
      fits,
    );
    return list ? value.map((item, index) => revive(childOf(list, index), item)) : value;
  }
  if (!isRecord(value)) return value;
  const object = closestBranch(
    branches.filter((branch) => branch.kind === "object"),
    value,
    fits,
  );
  if (!object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(childOf(object, key), item)]));
}

function needsReviving(shape: Shape): boolean {
  let answer = needs.get(shape);
  if (answer === undefined) {
    answer = findShape(shape, isLackingInJson) !== undefined;
    needs.set(shape, answer);
  }
  return answer;
}

function isLackingInJson(shape: Shape): boolean {
  if (shape.kind === "literal") return shape.values.some((value) => typeof value === "bigint");
  return shape.kind === "date" || shape.kind === "bigint";
}

function reviveString(branch: Branch, text: string): unknown {
  if (!isLackingInJson(branch)) return undefined;
  return branch.kind === "date" ? readDate(text) : readBigint(text);
}

function fits(branch: Branch, value: unknown): boolean {
  return hasType(branch, typeof value === "string" ? (reviveString(branch, value) ?? value) : value);
}
