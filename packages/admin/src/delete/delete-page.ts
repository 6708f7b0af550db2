import { redirect } from "@iolite/core";
import { type AnyRow, ForeignKeyViolation } from "@iolite/orm";
import { type HttpResponse, isHttpError } from "@iolite/types";
import { alertBanner, csrfField, staffPage } from "../html/layout.ts";
import { type Content, markup } from "../html/markup.ts";
import { tallyText } from "../list/count.ts";
import { returnPath, returnQuery, rowPath, withQuery } from "../site/paths.ts";
import type { Section } from "../site/section.ts";
import { identify, openRow, openSection, sectionOf, type Visit } from "../site/visit.ts";
import { humanize, lowered } from "../site/words.ts";
import { labelOf } from "../values/display.ts";
import { type Effect, effectsOfDeleting } from "./effects.ts";
import { REFERENCED, type Refusal, refusalOf } from "./refusal.ts";

const SAMPLES = 5;
const HEADINGS: Readonly<Record<Effect["kind"], string>> = {
  block: "These still refer to it",
  delete: "These will be deleted too",
  clear: "These will stay, with the reference emptied",
  orphan: "These will be left pointing at nothing",
};

export async function deletePage(visit: Visit): Promise<HttpResponse> {
  const section = openSection(visit, "delete");
  const row = await openRow(visit, section);
  const label = labelOf(section, row);
  const effects = await effectsOfDeleting(visit, section, row);
  const isSent = visit.request.method === "POST";
  const refusal =
    (await refusalOf(visit, section, row, effects)) ?? (isSent ? await remove(visit, section, row) : undefined);
  if (isSent && !refusal) {
    visit.session.data.notice = `“${label}” was deleted.`;
    return redirect(returnPath(visit, section), { status: 303 });
  }

  const back = withQuery(rowPath(visit, section, row, "edit"), returnQuery(visit.request.query.get("list")));
  const blockers = effects.found.filter(({ kind }) => kind === "block");
  const shown = blockers.length > 0 ? blockers : effects.found;
  const groups = Object.entries(HEADINGS).map(([kind, heading]) => {
    const items = shown.filter((effect) => effect.kind === kind).map((effect) => effectItem(visit, effect));
    return items.length > 0 && markup`<h2>${heading}</h2><ul class="effects">${items}</ul>`;
  });
  const unfollowed = [...effects.beyond]
    .map((model) => sectionOf(visit, model))
    .filter((each) => visit.may("view", each));
  const content = markup`<form class="card editor" method="post">${csrfField(visit)}<div class="prose">
  ${refusal ? alertBanner(refusal.message) : markup`<p>This ${lowered(section.singular)} will be deleted for good.${shown.length === 0 && " Nothing else refers to it."}</p>`}
  ${groups}
  ${blockers.length === 0 && unfollowed.length > 0 && markup`<p class="muted">There was too much to follow to the end, so more may go than is shown: ${unfollowed.map(({ plural }) => lowered(plural)).join(", ")}.</p>`}
</div><div class="actions">
  ${!refusal && markup`<button class="button destroy">Delete ${lowered(section.singular)}</button>`}
  <a class="button" href="${back}">${refusal ? "Back" : "Cancel"}</a>
</div></form>`;
  return staffPage(visit, {
    title: refusal ? `“${label}” cannot be deleted` : `Delete “${label}”?`,
    section,
    trail: [
      { label: section.plural, href: returnPath(visit, section) },
      { label, href: back },
    ],
    status: isSent ? refusal?.status : 200,
    content,
  });
}

async function remove({ site }: Visit, section: Section, row: AnyRow): Promise<Refusal | undefined> {
  try {
    await site.db.query(section.model.name).filter(identify(section, row)).delete();
  } catch (error) {
    if (error instanceof ForeignKeyViolation) return REFERENCED;
    // A hook's way to refuse.
    if (isHttpError(error) && error.status < 500) return error;
    throw error;
  }
}

function effectItem(visit: Visit, { kind, section, relation, rows, hasMore }: Effect): Content {
  const { generatedFor, primaryKey } = section.model;
  const noun = generatedFor
    ? `${rows.size === 1 ? "link" : "links"} in ${lowered(humanize(generatedFor.model))} ${lowered(humanize(generatedFor.field))}`
    : lowered(rows.size === 1 ? section.singular : section.plural);
  const named = visit.may("view", section) && primaryKey.length > 0 ? [...rows.values()].slice(0, SAMPLES) : [];
  const links = named.map(
    (row) => markup`<li><a href="${rowPath(visit, section, row, "edit")}">${labelOf(section, row)}</a></li>`,
  );
  const by = kind !== "delete" && markup` <span class="muted">by ${lowered(humanize(relation.name))}</span>`;
  return markup`<li><strong>${tallyText({ count: rows.size, hasMore })} ${noun}</strong>${by}
${links.length > 0 && markup`<ul>${links}${rows.size > SAMPLES && markup`<li class="muted">and more</li>`}</ul>`}</li>`;
}
