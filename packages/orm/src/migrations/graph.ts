import { IoliteError } from "@iolite/types";
import type { MigrationFile } from "./migration.ts";
import { isSameSchema } from "./normal-form.ts";
import { replay } from "./replay.ts";

type Migrations = readonly MigrationFile[];

/** The given migrations and all that come before them, each after those that it names. */
export function lineage(all: Migrations, ends: Migrations = all): MigrationFile[] {
  const byName = new Map(all.map((migration) => [migration.name, migration]));
  const ordered = new Set<MigrationFile>();
  const entered = new Set<MigrationFile>();

  function visit(migration: MigrationFile): void {
    if (ordered.has(migration)) return;
    if (entered.has(migration)) throw brokenChain(`${migration.name} comes after itself.`);
    entered.add(migration);
    for (const name of migration.after) {
      const parent = byName.get(name);
      if (!parent) throw brokenChain(`${migration.name} comes after ${name}, which has no file.`);
      visit(parent);
    }
    ordered.add(migration);
  }

  for (const migration of ends) visit(migration);
  return [...ordered];
}

/** The names given, and those of all the migrations that come after one of them. `all` is in order. */
export function withFollowers(all: Migrations, names: Iterable<string>): Set<string> {
  const found = new Set(names);
  for (const { name, after } of all) if (after.some((parent) => found.has(parent))) found.add(name);
  return found;
}

/** The migrations that no other comes after. */
export function headsOf(all: Migrations): MigrationFile[] {
  const parents = new Set(all.flatMap(({ after }) => after));
  return all.filter(({ name }) => !parents.has(name));
}

export function assertOneHead(all: Migrations): void {
  const heads = headsOf(all).map(({ name }) => name);
  if (heads.length < 2) return;
  const problem = `The migrations have branched, ending in ${heads.join(" and ")}.`;
  throw new IoliteError("IOLITE_MIGRATION_BRANCHED", problem, { hint: 'Join them with "iolite merge".' });
}

/** Refuses branches whose result would depend on which of them a database ran first. */
export function assertSameResult(all: Migrations, otherOrder: Migrations): void {
  const swapped = otherOrder.filter((migration, index) => migration !== all[index]).map(({ name }) => name);
  if (!swapped.length || isSameSchema(replay(all), replay(otherOrder))) return;
  throw new IoliteError("IOLITE_MIGRATION_CONFLICT", `The schema depends on the order of ${swapped.join(", ")}.`, {
    hint: "They change the same thing. Delete the one that has run nowhere and make it again.",
  });
}

/** Finds a migration by its name, its number, or a start of its name that no other shares. */
export function findMigration(all: Migrations, wanted: string): MigrationFile {
  const given = wanted.replace(/\.m?[jt]s$/, "");
  // As the start of a name, "001" would be the tenth migration.
  const isMeant = ({ name }: MigrationFile) =>
    /^\d*$/.test(given) ? Number.parseInt(name, 10) === Number.parseInt(given, 10) : name.startsWith(given);
  const exact = all.find(({ name }) => name === given);
  const [found, ...others] = exact ? [exact] : all.filter(isMeant);
  if (found && !others.length) return found;
  const problem = found
    ? `"${wanted}" could be ${[found, ...others].map((each) => each.name).join(" or ")}.`
    : `There is no migration "${wanted}".`;
  throw new IoliteError("IOLITE_MIGRATION_UNKNOWN", problem, { hint: '"iolite history" lists them.' });
}

/** What a database has once it is at a target: a migration, `"head"` for all, or `"base"` for none. */
export function upTo(all: Migrations, target: string): MigrationFile[] {
  if (target === "base") return [];
  if (target !== "head") return lineage(all, [findMigration(all, target)]);
  assertOneHead(all);
  return [...all];
}

function brokenChain(problem: string): IoliteError {
  return new IoliteError("IOLITE_MIGRATION_FILE_INVALID", problem, { hint: 'Restore the file, or correct "after".' });
}
