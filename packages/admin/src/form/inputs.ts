import type { ColumnInfo } from "@iolite/orm";
import { controlAttributes, type FieldFrame } from "../html/field.ts";
import { attributes, type Markup, markup } from "../html/markup.ts";
import { optionTags, YES_OR_NO } from "../html/select.ts";
import type { WallClock } from "../values/wall-clock.ts";

const MOMENTS: Partial<Record<string, { readonly type: string; readonly shape: RegExp }>> = {
  date: { type: "date", shape: /^\d{4}-\d\d-\d\d$/ },
  time: { type: "time", shape: /^\d\d:\d\d(?::\d\d)?$/ },
  dateTime: { type: "datetime-local", shape: /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/ },
};
const SHORT = ["id", "smallInteger", "integer", "bigInteger", "float", "decimal", "duration"];
const CODE = ["json", "pgArray", "raw", "uuid", "ipAddress"];

/** Tells whether the value has a default that is not known until the row is made. */
export function hasLateDefault({ options }: ColumnInfo): boolean {
  return (
    typeof options.default === "function" || (options.default === undefined && options.serverDefault !== undefined)
  );
}

export function isCheckbox(column: ColumnInfo, isNew: boolean): boolean {
  return column.kind === "boolean" && !column.relation && !column.null && !(isNew && hasLateDefault(column));
}

export function emptyLabel(column: ColumnInfo, isNew: boolean): string {
  if (isNew && hasLateDefault(column)) return "The default";
  return column.null ? "None" : "Choose…";
}

export function hintFor({ kind, of }: ColumnInfo, clock: WallClock): string | false {
  if (of) return `A list in JSON, such as ${SHORT.includes(of.kind) ? "[1, 2]" : '["a", "b"]'}.`;
  if (kind === "dateTime") return `Time zone: ${clock.zone}.`;
  if (kind === "duration") return "Such as 90s, 1h 30m or 7d.";
  return kind === "json" && "JSON.";
}

/**
 * The element that edits a column's text. A browser quietly rewrites what does not suit an input's type, such as a
 * line break in a one-line box, so a type is used only where it will give the text back.
 */
export function inputFor(column: ColumnInfo, frame: FieldFrame, text: string, isNew: boolean): Markup {
  const { kind, choices } = column;
  const own = controlAttributes(frame);
  if (isCheckbox(column, isNew)) {
    const box = { ...own, "aria-required": false, value: "true", checked: text === "true" };
    return markup`<input type="checkbox"${attributes(box)}>`;
  }
  if (choices || kind === "boolean") {
    const offered = choices?.map(({ label, value }) => ({ key: String(value), label })) ?? YES_OR_NO;
    const empty = column.null || text === "" ? [{ key: "", label: emptyLabel(column, isNew) }] : [];
    return markup`<select${attributes(own)}>${optionTags([...empty, ...offered], text)}</select>`;
  }
  const style = CODE.includes(kind)
    ? { class: "code", spellcheck: "false" }
    : { class: SHORT.includes(kind) && "short" };
  if (kind === "text" || kind === "json" || /[\r\n]/.test(text)) {
    const rows = Math.min(Math.max(text.split("\n").length + Math.floor(text.length / 80), 4), 16);
    // The parser drops the first line break after the tag, so that one must be ours.
    return markup`<textarea${attributes({ ...own, ...style, rows })}>\n${text}</textarea>`;
  }
  const moment = MOMENTS[kind];
  if (moment && (text === "" || moment.shape.test(text))) {
    const step = kind !== "date" && (text.includes(".") ? "0.001" : "1");
    return markup`<input${attributes({ ...own, type: moment.type, step, value: text })}>`;
  }
  const keyboard = (kind === "email" || kind === "url") && { inputmode: kind, autocapitalize: "none" };
  return markup`<input${attributes({ ...own, ...style, ...keyboard, value: text })}>`;
}
