import { IoliteError } from "@iolite/types";
import type { OrmSettings } from "./orm-settings.ts";

/** A registry of `@iolite/orm`, as far as this package knows it. */
export interface InstanceRegistry {
  readonly models: Readonly<Record<string, unknown>>;
}

/** The project that commands and extensions work on. */
export interface Instance {
  readonly registry: InstanceRegistry;
  readonly app?: object;
}

/** What an extension is given. */
export interface ExtensionContext {
  /** The active settings, which it may change and add to. */
  readonly settings: OrmSettings & Record<string, unknown>;
  readonly instance: Instance;
}

/** Adjusts the settings, or looks at the project, when both are ready. */
export interface Extension {
  /** Of two extensions with one name, the first registered is kept. */
  readonly name: string;
  apply(context: ExtensionContext): unknown;
}

/** An extension, or a class of one. */
export type ExtensionSource = Extension | (new () => Extension);

export function toExtension(source: ExtensionSource): Extension {
  // Every function has a `name` and an `apply` of its own, so only what a class makes counts.
  const isClass = typeof source === "function" && source.prototype !== undefined;
  const extension: Partial<Extension> | undefined = isClass ? Reflect.construct(source, []) : source;
  const isValid = typeof extension === "object" && typeof extension?.name === "string" && extension.name !== "";
  if (isValid && typeof extension.apply === "function") return extension as Extension;
  throw new IoliteError("IOLITE_EXTENSION_INVALID", "A settings extension lacks a name or an apply() method.", {
    hint: 'Give { name: "media", apply({ settings, instance }) {} }, or a class with both.',
  });
}
