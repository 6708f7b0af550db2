const MAX_DEPTH = 16;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Whether a value could have been written as JSON: no function and no class instance, at any depth. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return Object(value) !== value;
  return depth < MAX_DEPTH && Object.values(value).every((item) => isPlainData(item, depth + 1));
}

/**
 * Copies collections, dates, URLs and data at any depth, so that a change to the copy stays there. Anything with
 * behaviour of its own, such as a plugin or a client, is shared.
 */
export function copyData(value: unknown): unknown {
  if (isExactly(value, Date)) return new Date(value);
  if (isExactly(value, URL)) return new URL(value);
  const copy = (item: unknown) => (isCopyable(item) ? copyData(item) : item);
  if (Array.isArray(value)) return value.map(copy);
  // A member or a key that is an object is found by its identity.
  if (isExactly(value, Set)) return new Set(value);
  if (isExactly(value, Map)) return new Map([...value].map(([key, item]) => [key, copy(item)]));
  return isPlainObject(value) && isCopyable(value) ? mapValues(value, copyData) : value;
}

export function mapValues(object: object, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function isCopyable(value: unknown, depth = 0): boolean {
  if (Object(value) !== value || isExactly(value, Date) || isExactly(value, URL) || isExactly(value, Set)) return true;
  const items =
    Array.isArray(value) || isPlainObject(value) ? Object.values(value) : isExactly(value, Map) && [...value.values()];
  return items !== false && depth < MAX_DEPTH && items.every((item) => isCopyable(item, depth + 1));
}

/** An instance of a subclass has behaviour that a copy would lose. */
function isExactly<Instance>(value: unknown, type: { readonly prototype: Instance }): value is Instance {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === type.prototype;
}
