import { ormSettings } from "@iolite/orm-settings";
import { IoliteError } from "@iolite/types";
import type { Database } from "../../connection/database.ts";
import type { SchemaSession } from "../../ddl/session.ts";
import type { Target } from "../../ddl/target.ts";
import type { Migration } from "../migration.ts";
import type { Track } from "../project.ts";
import type { Output } from "../terminal.ts";

/** A database, or one schema of it, that keeps its own record of migrations. */
export interface Site extends Target {
  readonly database: Database;
  readonly session: SchemaSession;
  readonly recordTable: string;
  /** True for a schema that is migrated besides the main one. */
  readonly isTenant: boolean;
  /** How messages name it, such as ` in schema "acme"`. Empty for the main schema of the main database. */
  readonly label: string;
  readonly output: Output;
}

export interface SiteOptions {
  /** `--schema`: one PostgreSQL schema, in place of the main one and those of the `multiSchema` setting. */
  readonly schema?: string;
}

/** Runs some work on a connection of its own, with the main schema first and then those that `multiSchema` selects. */
export async function withSites<T>(
  track: Track,
  all: readonly Migration[],
  options: SiteOptions,
  work: (sites: Site[]) => Promise<T>,
): Promise<T> {
  const database = track.registry.database(track.name);
  const { dialect } = database;
  if (database.holdsConnection) {
    throw new IoliteError("IOLITE_MIGRATION_IN_TRANSACTION", "Migrations cannot run inside a transaction.", {
      hint: "Call this before the transaction starts.",
    });
  }
  if (options.schema !== undefined && dialect !== "postgres") {
    throw new IoliteError("IOLITE_MIGRATION_FLAG_INVALID", "--schema is only for PostgreSQL.");
  }
  const suffix = track.name === "default" ? "" : ` on "${track.name}"`;
  const common = { dialect, database, recordTable: ormSettings.migrationTable, output: track.output };

  async function sitesOf(session: SchemaSession): Promise<Site[]> {
    if (dialect !== "postgres") return [{ ...common, session, isTenant: false, label: suffix }];
    const [row] = await session.query("SELECT current_schema() AS name");
    const main = track.registry.schema ?? String(row?.name ?? "public");
    const schemas = options.schema === undefined ? [main, ...(await tenantsOf(session, all, main))] : [options.schema];
    return schemas.map((schema) => {
      const isTenant = schema !== main;
      return { ...common, session, schema, isTenant, label: isTenant ? ` in schema "${schema}"${suffix}` : suffix };
    });
  }

  return database.pin(async (session) => work(await sitesOf(session)), { unprepared: true });
}

async function tenantsOf(session: SchemaSession, all: readonly Migration[], main: string): Promise<string[]> {
  const { multiSchema, ignoreSchemaPattern } = ormSettings;
  if (multiSchema === false) return [];
  // A schema that holds shared tables is no tenant's.
  const others = [main, ...all.flatMap(({ operations }) => operations.map((each) => "schema" in each && each.schema))];
  return (await session.query("SELECT nspname FROM pg_namespace ORDER BY nspname"))
    .map(({ nspname }) => String(nspname))
    .filter((schema) => !others.includes(schema) && !/^(pg_|information_schema$)/.test(schema))
    .filter(
      (schema) =>
        (multiSchema === true || isWholeMatch(multiSchema, schema)) && !isWholeMatch(ignoreSchemaPattern, schema),
    );
}

function isWholeMatch(pattern: string | RegExp, name: string): boolean {
  const { source, flags } = new RegExp(pattern);
  return new RegExp(`^(?:${source})$`, flags).test(name);
}
