import { ForeignKeyViolation, invalidArgument } from "../errors.ts";
import type { AnyRow, RelationInfo, ThroughInfo } from "../model/info.ts";
import { ALWAYS, allOf, among, equals } from "../query/condition.ts";
import { totalOrder } from "../query/order.ts";
import { anyRow, readColumns } from "../query/read.ts";
import { besides, databaseOf, isSliced, type QueryState } from "../query/state.ts";
import { identityOf } from "../values/codec.ts";
import { createRows } from "./create.ts";
import { deleteRows } from "./delete.ts";
import { Validation } from "./validation.ts";

/** `"fresh"` adds to a row that was just created, and so has no links to look at. */
type Mode = "add" | "remove" | "set" | "fresh";

/** `add`, `remove` and `set` of the query that `related()` gives. */
export async function writeLinks(state: QueryState, mode: Mode, targets: unknown, values?: AnyRow): Promise<void> {
  const { parent } = state;
  if (!parent?.relation.through || parent.keys.length !== 1) {
    throw invalidArgument(
      `${mode}() changes the links of a many-to-many relation.`,
      'Call it on related(row, "name").',
    );
  }
  if (state.where !== ALWAYS || isSliced(state)) {
    throw invalidArgument("Links are changed on the whole relation, so the query can have no filter or limit.");
  }
  const { relation } = parent;
  const validation = new Validation(relation.model);
  const keys = validation.linkKeys(relation, targets, []);
  validation.assertValid();
  await databaseOf(state).transaction(async () => {
    // Writers of one row's links take turns, so that two who add the same link do not collide.
    const where = equals(relation.column, parent.keys[0]);
    await anyRow(besides(state, relation.model, { where, lock: { keepsKey: true } }));
    await link(state, relation, parent.keys[0], keys, mode, values);
  });
}

/** Changes the links of one row. The caller has a transaction open. */
export async function link(
  state: QueryState,
  relation: RelationInfo,
  owner: unknown,
  keys: readonly unknown[],
  mode: Mode,
  values?: AnyRow,
): Promise<void> {
  const { through } = relation;
  if (!through) return;
  const { model, near, far } = through;
  const links = besides(state, model, { where: equals(near, owner) });
  const unlink = async (gone: readonly unknown[]) => {
    if (gone.length > 0) await deleteRows({ ...links, where: allOf([links.where, among(far, gone)]) });
  };
  if (mode === "remove") return unlink(keys);

  const rows = mode === "fresh" ? [] : await readColumns({ ...links, order: totalOrder(links) }, [far]);
  const present = rows.map((row) => row[far.name]);
  const kept = new Set(mode === "set" ? keptBySet(relation, through, present, keys) : present.map(identityOf));
  await unlink(present.filter((key) => !kept.has(identityOf(key))));
  const added = keys.filter((key) => !kept.has(identityOf(key)));
  await createRows(
    links,
    added.map((key) => ({ ...values, [near.name]: owner, [far.name]: key })),
    false,
  ).catch((error) => {
    const isOurs = error instanceof ForeignKeyViolation && error.model === model.name && error.field === far.name;
    throw isOurs ? new ForeignKeyViolation(relation.model.name, [relation.name], "missing", error.cause) : error;
  });
}

/** Links are read in the order made. Generated ones hold nothing else, so those out of order are simply made again. */
function keptBySet(
  relation: RelationInfo,
  through: ThroughInfo,
  present: readonly unknown[],
  keys: readonly unknown[],
) {
  const wanted = keys.map(identityOf);
  const isWanted = new Set(wanted);
  const staying = present.map(identityOf).filter((key) => isWanted.has(key));
  if (!through.model.generatedFor || !relation.declared) return staying;
  const firstMoved = staying.findIndex((key, index) => key !== wanted[index]);
  return firstMoved < 0 ? staying : staying.slice(0, firstMoved);
}
