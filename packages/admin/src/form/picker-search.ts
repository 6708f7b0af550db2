import type { RelationInfo } from "@iolite/orm";
import type { Form } from "@iolite/types";
import { icon } from "../html/icons.ts";
import { type Markup, markup } from "../html/markup.ts";
import { MOST_OPTIONS, type Offer } from "../list/related-rows.ts";
import { listPath, withQuery } from "../site/paths.ts";
import { sectionOf } from "../site/visit.ts";
import { lowered } from "../site/words.ts";
import { keyOf } from "../values/row-key.ts";
import { type Subject, textIn } from "./control.ts";

const PREFIX = "_search.";

export function searchIn(form: Form | undefined, relation: RelationInfo): string {
  return textIn(form, PREFIX + relation.name)?.trim() ?? "";
}

/** Tells whether a form was sent to fill a picker rather than to be saved: by a Find button, or Enter after a search. */
export function isSearching(form: Form): boolean {
  if (form.has("_find")) return true;
  return form.has("_enter") && [...form].some(([name, value]) => name.startsWith(PREFIX) && value !== "");
}

export function offerSummary({ options, hasMore, isPartial }: Offer, text: string): string {
  if (text === "") return hasMore ? `The last ${MOST_OPTIONS} are listed. Search for others.` : "";
  if (hasMore) return `Only ${MOST_OPTIONS} of the matches for “${text}” are listed.`;
  const caveat = isPartial
    ? " In a table this large, older rows are found only by key or by how an indexed field begins."
    : "";
  return `${options.length || "No"} ${options.length === 1 ? "match" : "matches"} for “${text}”.${caveat}`;
}

/** Without scripts, its button sends the form and gets it back with the matches. With them, it asks as one types. */
export function searchBox(
  { visit, section, row }: Subject,
  relation: RelationInfo,
  offer: Offer,
  text: string,
): Markup {
  const label = `Search ${lowered(sectionOf(visit, relation.target).plural)}`;
  const owner = row ? [["row", keyOf(section.model, row)] as const] : [];
  const source = withQuery(`${listPath(visit, section)}/options`, [["field", relation.name], ...owner]);
  return markup`<div class="finder" data-source="${source}">
  <label class="search">${icon("search")}<input type="search" name="${PREFIX}${relation.name}" placeholder="${label}" aria-label="${label}"></label>
  <button class="button" name="_find" formaction="#field-${relation.name}-label" formnovalidate>Find</button>
  <p class="hint" role="status">${offerSummary(offer, text)}</p>
</div>`;
}
