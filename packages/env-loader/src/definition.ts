import type { Place } from "./env-error.ts";

export type Layer = "initial" | "process" | "envFile" | "yamlFile" | "overrides";

/** Text from a file in which `$` starts a reference and `$$` is a dollar. */
export class Template {
  readonly source: string;
  readonly line: number;

  constructor(source: string, line: number) {
    this.source = source;
    this.line = line;
  }
}

/** One source's word on one key. */
export interface Definition extends Place {
  readonly key: string;
  readonly layer: Layer;
  /** From a file, it may be a `Template`, or nested YAML that holds some. */
  readonly value: unknown;
  /** A YAML number or boolean as it was typed, so that `1.10` and `01234` survive being read as text. */
  readonly text?: string;
  /** Where a flattened key was in its YAML document. List positions are numbers. */
  readonly path?: readonly (string | number)[];
}

/** Adds an own property, also for a key such as `__proto__`. */
export function putOwn(target: object, key: string | number, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
