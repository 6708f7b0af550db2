import type { AnyRow, ColumnInfo } from "@iolite/orm";
import { HttpError } from "@iolite/types";
import { type Markup, markup } from "../html/markup.ts";
import { optionTags, YES_OR_NO } from "../html/select.ts";
import { fieldName, type Section } from "../site/section.ts";
import type { Visit } from "../site/visit.ts";
import { humanize } from "../site/words.ts";
import { decodeKey } from "../values/row-key.ts";
import { fromText, isDay, Unreadable } from "../values/text.ts";
import { nameOptions, offerOptions, relationOf } from "./related-rows.ts";

/** A filter that the address asks for. */
export interface ActiveFilter {
  readonly parameter: string;
  readonly text: string;
  readonly caption: string;
  readonly condition: AnyRow;
}

/** Any foreign key can be filtered by, listed or not: that is how a row links to those that point at it. */
export async function activeFilters(visit: Visit, section: Section): Promise<ActiveFilter[]> {
  const active: ActiveFilter[] = [];
  for (const column of section.columns.filter((each) => each.relation || section.filters.includes(each))) {
    for (const operator of isRanged(column) ? ["from", "to"] : ["is"]) {
      const parameter = `${operator}.${fieldName(column)}`;
      const text = visit.request.query.get(parameter);
      if (!text) continue;
      const [condition, shown] =
        operator === "is" ? await equalTo(visit, section, column, text) : bound(visit, column, operator, text);
      const caption = `${humanize(fieldName(column))}: ${shown}`;
      active.push({ parameter, text, caption, condition: { [column.name]: condition } });
    }
  }
  return active;
}

export async function filterControl(visit: Visit, section: Section, column: ColumnInfo): Promise<Markup> {
  const name = fieldName(column);
  const label = humanize(name);
  const sent = (operator: string) => visit.request.query.get(`${operator}.${name}`) ?? "";
  if (isRanged(column)) {
    const day = (operator: string) =>
      markup`<input type="date" name="${operator}.${name}" value="${sent(operator)}" aria-label="${label} ${operator}">`;
    return markup`<div class="filter range"><span>${label}</span><div>${day("from")}–${day("to")}</div></div>`;
  }
  const relation = relationOf(section, column);
  const offer = relation && (await offerOptions(visit, relation));
  if (offer && (offer.hasMore || offer.options.length === 0)) {
    const key = relation?.targetColumn.name ?? "";
    return markup`<label class="filter"><span>${label}</span><input name="is.${name}" value="${sent("is")}" placeholder="${humanize(key)}"></label>`;
  }
  const choices = [{ key: "", label: "Any" }, ...(offer?.options ?? choicesOf(column))];
  if (column.null) choices.push({ key: NULL, label: "None" });
  return markup`<label class="filter"><span>${label}</span><select name="is.${name}">${optionTags(choices, sent("is"))}</select></label>`;
}

/** No encoded key looks like this. */
const NULL = "(none)";

function isRanged({ kind, relation }: ColumnInfo): boolean {
  return !relation && (kind === "date" || kind === "dateTime");
}

function choicesOf({ choices }: ColumnInfo) {
  return choices?.map(({ label, value }) => ({ key: String(value), label })) ?? YES_OR_NO;
}

async function equalTo(visit: Visit, section: Section, column: ColumnInfo, text: string): Promise<[AnyRow, string]> {
  if (text === NULL) return [{ isNull: true }, "None"];
  const relation = relationOf(section, column);
  const exact = relation ? decodeKey(column, text) : fromText(column, text);
  if (exact instanceof Unreadable) throw refused(column, exact.message);
  const named = relation
    ? await nameOptions(visit, relation, [exact])
    : choicesOf(column).filter(({ key }) => key === text);
  return [{ exact }, named[0]?.label ?? text];
}

function bound({ site }: Visit, column: ColumnInfo, operator: string, day: string): [AnyRow, string] {
  if (!isDay(day)) throw refused(column, "Expected a date, as YYYY-MM-DD.");
  const isStart = operator === "from";
  const shown = `${operator} ${day}`;
  if (column.kind === "date") return [isStart ? { gte: day } : { lte: day }, shown];
  const instant = site.clock.startOf(day, isStart ? 0 : 1);
  // The edge of the first or last day may lie beyond the years that a column holds.
  if (!isDay(instant.toISOString().slice(0, 10))) return [{ isNull: false }, shown];
  return [isStart ? { gte: instant } : { lt: instant }, shown];
}

function refused(column: ColumnInfo, message: string): HttpError {
  return new HttpError(400, `The filter on “${humanize(fieldName(column))}” cannot be read. ${message}`);
}
