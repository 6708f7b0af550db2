import { IoliteError } from "@iolite/types";
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  MysqlAdapter,
  MysqlIntrospector,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import type { Database } from "./database.ts";
import { ISOLATION_LEVELS, type Session } from "./session.ts";

/** Tables that the compiler knows nothing about. */
export type AnyTables = Record<string, Record<string, unknown>>;

/** Kysely's own lock around SQLite would make a query inside a transaction wait for one that waits outside. */
class SharedSqliteAdapter extends SqliteAdapter {
  override get supportsMultipleConnections() {
    return true;
  }
}

const PARTS = {
  sqlite: [SharedSqliteAdapter, SqliteQueryCompiler, SqliteIntrospector],
  postgres: [PostgresAdapter, PostgresQueryCompiler, PostgresIntrospector],
  mysql: [MysqlAdapter, MysqlQueryCompiler, MysqlIntrospector],
} as const;

/** A Kysely whose statements go through the database's sessions, and so join the open transaction. */
export function createKysely(database: Database): Kysely<AnyTables> {
  const [Adapter, Compiler, Introspector] = PARTS[database.dialect];
  return new Kysely({
    dialect: {
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => new Compiler(),
      createIntrospector: (kysely) => new Introspector(kysely),
      createDriver: () => driverOf(database),
    },
  });
}

function driverOf(database: Database): Driver {
  return {
    init: async () => {},
    destroy: () => database.close(),
    acquireConnection: async () => new SessionConnection(database, await database.openSession()),
    releaseConnection: async ({ session }: SessionConnection) => session.close(),
    commitTransaction: ({ session }: SessionConnection) => session.commit(),
    rollbackTransaction: ({ session }: SessionConnection) => session.rollback(),
    async beginTransaction({ session }: SessionConnection, { isolationLevel, accessMode }) {
      const isolation = ISOLATION_LEVELS.find((level) => level === isolationLevel);
      if (accessMode || isolation !== isolationLevel) throw unsupported("that transaction setting", "db.transaction()");
      await session.begin({ isolation });
    },
  };
}

/** A connection is rolled back when it is released, so the statements that follow would silently not be in it. */
const LONE_BEGIN = /^\s*(?:begin|start\s+transaction)\b[^;]*(?:;\s*)?$/i;

class SessionConnection implements DatabaseConnection {
  readonly session: Session;
  readonly #database: Database;

  constructor(database: Database, session: Session) {
    this.#database = database;
    this.session = session;
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    if (LONE_BEGIN.test(sql)) throw unsupported("BEGIN as a statement", "db.transaction()");
    this.#database.onQuery?.({ sql, parameters });
    const { rows, affected, insertId } = await this.session.run((link) => link.execute(sql, parameters));
    // Kysely's caller states the type of the rows.
    return { rows: rows as Row[], numAffectedRows: BigInt(affected), insertId };
  }

  streamQuery(): never {
    throw unsupported("stream()", "a query's iterate()");
  }
}

function unsupported(what: string, instead: string): IoliteError {
  return new IoliteError("IOLITE_ORM_KYSELY_UNSUPPORTED", `db.kysely does not offer ${what}.`, {
    hint: `Use ${instead}.`,
  });
}
