import type { MaybePromise } from "@iolite/types";

/** Functions that run around a model's writes, in the same transaction, so that a throw undoes the write. */
export interface Hooks<Row = Record<string, unknown>, Values = Record<string, unknown>> {
  /** Sees a new row's values, or an update's changes, before they are validated. It may change them in place. */
  beforeSave?(values: Values, event: { readonly creating: boolean }): MaybePromise<unknown>;
  afterSave?(row: Row, event: { readonly created: boolean }): MaybePromise<unknown>;
  beforeDelete?(row: Row): MaybePromise<unknown>;
  afterDelete?(row: Row): MaybePromise<unknown>;
}

export type HookName = keyof Hooks;

export const HOOK_NAMES: readonly HookName[] = ["beforeSave", "afterSave", "beforeDelete", "afterDelete"];
