import type { RelationInfo } from "@iolite/orm";
import type { Form } from "@iolite/types";
import { controlAttributes, type FieldFrame } from "../html/field.ts";
import { attributes, type Markup, markup } from "../html/markup.ts";
import { optionTags } from "../html/select.ts";
import { nameOptions, offerOptions } from "../list/related-rows.ts";
import { sectionOf, type Visit } from "../site/visit.ts";
import { humanize } from "../site/words.ts";
import { decodeKey } from "../values/row-key.ts";
import { Unreadable } from "../values/text.ts";
import type { Subject } from "./control.ts";
import { emptyLabel } from "./inputs.ts";
import { searchBox, searchIn } from "./picker-search.ts";

/** Chooses a foreign key's row from a short list, with a search where there are more. */
export async function keyPicker(
  subject: Subject,
  relation: RelationInfo,
  frame: FieldFrame,
  key: string,
  form: Form | undefined,
): Promise<Markup> {
  const { visit, row } = subject;
  const { column, target, targetColumn } = relation;
  const own = controlAttributes(frame);
  if (!visit.may("view", sectionOf(visit, target))) {
    return markup`<input class="short"${attributes({ ...own, value: key, placeholder: humanize(targetColumn.name) })}>`;
  }
  const text = searchIn(form, relation);
  const offer = await offerOptions(visit, relation, text);
  const value = key === "" || offer.options.some((option) => option.key === key) ? undefined : decodeKey(column, key);
  const chosen = value === undefined || value instanceof Unreadable ? [] : await nameOptions(visit, relation, [value]);
  const empty = column.null || key === "" ? [{ key: "", label: emptyLabel(column, !row) }] : [];
  return markup`<div class="picker"><select${attributes(own)}>${optionTags([...empty, ...chosen, ...offer.options], key)}</select>
${(offer.hasMore || text !== "") && searchBox(subject, relation, offer, text)}</div>`;
}

/** Asked here as well as by the database, since a relation need not have a constraint. */
export async function isMissing(
  { site }: Visit,
  { target, targetColumn }: RelationInfo,
  exact: unknown,
): Promise<boolean> {
  return !(await site.db
    .query(target.name)
    .filter({ [targetColumn.name]: { exact } })
    .exists());
}
