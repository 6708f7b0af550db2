import type { AnyRow } from "@iolite/orm";
import { keyOf } from "../values/row-key.ts";
import type { Section } from "./section.ts";
import type { Arrival } from "./visit.ts";

/** Each route's own path by its name. The parameters have names that no outer level is likely to use. */
export const PATHS = {
  index: "/",
  login: "/login",
  logout: "/logout",
  password: "/password",
  asset: "/assets/{adminAsset}",
  list: "/{adminModel}",
  add: "/{adminModel}/new",
  options: "/{adminModel}/options",
  edit: "/{adminModel}/{adminKey}/edit",
  delete: "/{adminModel}/{adminKey}/delete",
  file: "/{adminModel}/{adminKey}/file",
} as const;

/** First segments that a model cannot have. */
export const RESERVED_SLUGS = ["login", "logout", "password", "assets"];

type Query = Iterable<readonly [string, string]>;

export function listPath({ base }: Arrival, section: Section, query: Query = []): string {
  return withQuery(`${base}/${encodeURIComponent(section.slug)}`, query);
}

export function rowPath(arrival: Arrival, section: Section, row: AnyRow, page: "edit" | "delete" | "file"): string {
  return `${listPath(arrival, section)}/${keyOf(section.model, row)}/${page}`;
}

export function withQuery(path: string, query: Query): string {
  const search = new URLSearchParams(Array.from(query, ([name, value]): [string, string] => [name, value]));
  return search.size === 0 ? path : `${path}?${search}`;
}

/** The query that a row's pages carry along, so that saving leads back to the list as it was left. */
export function returnQuery(listQuery: string | null): Query {
  return listQuery ? [["list", listQuery]] : [];
}

/** The list that this page was reached from. */
export function returnPath(arrival: Arrival, section: Section): string {
  return listPath(arrival, section, new URLSearchParams(arrival.request.query.get("list") ?? ""));
}
