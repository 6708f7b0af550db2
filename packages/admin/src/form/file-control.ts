import type { ColumnInfo } from "@iolite/orm";
import type { Form, Upload } from "@iolite/types";
import { controlAttributes, field } from "../html/field.ts";
import { attributes, type Markup, markup } from "../html/markup.ts";
import { previewType } from "../pages/download.ts";
import { rowPath, withQuery } from "../site/paths.ts";
import { display } from "../values/display.ts";
import { type Control, frameOf, type Subject, sideOption } from "./control.ts";

/** A file, an image or bytes. What is stored stays, unless another is chosen or it is expressly removed. */
export function fileControl(subject: Subject, column: ColumnInfo): Control {
  const { name, kind } = column;
  const current = storedFile(subject, column);
  const canRemove = current !== undefined && (column.null || (kind !== "binary" && column.options.blank === true));
  const uploadIn = (form: Form | undefined): Upload | undefined => {
    // Text under this name would claim any file of the storage.
    const sent = form?.get(name);
    return typeof sent === "object" && sent !== null ? sent : undefined;
  };
  return {
    name,
    async read(form) {
      const upload = uploadIn(form);
      if (upload) return { column, value: kind === "binary" ? await upload.bytes() : upload };
      if (canRemove && form.has(`_clear.${name}`)) return { column, value: column.null ? null : "" };
    },
    render(form, problem) {
      const lost = !problem && uploadIn(form)?.filename;
      const frame = frameOf(
        column,
        lost ? { message: `Choose “${lost}” again: a browser does not keep a file when a form comes back.` } : problem,
        current !== undefined && "Choose a file only to replace this one.",
      );
      const own = { ...controlAttributes(frame), accept: kind === "image" && "image/*" };
      return field(frame, [
        current,
        markup`<input type="file"${attributes({ ...own, "aria-required": !current && own["aria-required"] })}>`,
        canRemove && sideOption(`_clear.${name}`, "Remove the file", form?.has(`_clear.${name}`) === true),
      ]);
    },
  };
}

/** A link to what a row has stored, with a preview if it is an image. */
export function storedFile({ visit, section, row }: Subject, column: ColumnInfo): Markup | undefined {
  const value = row?.[column.name];
  if (!row || !value) return undefined;
  const href = withQuery(rowPath(visit, section, row, "file"), [["field", column.name]]);
  const preview = previewType(column, value) !== undefined && markup`<img src="${href}" alt="">`;
  return markup`<a class="stored" href="${href}">${preview}<span>${display(column, value, visit.site.clock)}</span></a>`;
}
