import { connect, isIP, type Socket } from "node:net";
import { ormSettings } from "@iolite/orm-settings";
import type { PoolConnection, ResultSetHeader } from "mysql2/promise";
import { invalidArgument } from "../errors.ts";
import { errorField, KEEP_ALIVE_MS, type Link, loadDriver, type Pool, type PoolOptions, unreachable } from "./link.ts";
import { Lock } from "./lock.ts";
import { tlsOf } from "./tls.ts";
import type { ServerAddress } from "./url.ts";

/** A bit of the status that comes with every answer. */
const IN_TRANSACTION = 1;
/** The server is about to close the connection: it is stopping, the packet was too large, or it was told to. */
const CLOSING = [1053, 1153, 1927];
/** After a failover, only a new connection leaves a server that has become read-only for its successor. */
const READ_ONLY = [1290, 1792, 1836];
/** These would undo `SESSION`, or change how values are written and read. */
const REFUSED_OPTIONS = ["resetOnRelease", "noBackslashEscapes", "decimalNumbers", "nestTables", "rowsAsArray"];

// The mode is set whole: the driver's escaping needs backslash escapes, and a lax mode would cut values short.
const SESSION = [
  "set time_zone = '+00:00', sql_mode = 'STRICT_ALL_TABLES,NO_ZERO_DATE,NO_ZERO_IN_DATE,NO_AUTO_VALUE_ON_ZERO,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION'",
  // Under other defaults, a write outside a transaction would be acknowledged and never committed.
  "set autocommit = 1, completion_type = 'NO_CHAIN'",
  // As on PostgreSQL, so that a transaction that lost a race to insert a row can then read it.
  "set session transaction isolation level read committed",
  // By default a sort looks at 256 characters, and a cursor then skips rows. This covers 4,096.
  "set max_sort_length = greatest(@@max_sort_length, 16384)",
];

export async function openMysql(address: ServerAddress, options: PoolOptions): Promise<Pool> {
  const mysql = await loadDriver<typeof import("mysql2")>(ormSettings.mysqlDriver);
  const { host, port, user, password, database } = address;
  const { url, ssl } = tlsOf(address, options.driverOptions.ssl);
  // The driver cannot read a user with no host, and its error would repeat the password.
  const uri = host === undefined ? url.replace(/^([^?]*@)\//, "$1localhost/") : url;
  assertUsableOptions(new URL(uri).searchParams, options.driverOptions);
  const pool = mysql
    .createPool({
      uri,
      stream: ssl && isIP(host ?? "") ? connectByAddress : undefined,
      host,
      port,
      user,
      password,
      database,
      connectionLimit: options.size,
      keepAliveInitialDelay: KEEP_ALIVE_MS,
      ...options.driverOptions,
      ssl: ssl || undefined,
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
        throw unreachable(error);
      }
    },
    async close() {
      // The driver would cut off a transaction that is under way.
      await lock.drain(options.timeout);
      await pool.end();
    },
  };
}

function assertUsableOptions(query: URLSearchParams, given: PoolOptions["driverOptions"]): void {
  const name = REFUSED_OPTIONS.find((each) => given[each] || (query.get(each) ?? "false") !== "false");
  if (name)
    throw invalidArgument(`Iolite cannot work with mysql2's ${name}.`, "Leave it out of the URL and driverOptions.");
}

/** The driver tells TLS no IP address, so Node would check the certificate against "localhost", or this `_host`. */
function connectByAddress({ config }: { config: { host: string; port: number; socketPath?: string } }): Socket {
  const { host, port, socketPath: path } = config;
  const socket = path
    ? connect(path)
    : connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS });
  return Object.assign(socket, { _host: host });
}

function linkOf(connection: PoolConnection, lock: Lock): Link {
  let isSpent = false;
  // Raw SQL can leave a transaction open, in which the next borrower's writes would never be committed.
  let inTransaction = false;
  const noted = (error: unknown): never => {
    isSpent ||= [...CLOSING, ...READ_ONLY].includes(Number(errorField(error, "errno")));
    throw error;
  };
  return {
    async select(sql, parameters) {
      const [rows] = await connection.query({ sql, rowsAsArray: true }, [...parameters]).catch(noted);
      // The driver's types do not follow rowsAsArray.
      return rows as unknown[][];
    },
    async execute(sql, parameters) {
      const [result] = await connection.query(sql, [...parameters]).catch(noted);
      if (Array.isArray(result)) return { rows: result as Record<string, unknown>[], affected: result.length };
      inTransaction = (result.serverStatus & IN_TRANSACTION) !== 0;
      return { rows: [], affected: result.affectedRows, insertId: BigInt(result.insertId) };
    },
    // Which errors roll it all back depends on the server's version and settings, so the server is asked.
    spoilsTransaction: () =>
      connection.query<ResultSetHeader>("do 0").then(
        ([{ serverStatus }]) => (serverStatus & IN_TRANSACTION) === 0,
        () => true,
      ),
    release(broken) {
      if (broken || isSpent || inTransaction) connection.destroy();
      else connection.release();
      lock.release();
    },
  };
}
