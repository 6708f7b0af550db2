type Check = (value: unknown) => string | undefined;

export const isPositiveInteger: Check = (value) =>
  Number.isSafeInteger(value) && Number(value) > 0 ? undefined : "Must be a whole number from 1 up.";

export const isNotBlank: Check = (value) =>
  typeof value === "string" && value.trim() !== "" ? undefined : "Must be text that is not blank.";

export const isTextList: Check = (value) =>
  Array.isArray(value) && !value.some(isNotBlank) ? undefined : "Must be a list of names.";

// A mode that was written without its 0o, from 600 to 777, turns out to have the sticky bit.
export const isFileMode: Check = (value) =>
  typeof value === "number" && (value & 0o6777) === value && value & 0o400
    ? undefined
    : "Must be a mode in octal that lets its owner read: 0o644 in code, 644 in a variable.";

export const isPattern: Check = (value) => {
  if (value instanceof RegExp) return undefined;
  try {
    if (typeof value === "string" && new RegExp(value)) return undefined;
  } catch {
    // Reported below.
  }
  return "Must be a regular expression.";
};

export const hasFieldPlaceholder: Check = (value) =>
  typeof value === "string" &&
  /\{(?:field|target)\}/.test(value) &&
  !/[{}]/.test(value.replace(/\{(?:table|field|target)\}/g, ""))
    ? undefined
    : "Must hold {field} or {target}, and no placeholder but those and {table}.";

/** Reads a file mode from a variable, in which it is octal with or without a prefix. */
export function octal(text: string): number {
  const digits = /^(?:0o?)?([0-7]{3,4})$/.exec(text.trim())?.[1];
  if (digits === undefined) throw new RangeError();
  return Number.parseInt(digits, 8);
}
