import type { HttpResponse } from "@iolite/types";
import { icon } from "../html/icons.ts";
import { emptyState, staffPage } from "../html/layout.ts";
import { type Content, markup } from "../html/markup.ts";
import { listPath } from "../site/paths.ts";
import { fieldName, isSortable, type Section } from "../site/section.ts";
import { openSection, type Visit } from "../site/visit.ts";
import { humanize, lowered } from "../site/words.ts";
import { labelFields, numeral } from "../values/display.ts";
import { boundedCount, tallyText } from "./count.ts";
import { type ActiveFilter, activeFilters, filterControl } from "./filters.ts";
import { SEARCH_WINDOW, search } from "./search.ts";
import { rowsTable } from "./table.ts";

/** What the address asks of a list. */
interface Listing {
  readonly section: Section;
  readonly text: string;
  readonly sort: string | undefined;
  readonly filters: readonly ActiveFilter[];
  /** The address of the same list with some parameters changed, on its first page unless told. */
  pathWith(changes: Readonly<Record<string, string>>): string;
}

export async function listPage(visit: Visit): Promise<HttpResponse> {
  const section = openSection(visit, "view");
  const { request, site } = visit;
  const listing = await listingOf(visit, section);
  const page = Number(/^[1-9]\d{0,8}$/.exec(request.query.get("page") ?? "") ?? 1);
  const offset = (page - 1) * site.pageSize;

  const found = await search(site.db.query(section.model.name), section, listing.text, request.query.has("all"));
  const matching = found.query.filter({ and: listing.filters.map(({ condition }) => condition) });
  const order = listing.sort === undefined ? section.ordering : [listing.sort];
  const fields = labelFields(section, ...section.list);
  const read = await (fields.length > 0 ? matching.only(...fields) : matching)
    .orderBy(...order)
    .offset(offset)
    .limit(site.pageSize + 1)
    .all();
  const rows = read.slice(0, site.pageSize);
  const hasNext = read.length > rows.length;
  const end = offset + rows.length;

  const add =
    visit.may("add", section) &&
    markup`<a class="button primary" href="${listPath(visit, section)}/new">${icon("plus")}Add ${lowered(section.singular)}</a>`;
  const frame = { title: section.plural, section, actions: add };
  const isNarrowed = listing.text !== "" || listing.filters.length > 0;
  if (end === 0 && !isNarrowed) {
    const content = emptyState(
      `No ${lowered(section.plural)} yet`,
      "They will be listed here once there are some.",
      add,
    );
    return staffPage(visit, { ...frame, actions: undefined, content });
  }

  let results: Content;
  if (rows.length === 0) {
    const [title, text, label, href] =
      page > 1
        ? ["Past the end", "The list has fewer pages than this.", "Go to the first page", listing.pathWith({})]
        : ["Nothing matches", "Try other words, or fewer filters.", "Show all", listPath(visit, section)];
    results = emptyState(title, text, markup`<a class="button" href="${href}">${label}</a>`);
  } else {
    const total = hasNext ? await boundedCount(matching, end) : { count: end, hasMore: false };
    const sorting = { term: order[0], pathFor: (sort: string) => listing.pathWith({ sort }) };
    const step = (label: string, rel: string, to: number | false) =>
      to
        ? markup`<a class="button small" rel="${rel}" href="${listing.pathWith({ page: String(to) })}">${label}</a>`
        : markup`<span class="button small" aria-disabled="true">${label}</span>`;
    results = markup`<div class="card rows">${await rowsTable(visit, section, rows, sorting)}
<nav class="pager" aria-label="Pages">
  <span class="muted">${numeral(offset + 1)}–${numeral(end)} of ${tallyText(total)}</span>
  ${(page > 1 || hasNext) && [step("Previous", "prev", page > 1 && page - 1), step("Next", "next", hasNext && page + 1)]}
</nav></div>`;
  }
  const caveat =
    found.isPartial &&
    markup`<p class="banner">${icon("search")}<span>This table is large, so the search looked inside its last ${numeral(SEARCH_WINDOW)} rows, and in the rest at keys and at how indexed fields begin. <a href="${listing.pathWith({ all: "1" })}">Search every row</a>, which is slower.</span></p>`;
  return staffPage(visit, { ...frame, content: [await toolbar(visit, listing), caveat, results] });
}

async function listingOf(visit: Visit, section: Section): Promise<Listing> {
  const { query } = visit.request;
  const text = query.get("q")?.trim() ?? "";
  const sort = section.list
    .filter(isSortable)
    .flatMap(({ name }) => [name, `-${name}`])
    .find((term) => term === query.get("sort"));
  const filters = await activeFilters(visit, section);
  const kept = Object.fromEntries(filters.map((filter) => [filter.parameter, filter.text]));
  const pathWith: Listing["pathWith"] = (changes) => {
    const all = { q: text, all: query.get("all") ?? "", ...kept, sort: sort ?? "", ...changes };
    return listPath(
      visit,
      section,
      Object.entries(all).filter(([, value]) => value !== ""),
    );
  };
  return { section, text, sort, filters, pathWith };
}

async function toolbar(visit: Visit, { section, text, sort, filters, pathWith }: Listing): Promise<Content> {
  const controls = await Promise.all(section.filters.map((column) => filterControl(visit, section, column)));
  const unlisted = filters.filter(
    ({ parameter }) => !section.filters.some((each) => parameter.endsWith(`.${fieldName(each)}`)),
  );
  const carried = [...unlisted, ...(sort ? [{ parameter: "sort", text: sort }] : [])];
  const chips = filters.map(
    ({ caption, parameter }) =>
      markup`<a class="chip" href="${pathWith({ [parameter]: "" })}" aria-label="Remove the filter ${caption}">${caption}${icon("cross")}</a>`,
  );
  const hint = `Search by ${section.search.map(({ name }) => lowered(humanize(name))).join(", ") || "key"}`;
  return markup`<form class="toolbar" role="search" action="${listPath(visit, section)}">
  <label class="search">${icon("search")}<input type="search" name="q" value="${text}" placeholder="${hint}" aria-label="${hint}"></label>
  <button class="button">Search</button>
  ${
    controls.length > 0 &&
    markup`<details class="filters"><summary class="button">${icon("filter")}Filters</summary>
    <div class="card">${controls}<button class="button primary">Apply filters</button></div>
  </details>`
  }
  ${carried.map((each) => markup`<input type="hidden" name="${each.parameter}" value="${each.text}">`)}
</form>
${chips.length > 0 && markup`<div class="chips">${chips}</div>`}`;
}
