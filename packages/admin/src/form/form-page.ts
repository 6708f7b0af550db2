import { redirect } from "@iolite/core";
import type { AnyRow } from "@iolite/orm";
import { type Form, HttpError, type HttpResponse } from "@iolite/types";
import { logIn } from "../access/session.ts";
import { isOwnAccount, rowLock } from "../access/user-guards.ts";
import { controlId } from "../html/field.ts";
import { icon } from "../html/icons.ts";
import { alertBanner, csrfField, staffPage } from "../html/layout.ts";
import { type Content, markup } from "../html/markup.ts";
import { listPath, returnPath, returnQuery, rowPath, withQuery } from "../site/paths.ts";
import { assertMay, openRow, openSection, sectionOf, type Visit } from "../site/visit.ts";
import { humanize, lowered } from "../site/words.ts";
import { labelOf } from "../values/display.ts";
import { encodeKey } from "../values/row-key.ts";
import { type Control, type Subject, textIn } from "./control.ts";
import { controlsOf } from "./controls.ts";
import { isSearching } from "./picker-search.ts";
import { type Problems, save } from "./save.ts";

export function addPage(visit: Visit): Promise<HttpResponse> {
  return answer({ visit, section: openSection(visit, "add"), row: undefined }, true);
}

/** Someone who may only view the row gets the same page with nothing to edit. */
export async function editPage(visit: Visit): Promise<HttpResponse> {
  const section = openSection(visit, "view");
  const row = await openRow(visit, section);
  const lock = rowLock(visit, section, row);
  if (visit.request.method === "POST") {
    assertMay(visit, "change", section);
    if (lock) throw new HttpError(403, lock);
  }
  return answer({ visit, section, row }, !lock && visit.may("change", section));
}

async function answer(subject: Subject, isEditable: boolean): Promise<HttpResponse> {
  const { request } = subject.visit;
  const controls = controlsOf(subject, isEditable);
  const form = request.method === "POST" ? await request.form() : undefined;
  if (!form || isSearching(form)) return render(subject, controls, form, new Map());
  const outcome = await save(subject, controls, form);
  if ("problems" in outcome) return render(subject, controls, form, outcome.problems);

  const { visit, section, row } = subject;
  const { saved, isChanged } = outcome;
  // A new password ends every login of its user, and this one should go on.
  const self = isOwnAccount(visit, section, saved) && (await visit.site.accounts.findById(visit.user.id));
  if (self) logIn(visit.session, self);
  const label = `“${labelOf(section, saved)}”`;
  visit.session.data.notice = isChanged
    ? `${label} was ${row ? "saved" : "added"}.`
    : `${label} had no changes to save.`;
  return redirect(pathAfter(subject, saved, textIn(form, "_then")), { status: 303 });
}

function pathAfter({ visit, section }: Subject, saved: AnyRow, then: string | undefined): string {
  const back = returnQuery(visit.request.query.get("list"));
  if (then === "add") return `${listPath(visit, section)}/new`;
  if (then === "stay" && section.model.primaryKey.length > 0)
    return withQuery(rowPath(visit, section, saved, "edit"), back);
  return returnPath(visit, section);
}

async function render(subject: Subject, controls: readonly Control[], form: Form | undefined, problems: Problems) {
  const { visit, section, row } = subject;
  const fields = await Promise.all(controls.map((control) => control.render(form, problems.get(control.name))));
  const isEditable = !row || controls.some((control) => control.read);
  const back = returnPath(visit, section);
  const canDelete =
    row && visit.may("delete", section) && !rowLock(visit, section, row) && !isOwnAccount(visit, section, row);
  const remove =
    canDelete &&
    markup`<a class="button danger" href="${withQuery(rowPath(visit, section, row, "delete"), returnQuery(visit.request.query.get("list")))}">Delete</a>`;
  // Enter presses a form's first button, which would otherwise be a picker's.
  const editor = isEditable
    ? markup`<form class="card editor" method="post" enctype="multipart/form-data" autocomplete="off" data-guarded="${form ? "edited" : "fresh"}">
${csrfField(visit)}<button class="unseen" name="_enter" tabindex="-1" aria-hidden="true"></button>
<div class="fields">${fields}</div>
<div class="actions">
  <button class="button primary">Save</button>
  <button class="button" name="_then" value="${row ? "stay" : "add"}">${row ? "Save and keep editing" : "Save and add another"}</button>
  <a class="button quiet" href="${back}">Cancel</a>
</div></form>`
    : markup`<div class="card editor"><div class="fields">${fields}</div></div>`;
  return staffPage(visit, {
    title: row ? labelOf(section, row) : `Add ${lowered(section.singular)}`,
    subtitle:
      row && !isEditable ? (rowLock(visit, section, row) ?? "You can view this, and not change it.") : undefined,
    section,
    trail: [{ label: section.plural, href: back }],
    actions: remove,
    status: problems.size > 0 ? 422 : 200,
    content: markup`<div class="split"><div>${summary(controls, problems)}${editor}</div>${relatedLists(subject)}</div>`,
  });
}

function summary(controls: readonly Control[], problems: Problems): Content {
  const items = [...problems].map(([name, { message }]) =>
    controls.some((control) => control.name === name && control.read)
      ? markup`<li><a href="#${controlId(name)}">${humanize(name)}</a>: ${message}</li>`
      : markup`<li>${name !== "" && `${humanize(name)}: `}${message}</li>`,
  );
  return items.length > 0 && alertBanner(markup`<strong>Nothing was saved.</strong><ul>${items}</ul>`);
}

/** Links to the lists of the rows that point at this one. */
function relatedLists({ visit, section, row }: Subject): Content {
  const keys = section.model.referencedBy;
  const links = keys.flatMap(({ name, model, column, targetColumn }) => {
    const other = sectionOf(visit, model);
    const value = row?.[targetColumn.name] ?? null;
    const isShown = section.columns.includes(targetColumn) && other.columns.includes(column);
    if (value === null || !isShown || !visit.may("view", other)) return [];
    const href = listPath(visit, other, [[`is.${name}`, encodeKey(targetColumn, value)]]);
    const by =
      humanize(name) !== humanize(section.model.name) &&
      markup` <span class="muted">by ${lowered(humanize(name))}</span>`;
    return markup`<li><a href="${href}"><span>${other.plural}${by}</span>${icon("next")}</a></li>`;
  });
  return (
    links.length > 0 && markup`<aside class="card related"><h2 class="eyebrow">Related</h2><ul>${links}</ul></aside>`
  );
}
