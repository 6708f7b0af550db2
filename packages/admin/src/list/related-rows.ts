import type { AnyQuery, AnyRow, ColumnInfo, RelationInfo } from "@iolite/orm";
import type { Section } from "../site/section.ts";
import { sectionOf, type Visit } from "../site/visit.ts";
import { labelFields, labelOf } from "../values/display.ts";
import { encodeKey } from "../values/row-key.ts";
import { toText } from "../values/text.ts";
import { namedBy, search } from "./search.ts";

/** The most rows that a picker offers at once. */
export const MOST_OPTIONS = 50;

/** A row at the far end of a relation. */
export interface Option {
  /** The value that the relation stores, as `encodeKey` writes it. */
  readonly key: string;
  readonly label: string;
  readonly value: unknown;
  /** Absent if the row is gone, or the visitor may not see it. */
  readonly row?: AnyRow;
}

export interface Offer {
  readonly options: readonly Option[];
  readonly hasMore: boolean;
  readonly isPartial: boolean;
}

export function relationOf({ model }: Section, column: ColumnInfo): RelationInfo | undefined {
  return column.relation === undefined ? undefined : model.relations.get(column.relation);
}

/** Names some values of a relation, in one statement. For someone who may not view the rows, a value names itself. */
export async function nameOptions(visit: Visit, relation: RelationInfo, values: readonly unknown[]): Promise<Option[]> {
  const { targetColumn } = relation;
  const isAsked = values.length > 0 && visit.may("view", sectionOf(visit, relation.target));
  const rows = isAsked
    ? await targets(visit, relation)
        .filter({ [targetColumn.name]: { in: values } })
        .all()
    : [];
  const found = new Map(rows.map((row) => optionOf(visit, relation, row)).map((option) => [option.key, option]));
  return values.map((value) => {
    const key = encodeKey(targetColumn, value);
    return found.get(key) ?? { key, value, label: toText(targetColumn, value) };
  });
}

/** The newest rows that a relation could point at and that match a search, in the order of their labels. */
export async function offerOptions(visit: Visit, relation: RelationInfo, text = ""): Promise<Offer> {
  const section = sectionOf(visit, relation.target);
  if (!visit.may("view", section)) return { options: [], hasMore: false, isPartial: false };
  const { query, isPartial } = await search(targets(visit, relation), section, text);
  const { name } = relation.targetColumn;
  const newest = query.filter({ [name]: { isNull: false } }).orderBy(`-${name}`);
  const read = async (rows: AnyQuery) =>
    (await rows.limit(MOST_OPTIONS + 1).all()).map((row) => optionOf(visit, relation, row));
  const found = await read(newest);
  const hasMore = found.length > MOST_OPTIONS;
  // A row that is named in full must not be crowded out by newer ones that merely hold the text.
  const named = hasMore && text !== "" ? await read(newest.filter(namedBy(section, text))) : [];
  const others = found.slice(0, MOST_OPTIONS).filter(({ key }) => !named.some((option) => option.key === key));
  others.sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  return { options: toldApart([...named, ...others].slice(0, MOST_OPTIONS), relation), hasMore, isPartial };
}

function targets(visit: Visit, { target, targetColumn }: RelationInfo) {
  return visit.site.db.query(target.name).only(...labelFields(sectionOf(visit, target), targetColumn));
}

function optionOf(visit: Visit, { target, targetColumn }: RelationInfo, row: AnyRow): Option {
  const value = row[targetColumn.name];
  return { key: encodeKey(targetColumn, value), label: labelOf(sectionOf(visit, target), row), value, row };
}

function toldApart(options: readonly Option[], { targetColumn }: RelationInfo): Option[] {
  return options.map((option) => {
    const hasTwin = options.some((other) => other !== option && other.label === option.label);
    return hasTwin ? { ...option, label: `${option.label} (${toText(targetColumn, option.value)})` } : option;
  });
}
