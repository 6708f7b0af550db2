import { assertKnownOptions } from "@iolite/types";
import { HOOK_NAMES, type HookName, type Hooks } from "../model/hooks.ts";
import type { AnyRow } from "../model/info.ts";
import { columnOf } from "../query/parse-filter.ts";
import type { QueryState, Runtime } from "../query/state.ts";
import type { Draft } from "./draft.ts";

export function addHooks({ runtime, model }: QueryState, given: Hooks): () => void {
  assertKnownOptions(given, HOOK_NAMES, `The hooks of ${model.name}`);
  // A copy, so that hooks which were added twice are removed one at a time.
  const hooks = { ...given };
  const replace = (change: (all: readonly Hooks[]) => Hooks[]) => {
    runtime.hooks.set(model, change(runtime.hooks.get(model) ?? []));
  };
  replace((all) => [...all, hooks]);
  return () => replace((all) => all.filter((each) => each !== hooks));
}

export function hasHook({ runtime, model }: QueryState, ...names: HookName[]): boolean {
  return runtime.hooks.get(model)?.some((hooks) => names.some((name) => hooks[name])) ?? false;
}

export async function beforeSave(
  runtime: Runtime,
  { model, values, children }: Draft,
  creating: boolean,
): Promise<void> {
  for (const hooks of runtime.hooks.get(model) ?? []) await hooks.beforeSave?.(values, { creating });
  // A name that a hook misspelt would otherwise be dropped in silence.
  for (const name of Object.keys(values)) if (!model.virtuals.has(name)) columnOf(model, name);
  for (const { drafts } of children) for (const child of drafts) await beforeSave(runtime, child, creating);
}

export async function afterSave(state: QueryState, rows: readonly AnyRow[], created: boolean): Promise<void> {
  if (!hasHook(state, "afterSave")) return;
  await forEachRow(state, rows, (hooks, row) => hooks.afterSave?.(row, { created }));
}

export async function forEachRow(
  { runtime, model }: QueryState,
  rows: readonly AnyRow[],
  call: (hooks: Hooks, row: AnyRow) => unknown,
): Promise<void> {
  const all = runtime.hooks.get(model) ?? [];
  for (const row of rows) for (const hooks of all) await call(hooks, row);
}
