import { randomUUID } from "node:crypto";
import { join } from "node:path";
import type { Connection, RowDataPacket } from "mysql2/promise";
import { type ServerDialect, sharedServerUrl } from "./shared-servers.ts";
import { makeFolder, removeFolder } from "./supervision.ts";

export type Dialect = "sqlite" | ServerDialect;

export interface TestDatabase {
  readonly url: string;
  drop(): Promise<void>;
}

/** Makes an empty database: a file for SQLite, and otherwise one on the shared server. */
export async function createDatabase(dialect: Dialect): Promise<TestDatabase> {
  if (dialect === "sqlite") {
    const folder = makeFolder("sqlite");
    return { url: `sqlite:${join(folder, "test.db")}`, drop: () => removeFolder(folder) };
  }
  const server = await sharedServerUrl(dialect);
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const url = new URL(name, server).href;
  if (dialect === "postgres") {
    await onPostgres(server, `CREATE DATABASE ${name}`);
    return { url, drop: () => onPostgres(server, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`) };
  }
  await onMariadb(server, (connection) => connection.query(`CREATE DATABASE ${name}`));
  return { url, drop: () => onMariadb(server, (connection) => dropByForce(connection, name)) };
}

async function onPostgres(server: string, statement: string): Promise<void> {
  const client = new (await import("pg")).Client(server);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

async function onMariadb(server: string, work: (connection: Connection) => Promise<unknown>): Promise<void> {
  const connection = await (await import("mysql2/promise")).createConnection(server);
  await work(connection).finally(() => connection.end());
}

// A failed test may leave a transaction open, which would block the drop.
async function dropByForce(connection: Connection, name: string): Promise<void> {
  const list = "SELECT id FROM information_schema.processlist WHERE db = ?";
  const [users] = await connection.query<RowDataPacket[]>(list, [name]);
  await Promise.allSettled(users.map(({ id }) => connection.query("KILL ?", [id])));
  await connection.query(`DROP DATABASE IF EXISTS ${name}`);
}
