import { inspect } from "node:util";
import { declarationsOf, getterOf } from "./declarations.ts";
import { loadedOf } from "./loaded.ts";
import { isPlainObject, mapValues } from "./plain-data.ts";

const MASK = "********";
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
    const isSecret = declarations.get(key)?.secret && value !== undefined && value !== null;
    return [[key, isSecret ? MASK : withoutPasswords(value)]];
  });
  return Object.fromEntries(shown);
}

function withoutPasswords(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value === "string" || value instanceof URL) {
    return String(value).replace(PASSWORD_BEFORE_HOST, `$1${MASK}@`).replace(PASSWORD_IN_QUERY, `$1${MASK}`);
  }
  if (parents.includes(value)) return "[Circular]";
  const mask = (item: unknown) => withoutPasswords(item, [...parents, value]);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(mask);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, mask(item)]));
  // An object that prints itself knows best what to hide.
  return isPlainObject(value) && !(inspect.custom in value) ? mapValues(value, mask) : value;
}
