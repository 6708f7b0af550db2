import { declarationsOf, getterOf } from "./declarations.ts";
import { loadedOf } from "./loaded.ts";
import { isPlainData, mapData } from "./plain-data.ts";

const MASK = "********";
const URL_PASSWORD = /(:\/\/[^\s:/@]*:)[^\s/]*@/g;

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

function withoutPasswords(value: unknown): unknown {
  if (typeof value === "string" || value instanceof URL) return String(value).replace(URL_PASSWORD, `$1${MASK}@`);
  return typeof value === "object" && value !== null && isPlainData(value) ? mapData(value, withoutPasswords) : value;
}
