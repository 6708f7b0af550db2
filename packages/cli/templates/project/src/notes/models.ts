import { fields, model } from "iolite/orm";

export const Note = model("Note", {
  title: fields.char({ maxLength: 200 }),
  done: fields.boolean({ default: false }),
});
