import type { AnyRow, ColumnInfo } from "@iolite/orm";
import { isFieldLocked } from "../access/user-guards.ts";
import { fixedField } from "../html/field.ts";
import type { Content } from "../html/markup.ts";
import { cellsOf } from "../list/table.ts";
import { holdsFile } from "../pages/download.ts";
import { fieldName } from "../site/section.ts";
import { humanize } from "../site/words.ts";
import { display, NOTHING } from "../values/display.ts";
import type { Control, Subject } from "./control.ts";
import { fileControl, storedFile } from "./file-control.ts";
import { canEditLinks, fixedLinks, linksControl } from "./links-control.ts";
import { passwordControl } from "./password-control.ts";
import { valueControl } from "./value-control.ts";

/** The fields of a form, those that can be edited first. A new row has nothing to show in the others. */
export function controlsOf(subject: Subject, isEditable: boolean): Control[] {
  const { visit, section, row } = subject;
  const isOpen = (name: string) => isEditable && !isFieldLocked(visit, section, name, row);
  const editable: Control[] = [];
  const fixed: Control[] = [];

  for (const column of section.columns) {
    const name = fieldName(column);
    const isKept = column.automatic || (row !== undefined && section.model.primaryKey.includes(column));
    if (isOpen(name) && !isKept) {
      editable.push(
        (column.secret ? passwordControl : holdsFile(column) ? fileControl : valueControl)(subject, column),
      );
    } else if (row)
      fixed.push({ name, render: async () => fixedField(humanize(name), await shown(subject, column, row)) });
  }
  for (const { through, ...rest } of section.links) {
    if (!through) continue;
    const relation = { ...rest, through };
    if (isOpen(relation.name) && canEditLinks(subject, relation)) editable.push(linksControl(subject, relation));
    else if (row) fixed.push({ name: relation.name, render: () => fixedLinks(subject, relation) });
  }
  for (const virtual of section.model.virtuals.values()) {
    // One that the model keeps out of JSON may be made from a secret.
    if (!row || virtual.kind !== "computed" || virtual.exclude !== false || section.excluded.has(virtual.name))
      continue;
    const { name } = virtual;
    fixed.push({ name, render: () => fixedField(humanize(name), computedText(row[name])) });
  }
  return [...editable, ...fixed];
}

async function shown(subject: Subject, column: ColumnInfo, row: AnyRow): Promise<Content> {
  const { visit, section } = subject;
  if (column.relation) return (await cellsOf(visit, section, column, [row], true))(row);
  if (holdsFile(column)) return storedFile(subject, column) ?? NOTHING;
  return display(column, row[column.name], visit.site.clock);
}

function computedText(value: unknown): Content {
  if (value === null || value === undefined || value === "") return NOTHING;
  if (typeof value !== "object") return String(value);
  return JSON.stringify(value, (_, item: unknown) => (typeof item === "bigint" ? String(item) : item));
}
