const MAX_VALUES = 5_000;

/**
 * Whether a value holds so much that a library should stop at its first issue. Four megabytes of `[{},{},…]` would
 * otherwise make millions of them.
 */
export function isLarge(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const pending: object[] = [value];
  let count = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (ArrayBuffer.isView(next)) continue;
    const items: unknown[] = Array.isArray(next) ? next : Object.values(next);
    count += items.length;
    if (count > MAX_VALUES) return true;
    for (const item of items) if (typeof item === "object" && item !== null) pending.push(item);
  }
  return false;
}
