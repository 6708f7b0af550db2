import { inspect } from "node:util";
import { declarationsOf, getterOf } from "./declarations.ts";
import { loadedOf } from "./loaded.ts";
import { isPlainObject, mapValues } from "./plain-data.ts";

const MASK = "********";
/** An app declares this setting itself. The admin seals its logins with it, so it is a secret even if unmarked. */
const SECRET_KEY = "secretKey";
/** Generated passwords often hold an unescaped "/". Digits before one are a port. */
const PASSWORD_BEFORE_HOST = /(:\/\/[^\s:/@]*:)(?!\d+\/)\S*@/g;
const PASSWORD_IN_QUERY = /([?&;]\w*(?:password|pwd)=)[^\s&;]*/gi;

/**
 * The settings as they may be shown. Getters are left out, since one may have built its value from a secret, and the
 * password of a connection URL is masked whether or not anybody marked it.
 */
export function printable(settings: object): Record<string, unknown> {
  const declarations = loadedOf(settings)?.declarations ?? declarationsOf(settings);
  const shown = Object.keys(settings).flatMap((key) => {
    if (getterOf(settings, key)) return [];
    const value: unknown = Reflect.get(settings, key);
    const isSecret = key === SECRET_KEY || declarations.get(key)?.secret;
    return [[key, isSecret && value !== undefined && value !== null ? MASK : withoutPasswords(value)]];
  });
  return Object.fromEntries(shown);
}

/** The same in values that `JSON.stringify` can write. */
export function printableAsJson(settings: object): Record<string, unknown> {
  return mapValues(printable(settings), toJsonValue);
}

function toJsonValue(value: unknown): unknown {
  if (typeof value === "bigint" || value instanceof RegExp) return String(value);
  if (typeof value !== "object" || value === null || "toJSON" in value) return value;
  if (Array.isArray(value)) return value.map(toJsonValue);
  if (value instanceof Map) return mapValues(Object.fromEntries(value), toJsonValue);
  // The fields of a client or a logger may hold a password, or lead in a circle.
  return isWalked(value) ? mapValues(value, toJsonValue) : `[${value.constructor?.name || "Object"}]`;
}

function withoutPasswords(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value === "string" || value instanceof URL) {
    return String(value).replace(PASSWORD_BEFORE_HOST, `$1${MASK}@`).replace(PASSWORD_IN_QUERY, `$1${MASK}`);
  }
  if (parents.includes(value)) return "[Circular]";
  const mask = (item: unknown) => withoutPasswords(item, [...parents, value]);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(mask);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, mask(item)]));
  return isWalked(value) ? mapValues(value, mask) : value;
}

/** An object that prints itself knows best what to hide. */
function isWalked(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && !(inspect.custom in value);
}
