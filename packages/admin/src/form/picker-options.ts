import { HttpError } from "@iolite/types";
import { markup } from "../html/markup.ts";
import { offerOptions } from "../list/related-rows.ts";
import { assertMay, openRow, openSection, sectionOf, type Visit } from "../site/visit.ts";
import { offeredBoxes } from "./links-control.ts";
import { offerSummary } from "./picker-search.ts";

/** The matches for a picker's search, as the markup that the script puts into it. */
export async function optionsFragment(visit: Visit): Promise<{ html: string; summary: string }> {
  const { query, response } = visit.request;
  const section = openSection(visit, "view");
  const relation = section.model.relations.get(query.get("field") ?? "");
  if (!relation?.declared || section.excluded.has(relation.name)) throw new HttpError(404);
  assertMay(visit, "view", sectionOf(visit, relation.target));
  const text = query.get("q")?.trim() ?? "";
  const offer = await offerOptions(visit, relation, text);
  const { through } = relation;
  const row = through && query.has("row") ? await openRow(visit, section, query.get("row")) : undefined;
  const choices = through
    ? await offeredBoxes({ visit, section, row }, { ...relation, through }, offer.options)
    : offer.options.map(({ key, label }) => markup`<option value="${key}">${label}</option>`);
  response.headers.set("cache-control", "no-store");
  return { html: String(markup`${choices}`), summary: offerSummary(offer, text) };
}
