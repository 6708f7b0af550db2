import { createHash } from "node:crypto";
import type { ColumnInfo } from "@iolite/orm";
import type { Form } from "@iolite/types";
import { field } from "../html/field.ts";
import { markup } from "../html/markup.ts";
import { nameOptions, relationOf } from "../list/related-rows.ts";
import { fieldName } from "../site/section.ts";
import { shorten } from "../values/display.ts";
import { decodeKey, encodeKey } from "../values/row-key.ts";
import { fromText, isText, toText, Unreadable } from "../values/text.ts";
import { type Control, type Edit, frameOf, type Subject, sideOption, textIn } from "./control.ts";
import { hasLateDefault, hintFor, inputFor, isCheckbox } from "./inputs.ts";
import { isMissing, keyPicker } from "./key-picker.ts";

/** What a control holds. Where a column takes both `null` and `""`, a checkbox says which an empty box means. */
interface Entry {
  readonly text: string;
  readonly emptyIsNull: boolean;
}

/**
 * Edits a column as text. The form carries a fingerprint of what it first showed, and an entry that comes back the
 * same is not written. So a value that text cannot express exactly stays exact, and someone else's change stays too.
 */
export function valueControl({ visit, section, row }: Subject, column: ColumnInfo): Control {
  const name = fieldName(column);
  const { clock } = visit.site;
  const relation = relationOf(section, column);
  const isNew = row === undefined;
  const allowsBlank = isText(column) && !relation && !column.choices && column.options.blank === true;
  const hasTwoEmpties = allowsBlank && column.null;
  const value = row ? row[column.name] : hasLateDefault(column) ? undefined : column.options.default;
  const isNull = value === null || value === undefined;
  const stored: Entry = {
    text: relation && !isNull ? encodeKey(column, value) : toText(column, value, clock),
    emptyIsNull: hasTwoEmpties && isNull,
  };

  function entryIn(form: Form | undefined): Entry | undefined {
    const isUnticked = isCheckbox(column, isNew) && form?.has(`_was.${name}`);
    const text = textIn(form, name) ?? (isUnticked ? "false" : undefined);
    return text === undefined ? undefined : { text, emptyIsNull: hasTwoEmpties && form?.has(`_null.${name}`) === true };
  }

  function parse({ text, emptyIsNull }: Entry): unknown {
    if ((isText(column) ? text : text.trim()) === "") {
      if (allowsBlank) return emptyIsNull ? null : "";
      return column.null ? null : new Unreadable("Required.");
    }
    if (relation) return decodeKey(column, text);
    // A browser sends every line break as CRLF.
    return fromText(column, stored.text.includes("\r\n") ? text : text.replaceAll("\r\n", "\n"), clock);
  }

  async function read(form: Form): Promise<Edit> {
    const entry = entryIn(form);
    if (!entry) return undefined;
    const [typed, current] = [fingerprint(column, entry), fingerprint(column, stored)];
    const was = textIn(form, `_was.${name}`) ?? current;
    // Left out of a new row, a value may yet come from a default or a hook.
    if (isNew && entry.text === "" && (column.required || hasLateDefault(column))) return undefined;
    if (!isNew && (typed === was || typed === current)) return undefined;
    if (!isNew && was !== current) {
      const now = relation && !isNull ? (await nameOptions(visit, relation, [value]))[0]?.label : stored.text;
      const message = `Someone else has ${now ? `changed this to “${shorten(now, 300)}”` : "emptied this"}. Save again to replace that.`;
      return { message, isConflict: true };
    }
    const parsed = isNew && !isNull && typed === current ? value : parse(entry);
    if (parsed instanceof Unreadable) return parsed;
    if (relation && parsed !== null && (await isMissing(visit, relation, parsed))) return { message: "No such row." };
    return { column, value: parsed };
  }

  return {
    name,
    read,
    async render(form, problem) {
      const { text, emptyIsNull } = entryIn(form) ?? stored;
      const was = (problem?.isConflict ? undefined : textIn(form, `_was.${name}`)) ?? fingerprint(column, stored);
      const lateDefault = isNew && hasLateDefault(column) && "Leave it empty for the default.";
      const frame = frameOf(column, problem, !relation && hintFor(column, clock), lateDefault);
      return field({ ...frame, isRequired: frame.isRequired && !isCheckbox(column, isNew) }, [
        relation
          ? await keyPicker({ visit, section, row }, relation, frame, text, form)
          : inputFor(column, frame, text, isNew),
        hasTwoEmpties && sideOption(`_null.${name}`, "If empty, store null rather than empty text", emptyIsNull),
        markup`<input type="hidden" name="_was.${name}" value="${was}">`,
      ]);
    },
  };
}

/** The same for an entry and for what a browser makes of it when nobody touches it. */
function fingerprint({ kind }: ColumnInfo, { text, emptyIsNull }: Entry): string {
  const plain =
    kind === "dateTime" || kind === "time"
      ? text.replace(/(\.\d{0,2}[1-9])0{1,2}$/, "$1").replace(/(\d\d:\d\d):00$/, "$1")
      : text.replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD");
  if (plain === "") return emptyIsNull ? "null" : "empty";
  return createHash("sha256").update(plain).digest("base64url").slice(0, 22);
}
