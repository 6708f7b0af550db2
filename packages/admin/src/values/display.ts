import type { AnyRow, ColumnInfo } from "@iolite/orm";
import { icon } from "../html/icons.ts";
import { type Content, markup } from "../html/markup.ts";
import type { Section } from "../site/section.ts";
import { toText } from "./text.ts";
import type { WallClock } from "./wall-clock.ts";

const LABEL_LENGTH = 80;

export const NOTHING = markup`<span class="muted" role="img" aria-label="None">—</span>`;

/** A value for reading, cut to a length if one is given. A password is never shown, whoever asks. */
export function display(column: ColumnInfo, value: unknown, clock: WallClock, length?: number): Content {
  if (value === null || value === undefined || value === "") return NOTHING;
  if (column.secret) return "••••••••";
  if (column.kind === "boolean") {
    return value ? markup`<span class="yes">${icon("check")}Yes</span>` : markup`<span class="muted">No</span>`;
  }
  const choice = column.choices?.find((each) => each.value === value);
  if (choice) return markup`<span class="badge">${choice.label}</span>`;
  if (value instanceof Uint8Array && !column.relation) return `${numeral(value.length)} bytes`;
  if (value instanceof Date) {
    const shown = clock
      .format(value)
      .replace("T", " ")
      .slice(0, length === undefined ? 19 : 16);
    return markup`<time datetime="${value.toISOString()}" title="${clock.zone}">${shown}</time>`;
  }
  return shorten(toText(column, value, clock), length);
}

/** What a row is called: its label field, or else its model and key. */
export function labelOf(section: Section, row: AnyRow): string {
  const { labelColumn, model } = section;
  const label = labelColumn && toText(labelColumn, row[labelColumn.name]).trim();
  const key = model.primaryKey.map((column) => toText(column, row[column.name])).join(", ");
  return shorten(label || `${section.singular} ${key}`.trim(), LABEL_LENGTH);
}

/** The fields that `labelOf` and a row's address need, with some more. */
export function labelFields({ labelColumn, model }: Section, ...more: ColumnInfo[]): string[] {
  const columns = [...model.primaryKey, ...(labelColumn ? [labelColumn] : []), ...more];
  return columns.map(({ name }) => name);
}

export function numeral(count: number): string {
  return count.toLocaleString("en-US");
}

export function shorten(text: string, length = Number.POSITIVE_INFINITY): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, "")}…` : text;
}
