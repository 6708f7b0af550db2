type Unwritten = undefined | symbol | ((...args: never[]) => unknown);

/** What a value is after a trip through JSON: a `Date` or a bigint is a string, and nothing is read-only. */
export type Jsonified<T> = AfterJson<T, false>;

/**
 * A handler's result is inferred as a constant. `Widen` makes its lists arrays and its numbers `number`, and leaves
 * strings and booleans, which tell the members of a union apart.
 */
export type AfterJson<T, Widen> = unknown extends T
  ? unknown
  : T extends string | boolean | null | undefined
    ? T
    : T extends number
      ? Widen extends true
        ? number
        : T
      : T extends bigint
        ? string
        : T extends readonly unknown[]
          ? List<T, Widen>
          : T extends { toJSON(): infer Written }
            ? AfterJson<Written, Widen>
            : T extends ReadonlyMap<unknown, infer Value>
              ? Record<string, AfterJson<Value, Widen>>
              : T extends ReadonlySet<infer Member>
                ? Item<Member, Widen>[]
                : T extends ArrayBufferView
                  ? Record<string, number>
                  : T extends Unwritten
                    ? undefined
                    : { -readonly [Key in keyof T as WrittenKey<Key, T[Key]>]: AfterJson<T[Key], Widen> };

type WrittenKey<Key, Value> = Key extends symbol ? never : Value extends Exclude<Unwritten, undefined> ? never : Key;

// An array is not mapped over, because that is done at once and would never end for a recursive type.
type List<T extends readonly unknown[], Widen> = number extends T["length"]
  ? Item<T[number], Widen>[]
  : [Widen, T] extends [false, unknown] | [true, unknown[]]
    ? { -readonly [Index in keyof T]: Item<T[Index], Widen> }
    : Item<T[number], Widen>[];

type Item<T, Widen> = T extends Unwritten ? null : AfterJson<T, Widen>;

/** What a caller may give for a schema's input. Dates and bigints may be strings, so a result can be sent back. */
export type Sendable<T> = T extends string | number | boolean | null | undefined
  ? T
  : T extends Date | bigint
    ? T | string
    : T extends readonly unknown[]
      ? number extends T["length"]
        ? readonly Sendable<T[number]>[]
        : { readonly [Index in keyof T]: Sendable<T[Index]> }
      : T extends Uint8Array | Blob
        ? Uint8Array | Blob
        : T extends object
          ? { readonly [Key in keyof T]: Sendable<T[Key]> }
          : T;
