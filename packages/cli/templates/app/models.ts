// import { fields, model } from "iolite/orm";
//
// export const Item = model("Item", { title: fields.char({ maxLength: 200 }) });

/** Spread these into the registry's `models`. After each change, run `iolite makemigrations`. */
export const __identifier__Models = {};
