const WIDTH = 120;

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function keySource(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : JSON.stringify(key);
}

/** Plain data as TypeScript, on one line where it fits. `used` is how much of that line is taken already. */
export function sourceOf(value: unknown, indent = "", used = 0): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const list = Array.isArray(value);
  const entries = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => [list ? "" : `${keySource(key)}: `, each] as const);
  if (!entries.length) return list ? "[]" : "{}";
  const [open, close, pad] = list ? ["[", "]", ""] : ["{", "}", " "];
  const inner = `${indent}  `;
  const parts = entries.map(([key, each]) => key + sourceOf(each, inner, inner.length + key.length + 1));
  const line = `${open}${pad}${parts.join(", ")}${pad}${close}`;
  const isTable = list && value.length > 1 && value.every((each) => typeof each === "object");
  if (!isTable && !line.includes("\n") && used + line.length <= WIDTH) return line;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join("")}${indent}${close}`;
}
