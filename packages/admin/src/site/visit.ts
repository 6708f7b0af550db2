import type { BaseUser } from "@iolite/auth";
import type { Session } from "@iolite/middleware";
import type { AnyRow, ModelInfo } from "@iolite/orm";
import { HttpError, type HttpRequest } from "@iolite/types";
import type { Rights } from "../access/rights.ts";
import type { Action } from "../options.ts";
import { keyFilter } from "../values/row-key.ts";
import type { Section } from "./section.ts";
import type { Site } from "./site.ts";
import { lowered } from "./words.ts";

/** A request to the admin, from anyone. */
export interface Arrival {
  readonly request: HttpRequest;
  readonly site: Site;
  /** The admin's path as the browser knows it, root path included, with no slash at the end. */
  readonly base: string;
}

export interface SessionData {
  login: { readonly version: 1; readonly id: string; readonly stamp: string };
  /** For the next page to show. */
  notice: string;
}

/** A request from a staff member who has logged in. */
export interface Visit extends Arrival, Rights {
  readonly user: BaseUser;
  readonly session: Session<SessionData>;
}

export function sectionOf({ site }: Arrival, model: ModelInfo): Section {
  // The site plans a section for every model of its registry.
  return site.sections.get(model) as Section;
}

export function visibleSections(visit: Visit): Section[] {
  return [...visit.site.sections.values()].filter((section) => visit.may("view", section));
}

/** The section that the path names, if the visitor may do this with it. */
export function openSection(visit: Visit, action: Action): Section {
  const { adminModel } = visit.request.params;
  const section = [...visit.site.sections.values()].find(({ slug, isHidden }) => slug === adminModel && !isHidden);
  if (!section) throw new HttpError(404);
  assertMay(visit, action, section);
  return section;
}

export function assertMay(visit: Visit, action: Action, section: Section): void {
  if (!visit.may(action, section)) throw new HttpError(403, `You may not ${action} ${lowered(section.plural)}.`);
}

/** The row that a key names, by default the path's. */
export async function openRow(visit: Visit, section: Section, key = visit.request.params.adminKey): Promise<AnyRow> {
  const filter = keyFilter(section.model, String(key));
  const row = filter && (await visit.site.db.query(section.model.name).getOrNull(filter));
  if (row) return row;
  throw new HttpError(404, `There is no such ${lowered(section.singular)}. It may have been deleted.`);
}

/** The filter for a row that was read. */
export function identify({ model }: Section, row: AnyRow): AnyRow {
  return Object.fromEntries(model.primaryKey.map(({ name }) => [name, { exact: row[name] }]));
}
