const MAX_DEPTH = 16;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Whether a value could have been written as JSON: no function and no class instance, at any depth. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return Object(value) !== value;
  return depth < MAX_DEPTH && Object.values(value).every((item) => isPlainData(item, depth + 1));
}

/** Rebuilds plain data, with each of its primitives passed through a function. */
export function mapData(value: unknown, change: (primitive: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapData(item, change));
  if (!isPlainObject(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapData(item, change)]));
}

/** Copies collections and data, so that a change to the copy stays there. Anything with behaviour is shared. */
export function copyData(value: unknown): unknown {
  if (isPlainData(value)) return mapData(value, (item) => item);
  if (Array.isArray(value)) return [...value];
  if (value instanceof Set && value.constructor === Set) return new Set(value);
  return value instanceof Map && value.constructor === Map ? new Map(value) : value;
}
