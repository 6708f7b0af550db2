import { getInstance } from "@iolite/orm-settings";
import { IoliteError } from "@iolite/types";
import type { Kysely } from "kysely";
import type { AnyModel } from "../model/model.ts";
import type { Query } from "../types/query.ts";
import type { SqlTables } from "../types/tables.ts";
import { type AnyRegistry, RegistryCore, type RegistryOptions } from "./registry.ts";

export type { AnyRegistry };

type NameOf<Model> = Model extends { readonly name: infer Name extends string } ? Name : never;

/** Models by their own names, which is how relations refer to them. */
export type GraphOf<Models> = { [Key in keyof Models as NameOf<Models[Key]>]: Models[Key] };

/** A registry with a typed query for each model. */
export type Registry<Models> = AnyRegistry & {
  /** Kysely on the main database, for raw work. It joins the open transaction, and follows the active schema. */
  readonly kysely: Kysely<SqlTables<GraphOf<Models>>>;
} & {
  readonly [Key in keyof Models]: Query<GraphOf<Models>, NameOf<Models[Key]>>;
};

/** Gives models a database. Mistakes in the models are thrown here; nothing connects until it is needed. */
export function createRegistry<Models extends Readonly<Record<string, AnyModel>>>(
  options: RegistryOptions<Models>,
): Registry<Models> {
  // The constructor adds a query for each model, and a typed query is the loose one underneath.
  return new RegistryCore(options) as never;
}

/** The registry of the active instance, which a preload sets with `setInstance`. */
export function activeRegistry(): AnyRegistry {
  const registry = getInstance()?.registry;
  if (registry instanceof RegistryCore) return registry;
  throw new IoliteError("IOLITE_ORM_NO_INSTANCE", "No registry is active.", {
    hint: "Call setInstance({ registry: db }) first, such as in a module that the preloads setting names.",
  });
}
