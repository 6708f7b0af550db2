export { isSuperuser } from "./access/rights.ts";
export { admin } from "./admin.ts";
export type { Action, AdminSiteOptions, ModelAdmin } from "./options.ts";
