import type { OwnFilter } from "./filter.ts";
import type { ColumnFields } from "./row.ts";

/** The part of a query that a model's named scope may use. */
export interface ScopeQuery<in out Fields> {
  filter(filter: OwnFilter<Fields>): ScopeQuery<Fields>;
  exclude(filter: OwnFilter<Fields>): ScopeQuery<Fields>;
  orderBy(
    ...terms: (`${"" | "-"}${keyof ColumnFields<Fields> & string}` | `${string}.${string}`)[]
  ): ScopeQuery<Fields>;
  limit(count: number): ScopeQuery<Fields>;
  offset(count: number): ScopeQuery<Fields>;
}

export type ScopesOfModel<Graph, Name> = Graph[Name & keyof Graph] extends { readonly scopes: infer Scopes }
  ? Scopes
  : never;

export type ScopeArguments<Scope> = Scope extends (query: never, ...args: infer Args) => unknown ? Args : never;
