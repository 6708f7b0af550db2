import type { AnyRow, ColumnInfo, RelationInfo } from "@iolite/orm";
import type { Form, MaybePromise } from "@iolite/types";
import type { FieldFrame } from "../html/field.ts";
import { attributes, type Markup, markup } from "../html/markup.ts";
import { fieldName, type Section } from "../site/section.ts";
import type { Visit } from "../site/visit.ts";
import { humanize } from "../site/words.ts";

/** The row that a form is about, which a form for a new one lacks. */
export interface Subject {
  readonly visit: Visit;
  readonly section: Section;
  readonly row: AnyRow | undefined;
}

export interface Problem {
  readonly message: string;
  /** True if someone else has changed the value since the form was opened. */
  readonly isConflict?: boolean;
}

export interface LinkChange {
  readonly relation: RelationInfo;
  readonly added: readonly unknown[];
  readonly removed: readonly unknown[];
}

/** What a form asks of one field. `undefined` leaves it alone. */
export type Edit = { readonly column: ColumnInfo; readonly value: unknown } | LinkChange | Problem | undefined;

/** One field of a form. */
export interface Control {
  readonly name: string;
  /** Absent if it cannot be written, so that whatever is sent under its name is passed over. */
  read?(form: Form): MaybePromise<Edit>;
  /** With the form that was sent, it shows what was typed. */
  render(form: Form | undefined, problem: Problem | undefined): MaybePromise<Markup>;
}

export function textIn(form: Form | undefined, name: string): string | undefined {
  const value = form?.get(name);
  return typeof value === "string" ? value : undefined;
}

export function textsIn(form: Form, name: string): string[] {
  return form.getAll(name).filter((value) => typeof value === "string");
}

export function frameOf(column: ColumnInfo, problem: Problem | undefined, ...hints: (string | false)[]): FieldFrame {
  const name = fieldName(column);
  const hint = [column.options.comment, ...hints].filter(Boolean).join(" ");
  return { name, label: humanize(name), isRequired: column.required, error: problem?.message, hint };
}

/** A checkbox beside a control, such as the one that removes a file. */
export function sideOption(name: string, label: string, checked: boolean): Markup {
  return markup`<label class="check aside"><input type="checkbox"${attributes({ name, checked })}>${label}</label>`;
}
