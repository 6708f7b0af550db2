import type { RelationInfo, ThroughInfo } from "@iolite/orm";
import { controlAttributes, field, fixedField } from "../html/field.ts";
import { attributes, type Content, type Markup, markup } from "../html/markup.ts";
import { nameOptions, type Option, offerOptions } from "../list/related-rows.ts";
import { sectionOf } from "../site/visit.ts";
import { humanize } from "../site/words.ts";
import { NOTHING } from "../values/display.ts";
import { decodeKey, encodeKey } from "../values/row-key.ts";
import { Unreadable } from "../values/text.ts";
import { type Control, type Subject, textsIn } from "./control.ts";
import { searchBox, searchIn } from "./picker-search.ts";

const MOST_LINKS = 100;

export type LinkRelation = RelationInfo & { readonly through: ThroughInfo };

/** Links in a model of one's own are edited here only if they need no values, and by those who may write that model. */
export function canEditLinks({ visit }: Subject, { through, target }: LinkRelation): boolean {
  const { model, near, far } = through;
  if (!visit.may("view", sectionOf(visit, target))) return false;
  if (model.generatedFor) return true;
  const own = sectionOf(visit, model);
  const needsValues = model.columns.some((column) => column.required && column !== near && column !== far);
  return !needsValues && visit.may("add", own) && visit.may("delete", own);
}

/**
 * A checkbox for each link and each row on offer. Only boxes that were ticked or unticked are acted on, so links that
 * the form did not show, their order and their own values all stay.
 */
export function linksControl(subject: Subject, relation: LinkRelation): Control {
  const { name, targetColumn } = relation;
  const decode = (keys: Iterable<string>) => [...keys].map((key) => decodeKey(targetColumn, key));
  return {
    name,
    read(form) {
      const [ticked, was] = [new Set(textsIn(form, name)), new Set(textsIn(form, `_was.${name}`))];
      const added = decode([...ticked].filter((key) => !was.has(key)));
      const removed = decode([...was].filter((key) => !ticked.has(key)));
      const fault = [...added, ...removed].find((value) => value instanceof Unreadable);
      return fault ?? (added.length + removed.length > 0 ? { relation, added, removed } : undefined);
    },
    async render(form, problem) {
      const first = await linkedValues(subject, relation);
      const was = new Set(
        form
          ? textsIn(form, `_was.${name}`)
          : first.slice(0, MOST_LINKS).map((value) => encodeKey(targetColumn, value)),
      );
      const ticked = form ? new Set(textsIn(form, name)) : was;
      const values = decode(new Set([...was, ...ticked])).filter((value) => !(value instanceof Unreadable));
      const held = await nameOptions(subject.visit, relation, values);
      const text = searchIn(form, relation);
      const offer = await offerOptions(subject.visit, relation, text);
      const boxes = [
        ...held.map((option) => linkBox(name, option, ticked.has(option.key), was.has(option.key))),
        ...(await offeredBoxes(
          subject,
          relation,
          offer.options.filter(({ key }) => !was.has(key) && !ticked.has(key)),
        )),
      ];
      const hint =
        first.length > MOST_LINKS
          ? `It has more than ${MOST_LINKS} links. Those not listed are kept; search to find one.`
          : "";
      const frame = { name, label: humanize(name), error: problem?.message, hint };
      const { id, "aria-describedby": notes } = controlAttributes(frame);
      const group = attributes({ id, "aria-labelledby": `${id}-label`, "aria-describedby": notes });
      return field(
        frame,
        markup`<div class="picker"><div class="boxes" role="group"${group}>${boxes}</div>
${(offer.hasMore || text !== "") && searchBox(subject, relation, offer, text)}</div>`,
      );
    },
  };
}

export async function fixedLinks(subject: Subject, relation: LinkRelation): Promise<Markup> {
  const values = await linkedValues(subject, relation);
  const options = await nameOptions(subject.visit, relation, values.slice(0, MOST_LINKS));
  const badges = options.map(({ label }) => markup`<span class="badge">${label}</span> `);
  return fixedField(
    humanize(relation.name),
    values.length === 0 ? NOTHING : [badges, values.length > MOST_LINKS && "and more"],
  );
}

/** A row on offer may be linked already, beyond those that the form first showed. */
export async function offeredBoxes(
  subject: Subject,
  relation: LinkRelation,
  options: readonly Option[],
): Promise<Content[]> {
  const values = await linkedValues(
    subject,
    relation,
    options.map(({ value }) => value),
  );
  const linked = new Set(values.map((value) => encodeKey(relation.targetColumn, value)));
  return options.map((option) => linkBox(relation.name, option, linked.has(option.key), linked.has(option.key)));
}

async function linkedValues(
  { visit, row }: Subject,
  { column, through }: LinkRelation,
  among?: unknown[],
): Promise<unknown[]> {
  if (!row) return [];
  const { model, near, far } = through;
  return visit.site.db
    .query(model.name)
    .filter({ [near.name]: { exact: row[column.name] }, [far.name]: among ? { in: among } : { isNull: false } })
    .limit(MOST_LINKS + 1)
    .pluck(far.name);
}

function linkBox(name: string, { key, label }: Option, checked: boolean, wasLinked: boolean): Markup {
  const was = wasLinked && markup`<input type="hidden" name="_was.${name}" value="${key}">`;
  return markup`<label class="check"><input type="checkbox"${attributes({ name, value: key, checked })}>${label}${was}</label>`;
}
