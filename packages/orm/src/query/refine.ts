/* The steps that make one query from another and need more than a line. */
import { invalidArgument } from "../errors.ts";
import { describeColumn } from "../model/describe-column.ts";
import type { AnyRow, RelationInfo } from "../model/info.ts";
import { isPlainObject } from "../values/check.ts";
import { keyCondition, valueIn } from "./arguments.ts";
import { ALWAYS, allOf, type Condition } from "./condition.ts";
import { checkedOperand } from "./operators.ts";
import { columnOf, parseFilter, relationOf } from "./parse-filter.ts";
import { besides, type Count, type Load, type QueryState } from "./state.ts";

export function narrow(state: QueryState, condition: Condition): QueryState {
  return { ...state, where: state.where === ALWAYS ? condition : allOf([state.where, condition]) };
}

export function conditionOf(state: QueryState, filter: unknown): Condition {
  return parseFilter(state.model, filter, state.parent?.relation.through);
}

/** The arguments of `get`: none, a filter or a primary key. An `undefined` is an error, not the absence of one. */
export function which(state: QueryState, args: readonly unknown[]): QueryState {
  if (args.length === 0) return state;
  const [given] = args;
  return narrow(state, isPlainObject(given) ? conditionOf(state, given) : keyCondition(state.model, given));
}

export function keepColumns(state: QueryState, fields: readonly string[], keep: boolean): QueryState {
  const named = fields.map((name) => columnOf(state.model, name));
  const columns = state.columns.filter((column) => named.includes(column) === keep);
  if (columns.length === 0) throw invalidArgument(`A query on ${state.model.name} has to read at least one field.`);
  return { ...state, columns };
}

/** `refine` runs a caller's function on a query, which only the query class can make. */
export function addLoads(
  state: QueryState,
  spec: unknown,
  refine: (state: QueryState, step: (query: never) => unknown) => QueryState,
): QueryState {
  if (!isPlainObject(spec)) throw invalidArgument("with() takes an object of relations, such as { author: true }.");
  const added = Object.entries(spec).map(([name, how]): Load => {
    const relation = relationOf(state.model, name);
    const base = besides(state, relation.target, {
      parent: { relation, keys: [] },
      using: undefined,
      schema: undefined,
    });
    // A function's type cannot be checked; what it returns is.
    const query =
      how === true
        ? base
        : typeof how === "function"
          ? refine(base, how as () => unknown)
          : addLoads(base, how, refine);
    if (query.parent !== base.parent || query.distinct || query.lock) {
      throw invalidArgument(`The function for "${name}" has to return the query it was given, not distinct or locked.`);
    }
    return { relation, query };
  });
  return { ...state, loads: replacing(state.loads, added) };
}

export function addCounts(state: QueryState, spec: AnyRow): QueryState {
  const added = Object.entries(spec).map(([name, filter]): Count => {
    const relation = relationOf(state.model, name);
    const column = describeColumn(`${name}Count`, { kind: "id", options: {} });
    if (state.model.columnsByName.has(column.name) || state.model.virtuals.has(column.name)) {
      throw invalidArgument(`The count of "${name}" would hide the field ${state.model.name}.${column.name}.`);
    }
    return {
      relation,
      column,
      where: filter === true ? ALWAYS : parseFilter(relation.target, filter, relation.through),
    };
  });
  return { ...state, counts: replacing(state.counts, added) };
}

/** The query on the rows that are related to one row, given whole or by its key. */
export function relatedState(state: QueryState, row: unknown, name: string): QueryState {
  const { model } = state;
  const relation = relationOf(model, name);
  const isKey = model.primaryKey.length === 1 && model.primaryKey[0] === relation.column;
  if (!isKey && !isPlainObject(row)) {
    throw invalidArgument(
      `"${name}" goes by ${model.name}.${relation.column.name}, so related() needs the row itself.`,
    );
  }
  const key = valueIn(row, relation.column);
  const keys = key === null && !isKey ? [] : [checkedOperand(model.name, relation.column, key)];
  return besides(state, relation.target, { parent: { relation, keys } });
}

function replacing<Item extends { readonly relation: RelationInfo }>(old: readonly Item[], added: readonly Item[]) {
  return [...old.filter(({ relation }) => !added.some((item) => item.relation === relation)), ...added];
}
