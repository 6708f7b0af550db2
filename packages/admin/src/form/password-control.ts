import type { ColumnInfo } from "@iolite/orm";
import { hashPassword } from "@iolite/security";
import { controlAttributes, field } from "../html/field.ts";
import { attributes, markup } from "../html/markup.ts";
import { type Control, frameOf, type Subject, sideOption, textIn } from "./control.ts";

/** Stores a hash of what is typed. Neither that nor the hash is ever put in a page. */
export function passwordControl({ visit, section, row }: Subject, column: ColumnInfo): Control {
  const { name, options } = column;
  const isSet = Boolean(row?.[name]);
  const canRemove = isSet && (column.null || options.blank === true);
  // The accounts have rules and a way of hashing of their own.
  const isForAccounts = section.model === visit.site.userModel && name === "password";
  return {
    name,
    async read(form) {
      const typed = textIn(form, name);
      if (!typed)
        return canRemove && form.has(`_clear.${name}`) ? { column, value: column.null ? null : "" } : undefined;
      if (isForAccounts) return { column, value: typed };
      // The model sees only the hash, which is always long enough.
      if ([...typed].length < (options.minLength ?? 0))
        return { message: `Expected at least ${options.minLength} characters.` };
      return { column, value: await hashPassword(typed) };
    },
    render(form, problem) {
      const isLost = !problem && Boolean(textIn(form, name));
      const frame = frameOf(
        column,
        isLost ? { message: "Type it again: a password is never sent back." } : problem,
        isSet && "Leave it empty to keep the present one.",
      );
      const own = { ...frame, isRequired: column.required && !isSet };
      return field(own, [
        markup`<input type="password" autocomplete="new-password"${attributes(controlAttributes(own))}>`,
        canRemove && sideOption(`_clear.${name}`, "Remove the password", form?.has(`_clear.${name}`) === true),
      ]);
    },
  };
}
