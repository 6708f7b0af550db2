import type { JsonSchema } from "@iolite/schema/json-schema";

/** What a value must be when several inputs each check it. */
export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = withoutRepeats(schemas);
  return distinct.length > 1 ? { allOf: distinct } : (distinct[0] ?? {});
}

/** Gathers the items that have the same key, in the order met. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Drops the items that read the same as an earlier one. */
export function withoutRepeats<T>(items: readonly T[]): T[] {
  return groupBy(items, (item) => JSON.stringify(item)).map(([first]) => first);
}
