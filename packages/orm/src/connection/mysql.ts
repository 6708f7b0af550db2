import { ormSettings } from "@iolite/orm-settings";
import type { PoolConnection } from "mysql2/promise";
import { errorField, KEEP_ALIVE_MS, type Link, loadDriver, type Pool, type PoolOptions } from "./link.ts";
import { Lock } from "./lock.ts";
import { mysqlSslOf, splitSslMode } from "./ssl-mode.ts";
import type { ServerAddress } from "./url.ts";

const DEADLOCK = 1213;

// The mode is set whole: the driver's escaping needs backslash escapes, and a lax mode would cut values short.
const SESSION = [
  "set time_zone = '+00:00', sql_mode = 'STRICT_ALL_TABLES,NO_ZERO_DATE,NO_ZERO_IN_DATE,NO_AUTO_VALUE_ON_ZERO,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION'",
  // As on PostgreSQL, so that a transaction that lost a race to insert a row can then read it.
  "set session transaction isolation level read committed",
  // By default a sort looks at 256 characters, and a cursor then skips rows. This covers 4,096.
  "set max_sort_length = greatest(@@max_sort_length, 16384)",
];

export async function openMysql(address: ServerAddress, options: PoolOptions): Promise<Pool> {
  const mysql = await loadDriver<typeof import("mysql2")>(ormSettings.mysqlDriver);
  const { host, port, user, password, database } = address;
  const { url, mode } = splitSslMode(address.driverUrl);
  const pool = mysql
    .createPool({
      uri: url,
      ssl: mysqlSslOf(mode),
      host,
      port,
      user,
      password,
      database,
      connectionLimit: options.size,
      keepAliveInitialDelay: KEEP_ALIVE_MS,
      ...options.driverOptions,
      charset: "utf8mb4",
      timezone: "Z",
      dateStrings: true,
      jsonStrings: true,
      supportBigNumbers: true,
      // Older drivers would write an object that a raw query was given into the statement as names and values.
      stringifyObjects: true,
    })
    .promise();
  // The driver's own queue has no timeout.
  const lock = new Lock(options.size);
  const ready = new WeakSet<object>();

  return {
    async acquire() {
      await lock.acquire(options.timeout);
      let connection: PoolConnection | undefined;
      try {
        connection = await pool.getConnection();
        if (!ready.has(connection.connection)) for (const statement of SESSION) await connection.query(statement);
        ready.add(connection.connection);
        return linkOf(connection, lock);
      } catch (error) {
        connection?.destroy();
        lock.release();
        throw error;
      }
    },
    async close() {
      // The driver would cut off a transaction that is under way.
      await lock.drain(options.timeout);
      await pool.end();
    },
  };
}

function linkOf(connection: PoolConnection, lock: Lock): Link {
  return {
    async select(sql, parameters) {
      const [rows] = await connection.query({ sql, rowsAsArray: true }, [...parameters]);
      // The driver's types do not follow rowsAsArray.
      return rows as unknown[][];
    },
    async execute(sql, parameters) {
      const [result] = await connection.query(sql, [...parameters]);
      if (Array.isArray(result)) return { rows: result as Record<string, unknown>[], affected: result.length };
      return { rows: [], affected: result.affectedRows, insertId: BigInt(result.insertId) };
    },
    spoilsTransaction: (error) => errorField(error, "errno") === DEADLOCK || errorField(error, "fatal") === true,
    release(broken) {
      if (broken) connection.destroy();
      else connection.release();
      lock.release();
    },
  };
}
