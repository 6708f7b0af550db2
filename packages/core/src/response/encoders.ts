/** Tells how instances of one class are written as JSON. */
export interface Encoder {
  readonly type: abstract new (...args: never[]) => unknown;
  encode(value: unknown): unknown;
}

/**
 * Makes an entry for an app's `encoders`. It applies to subclasses too, and ahead of a `toJSON` method.
 *
 * @example encoder(Money, (money) => `${money.amount} ${money.currency}`)
 */
export function encoder<T>(type: abstract new (...args: never[]) => T, encode: (value: T) => unknown): Encoder {
  return { type, encode };
}

/** Writes JSON with a bigint as a decimal string, a `Set` as an array and a `Map` as an object. */
export function encodeJson(value: unknown, encoders: readonly Encoder[]): string {
  if (encoders.length === 0) {
    // A replacer takes `JSON.stringify` off its fast path, so it is used only when the plain result may be wrong:
    // a bigint throws, and a `Map` or `Set` comes out as "{}".
    try {
      const text = JSON.stringify(value) ?? "null";
      if (!text.includes("{}")) return text;
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
  }
  return JSON.stringify(value, replacer(encoders)) ?? "null";
}

function replacer(encoders: readonly Encoder[]) {
  return function (this: Record<string, unknown>, key: string, afterToJson: unknown): unknown {
    const original = this[key];
    const own = encoders.find(({ type }) => original instanceof type);
    const value = own ? own.encode(original) : afterToJson;
    if (typeof value === "bigint") return value.toString();
    // One with fields of its own does not come out as "{}", so the plain way writes those, and this must agree.
    if (!(value instanceof Set || value instanceof Map) || Object.keys(value).length > 0) return value;
    return value instanceof Set ? [...value] : Object.fromEntries(value);
  };
}
