import {
  addConstraint,
  type Change,
  type Constraint,
  type ConstraintKind,
  constraintsOf,
} from "../../ddl/alter/change.ts";
import type { Column } from "../../ddl/table.ts";
import { typeName } from "../../ddl/type-sql.ts";
import { isSame } from "../canonical.ts";
import type { Schema } from "../replay.ts";
import type { Match } from "./match.ts";

/** The changes to one table's constraints. Drops use its old name, as they come before all else, and the rest its new. */
export interface ConstraintChanges {
  readonly dropForeignKeys: Change[];
  readonly dropOthers: Change[];
  readonly renames: Change[];
  readonly addOthers: Change[];
  readonly addForeignKeys: Change[];
}

export function diffConstraints(matches: readonly Match[], before: Schema): ConstraintChanges {
  const changes: ConstraintChanges = {
    dropForeignKeys: [],
    dropOthers: [],
    renames: [],
    addOthers: [],
    addForeignKeys: [],
  };
  const oldNames = new Set(before.flatMap(constraintsOf).map(({ constraint }) => constraint.name));
  // A constraint cannot take a name that another may still have.
  const isSuccessor = (old: Constraint, carried: Constraint | undefined, { name, ...shape }: Constraint) =>
    carried !== undefined &&
    (name === old.name || ("columns" in old && !oldNames.has(name))) &&
    isSame({ ...carried, name }, { name, ...shape });

  function successorOf(match: Match, kind: ConstraintKind, old: Constraint): Constraint | undefined {
    const carried = carry(match, old);
    return match.table[kind]?.find((each) => isSuccessor(old, carried, each));
  }

  /** What a constraint will be after the renames, unless it has to be dropped meanwhile. */
  function carry(match: Match, old: Constraint): Constraint | undefined {
    if ("sql" in old) return old;
    if ("column" in old) return follow(match, [old.column], isUnchanged)?.[0] === old.column ? old : undefined;
    const columns = follow(match, old.columns, "references" in old ? isUnchanged : () => true);
    if (!("references" in old)) return columns && { ...old, columns };
    const parent = matches.find((each) => each.old.name === old.references.table);
    const referenced = parent && follow(parent, old.references.columns, isUnchanged);
    if (!columns || !referenced || !keepsKey(parent, old.references.columns)) return undefined;
    return { ...old, columns, references: { table: parent.table.name, columns: referenced } };
  }

  function keepsKey(parent: Match, columns: readonly string[]): boolean {
    if (isSame(parent.old.primaryKey, columns) && !keepsPrimaryKey(parent)) return false;
    return (parent.old.uniques ?? []).every(
      (key) => !isSame(key.columns, columns) || successorOf(parent, "uniques", key),
    );
  }

  for (const match of matches) {
    const kept = new Set<Constraint>();
    for (const { kind, constraint } of constraintsOf(match.old)) {
      const { name } = constraint;
      const successor = successorOf(match, kind, constraint);
      if (!successor || kept.has(successor)) {
        const drops = kind === "foreignKeys" ? changes.dropForeignKeys : changes.dropOthers;
        drops.push({ op: "dropConstraint", table: match.old.name, name });
        continue;
      }
      kept.add(successor);
      if (successor.name === name) continue;
      changes.renames.push({ op: "renameConstraint", table: match.table.name, name, to: successor.name });
    }
    for (const { kind, constraint } of constraintsOf(match.table)) {
      if (kept.has(constraint)) continue;
      const additions = kind === "foreignKeys" ? changes.addForeignKeys : changes.addOthers;
      additions.push(addConstraint(match.table.name, kind, constraint));
    }
  }
  return changes;
}

export function keepsPrimaryKey(match: Match): boolean {
  return isSame(
    follow(match, match.old.primaryKey, () => true),
    match.table.primaryKey,
  );
}

/** The new names of old columns, if all of them stay and pass a test. */
function follow(
  match: Match,
  names: readonly string[],
  test: (from: Column, to: Column) => boolean,
): string[] | undefined {
  const pairs = names.map((name) => [...match.columns].find(([from, to]) => from.name === name && test(from, to)));
  return pairs.every((pair) => pair !== undefined) ? pairs.map(([, to]) => to.name) : undefined;
}

// MariaDB will not make any of these changes to a column while a foreign key uses it.
function isUnchanged(from: Column, to: Column): boolean {
  return typeName(from) === typeName(to) && from.null === to.null && from.autoIncrement === to.autoIncrement;
}
