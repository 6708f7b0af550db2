import { createHash } from "node:crypto";
import { IoliteError } from "@iolite/types";

const MAX_LENGTH = 200;
const WORD = /^(?!(?:true|false|null|undefined|NaN|Infinity)$)[A-Za-z_][\w.@-]*$/;

/** A hash that nobody can make two inputs share. */
export function digest(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("base64url");
}

/** The key of a call, such as `user:7,full`. A long one keeps its beginning, for patterns, and ends in a hash. */
export function callKey(name: string, args: readonly unknown[]): string {
  // An optional argument means the same left out as passed as `undefined`.
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const text = given.map((arg, index) => spell(arg, `Argument ${index + 1} of "${name}"`)).join(",");
  if (text.length <= MAX_LENGTH) return `${name}:${text}`;
  return `${name}:${text.slice(0, MAX_LENGTH).replace(/\p{Surrogate}$/u, "")}#${digest(text)}`;
}

/** Writes a value so that equal values, in any property order, give the same text and no others do. */
export function spell(value: unknown, what: string, parents: readonly object[] = []): string {
  if (typeof value === "string") return WORD.test(value) ? value : JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function" || typeof value === "symbol") throw unkeyable(what, `a ${typeof value}`);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (parents.includes(value)) throw unkeyable(what, "a cycle");
  const path = [...parents, value];
  return spellObject(value, what, (child) => spell(child, what, path));
}

function spellObject(value: object, what: string, child: (value: unknown) => string): string {
  // A subclass may hold state that is not seen here, so only these very classes will do.
  const prototype: unknown = Object.getPrototypeOf(value);
  const is = <Kind>(kind: { prototype: Kind }, _value: unknown): _value is Kind => prototype === kind.prototype;

  if (prototype === null || prototype === Object.prototype) {
    if (Reflect.ownKeys(value).length > Object.keys(value).length) throw unkeyable(what, "a symbol or hidden key");
    const pairs = Object.entries(value).map(([key, each]) => `${child(key)}=${child(each)}`);
    return `{${pairs.sort().join(",")}}`;
  }
  if (is(Array, value)) {
    if (Object.keys(value).some((key) => !/^\d+$/.test(key))) throw unkeyable(what, "an array with named properties");
    return `[${Array.from(value, child).join(",")}]`;
  }
  if (is(Date, value)) return `Date(${value.getTime()})`;
  // The order of a map or a set is part of its value: a function may well return its members in turn.
  if (is(Map, value)) return `Map(${Array.from(value, child).join(",")})`;
  if (is(Set, value)) return `Set(${Array.from(value, child).join(",")})`;
  if (is(URL, value) || is(URLSearchParams, value) || is(RegExp, value)) {
    return `${value.constructor.name}(${JSON.stringify(String(value))})`;
  }
  if (is(ArrayBuffer, value)) return `ArrayBuffer(${digest(new Uint8Array(value))})`;
  if (ArrayBuffer.isView(value)) {
    return `${value.constructor.name}(${digest(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))})`;
  }
  throw unkeyable(what, `an instance of ${value.constructor?.name || "a class"}`);
}

function unkeyable(what: string, found: string): IoliteError {
  return new IoliteError("IOLITE_CACHE_KEY_INVALID", `${what} holds ${found}, which cannot be part of a cache key.`, {
    hint: "Pass plain data, or give a key option that picks what identifies the call.",
  });
}
