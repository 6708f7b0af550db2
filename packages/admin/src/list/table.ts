import type { AnyRow, ColumnInfo } from "@iolite/orm";
import { icon } from "../html/icons.ts";
import { attributes, type Content, markup } from "../html/markup.ts";
import { returnQuery, rowPath, withQuery } from "../site/paths.ts";
import { fieldName, isSortable, type Section } from "../site/section.ts";
import { sectionOf, type Visit } from "../site/visit.ts";
import { humanize } from "../site/words.ts";
import { display, labelOf, NOTHING } from "../values/display.ts";
import { encodeKey } from "../values/row-key.ts";
import { nameOptions, relationOf } from "./related-rows.ts";

const CELL_LENGTH = 90;
const NUMERIC = ["smallInteger", "integer", "bigInteger", "float", "decimal", "duration"];

export interface Sorting {
  /** The first term of the order. */
  readonly term: string | undefined;
  pathFor(term: string): string;
}

export async function rowsTable(visit: Visit, section: Section, rows: readonly AnyRow[], sorting: Sorting) {
  const hasPages = section.model.primaryKey.length > 0;
  const columns = await Promise.all(
    section.list.map(async (column, index) => ({
      column,
      label: humanize(fieldName(column)),
      style: index > 0 && !column.relation && NUMERIC.includes(column.kind) && "number",
      // The first cell is the link to its own row, and links cannot nest.
      cell: await cellsOf(visit, section, column, rows, index > 0 || !hasPages),
    })),
  );
  const heads = columns.map(({ column, label, style }) => {
    if (!isSortable(column)) return markup`<th scope="col"${attributes({ class: style })}><span>${label}</span></th>`;
    const direction = sorting.term === column.name ? "ascending" : sorting.term === `-${column.name}` && "descending";
    const href = sorting.pathFor(direction === "ascending" ? `-${column.name}` : column.name);
    const arrow = direction && icon(direction === "ascending" ? "up" : "down");
    return markup`<th scope="col"${attributes({ class: style, "aria-sort": direction })}><a href="${href}">${label}${arrow}</a></th>`;
  });
  const back = returnQuery(visit.request.queryString);
  const lines = rows.map((row) => {
    const [first, ...rest] = columns;
    const shown = first?.cell(row) ?? NOTHING;
    const name = shown === NOTHING ? labelOf(section, row) : shown;
    const lead = hasPages
      ? markup`<a href="${withQuery(rowPath(visit, section, row, "edit"), back)}">${name}</a>`
      : name;
    const cells = rest.map(
      ({ cell, label, style }) => markup`<td${attributes({ class: style, "data-label": label })}>${cell(row)}</td>`,
    );
    return markup`<tr><th scope="row">${lead}</th>${cells}</tr>\n`;
  });
  return markup`<div class="scroll" role="region" aria-label="${section.plural}" tabindex="0">
<table><thead><tr>${heads}</tr></thead><tbody>${lines}</tbody></table></div>`;
}

/** Gives the function that shows a column of any of these rows. A foreign key's rows are named in one statement. */
export async function cellsOf(
  visit: Visit,
  section: Section,
  column: ColumnInfo,
  rows: readonly AnyRow[],
  isLinked: boolean,
): Promise<(row: AnyRow) => Content> {
  const relation = relationOf(section, column);
  if (!relation) return (row) => display(column, row[column.name], visit.site.clock, CELL_LENGTH);
  const values = rows.map((row) => row[column.name]).filter((value) => value !== null);
  const options = new Map((await nameOptions(visit, relation, values)).map((option) => [option.key, option]));
  const target = sectionOf(visit, relation.target);
  return (row) => {
    const option = row[column.name] === null ? undefined : options.get(encodeKey(column, row[column.name]));
    if (!option?.row || !isLinked || target.model.primaryKey.length === 0) return option?.label ?? NOTHING;
    return markup`<a href="${rowPath(visit, target, option.row, "edit")}">${option.label}</a>`;
  };
}
