import { ormSettings } from "@iolite/orm-settings";
import type { PoolClient } from "pg";
import {
  errorField,
  KEEP_ALIVE_MS,
  type Link,
  loadDriver,
  type Outcome,
  type Pool,
  type PoolOptions,
  unreachable,
} from "./link.ts";
import { Lock } from "./lock.ts";
import { tlsOf } from "./tls.ts";
import type { ServerAddress } from "./url.ts";

const PREPARED_PER_CONNECTION = 200;
const [INT8, TEXT_ARRAY] = [20, 1009];
/** Booleans, bytes, small integers and floats: what the driver reads without loss, whatever the time zone. */
const DRIVER_PARSED = new Set([16, 17, 21, 23, 26, 700, 701]);
const ARRAYS = new Set([
  199, 1000, 1001, 1002, 1003, 1005, 1007, 1009, 1014, 1015, 1016, 1021, 1022, 1028, 1115, 1182, 1183, 1185, 1231, 2951,
  3807,
]);
/** A migration changed what a prepared statement returns or takes, or a pooler lost or mixed up the statement. */
const STALE_STATEMENT = new Set<unknown>(["0A000", "26000", "42P05", "42883"]);

export async function openPostgres(address: ServerAddress, options: PoolOptions): Promise<Pool> {
  const pg = await loadDriver<typeof import("pg")>(ormSettings.postgresDriver);
  const driverParser: (oid: number) => (text: string) => unknown = pg.types.getTypeParser;
  const getTypeParser = (oid: number) => {
    if (oid === INT8) return parseInt8;
    if (ARRAYS.has(oid)) return driverParser(TEXT_ARRAY);
    return DRIVER_PARSED.has(oid) ? driverParser(oid) : String;
  };
  const { url, ssl, negotiation } = tlsOf(address, options.driverOptions.ssl);
  // Unless it is told the address, an older driver checks the certificate against "localhost".
  const host = new URLSearchParams(url.slice(url.indexOf("?"))).get("host") ?? address.host;
  const pool = new pg.Pool({
    // One bare space would make the driver escape the escapes of the password too.
    connectionString: url.replaceAll(" ", "%20"),
    sslnegotiation: negotiation === "direct" ? negotiation : undefined,
    max: options.size,
    connectionTimeoutMillis: options.timeout,
    allowExitOnIdle: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    ...options.driverOptions,
    // The driver's types lack the "no-verify" that it takes.
    ssl: typeof ssl === "object" ? { ...(host && { host }), ...ssl } : (ssl as false | undefined),
    types: { getTypeParser },
  });
  // The pool drops an idle connection that the server closed. Unheard, that error would end the process.
  pool.on("error", () => {});
  const links = new WeakMap<PoolClient, Link>();
  // The driver's own queue is abandoned when its pool ends, and those in it would wait out their timeout.
  const lock = new Lock(options.size);

  return {
    async acquire() {
      const turn = lock.acquire(options.timeout);
      if (turn) await turn;
      let client: PoolClient;
      try {
        client = await pool.connect();
      } catch (error) {
        lock.release();
        throw unreachable(error);
      }
      const known = links.get(client);
      if (known) return known;
      const link = new PostgresLink(client, lock, options.preparedStatements);
      await client.query("set time zone 'UTC'; set datestyle = 'ISO'").catch((error) => {
        link.release(true);
        throw error;
      });
      links.set(client, link);
      return link;
    },
    async close() {
      await lock.drain();
      await pool.end();
    },
  };
}

function parseInt8(text: string): number | bigint {
  const value = Number(text);
  return Number.isSafeInteger(value) ? value : BigInt(text);
}

class PostgresLink implements Link {
  readonly #client: PoolClient;
  readonly #lock: Lock;
  readonly #names: Map<string, string> | undefined;
  #broken = false;
  /** Raw SQL can leave a transaction open, in which the next borrower's writes would never be committed. */
  #inTransaction = false;

  constructor(client: PoolClient, lock: Lock, prepare: boolean) {
    this.#client = client;
    this.#lock = lock;
    this.#names = prepare ? new Map() : undefined;
    client.on("error", () => {
      this.#broken = true;
    });
    client.connection.on("readyForQuery", ({ status }: { status: string }) => {
      this.#inTransaction = status !== "I";
    });
  }

  async select(text: string, parameters: readonly unknown[], inTransaction: boolean): Promise<unknown[][]> {
    // A stale statement has to be run again, which a transaction would not survive.
    const name = inTransaction ? undefined : this.#nameOf(text);
    const values = [...parameters];
    try {
      return (await this.#client.query({ name, text, values, rowMode: "array" })).rows;
    } catch (error) {
      if (!name || !STALE_STATEMENT.has(errorField(error, "code"))) throw this.#noted(error);
      this.#broken = true;
      return (await this.#client.query({ text, values, rowMode: "array" })).rows;
    }
  }

  async execute(text: string, parameters: readonly unknown[]): Promise<Outcome> {
    try {
      const { rows = [], rowCount } = await this.#client.query(text, [...parameters]);
      return { rows, affected: rowCount ?? 0 };
    } catch (error) {
      throw this.#noted(error);
    }
  }

  spoilsTransaction(): boolean {
    return true;
  }

  release(broken = false): void {
    this.#client.release(broken || this.#broken || this.#inTransaction);
    this.#lock.release();
  }

  /**
   * The server closes the socket just after a fatal error, by when the pool could have lent it again. And after a
   * failover, only a new connection leaves a server that has become read-only for its successor.
   */
  #noted(error: unknown): unknown {
    if (/^(?:57P|08|25006)/.test(String(errorField(error, "code")))) this.#broken = true;
    return error;
  }

  #nameOf(text: string): string | undefined {
    const names = this.#names;
    if (names && !names.has(text) && names.size < PREPARED_PER_CONNECTION) names.set(text, `iolite_${names.size}`);
    return names?.get(text);
  }
}
