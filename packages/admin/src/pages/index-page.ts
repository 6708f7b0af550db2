import type { HttpResponse } from "@iolite/types";
import { icon } from "../html/icons.ts";
import { emptyState, staffPage } from "../html/layout.ts";
import { type Markup, markup } from "../html/markup.ts";
import { boundedCount, tallyText } from "../list/count.ts";
import { listPath } from "../site/paths.ts";
import { type Visit, visibleSections } from "../site/visit.ts";
import { lowered } from "../site/words.ts";

export async function indexPage(visit: Visit): Promise<HttpResponse> {
  const tiles: Markup[] = [];
  // One after another, so that a registry of many models does not take the whole pool.
  for (const section of visibleSections(visit)) {
    const tally = await boundedCount(visit.site.db.query(section.model.name));
    const path = listPath(visit, section);
    const add = markup`<a class="button small" href="${path}/new" aria-label="Add ${lowered(section.singular)}">${icon("plus")}Add</a>`;
    tiles.push(markup`<li class="card tile">
  <h2><a href="${path}">${section.plural}</a></h2>
  <p><strong>${tallyText(tally)}</strong> <span class="muted">${tally.count === 1 ? "row" : "rows"}</span></p>
  ${visit.may("add", section) && add}
</li>`);
  }
  const content =
    tiles.length > 0
      ? markup`<ul class="tiles">${tiles}</ul>`
      : emptyState("Nothing to show", "Your account may not view any model.");
  return staffPage(visit, { title: "Overview", content });
}
