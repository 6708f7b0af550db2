import { AsyncLocalStorage } from "node:async_hooks";
import { assertKnownOptions, IoliteError, isPromise, type MaybePromise } from "@iolite/types";
import type { Kysely } from "kysely";
import type { SchemaSession } from "../ddl/session.ts";
import type { Dialect } from "../ddl/table.ts";
import { type AnyTables, createKysely } from "./kysely-dialect.ts";
import type { Link, Outcome, Pool, PoolOptions } from "./link.ts";
import { type DatabaseOptions, poolOptionsOf, type Statement } from "./options.ts";
import { type BeginOptions, ISOLATION_LEVELS, Session } from "./session.ts";
import { type Address, parseDatabaseUrl } from "./url.ts";

export interface TransactionOptions extends BeginOptions {
  /** Rolls back even when the function returns, as a test wants. */
  readonly rollback?: boolean;
}

export interface SessionOptions {
  /** Does not wait for the database's `preparations`, as the migration commands must not. */
  readonly unprepared?: boolean;
}

/** Each database's session in the current async context. One store serves all, since each store slows every promise. */
const ambient = new AsyncLocalStorage<ReadonlyMap<Database, Session | undefined>>();

/** One database: its connections, and the transactions that are open on them. It connects on first use. */
export class Database {
  readonly url: string;
  readonly dialect: Dialect;
  /** For raw work. Its statements join the open transaction. */
  readonly kysely: Kysely<AnyTables>;
  readonly onQuery: DatabaseOptions["onQuery"];
  /**
   * Steps that are awaited before a connection is lent, such as migrating. Each removes itself when it is done.
   * @internal
   */
  readonly preparations = new Set<() => MaybePromise<void>>();
  readonly #address: Address;
  readonly #options: PoolOptions;
  #pool: MaybePromise<Pool> | undefined;
  #closed = false;
  /** The session of `forceRollback`, which every async context shares. */
  #forced: Session | undefined;

  constructor(source: string | DatabaseOptions) {
    const options = typeof source === "object" && source !== null ? source : { url: source };
    this.#address = parseDatabaseUrl(options.url);
    this.#options = poolOptionsOf(options);
    this.url = options.url;
    // Not enumerable, so that logging a registry prints no password.
    Object.defineProperty(this, "url", { enumerable: false });
    this.dialect = this.#address.dialect;
    this.onQuery = options.onQuery;
    this.kysely = createKysely(this);
  }

  /** Opens a connection now, so that a wrong URL stops the start rather than the first request. */
  async connect(): Promise<void> {
    this.#closed = false;
    if (!this.#session()) (await this.#acquireNow(true)).release();
  }

  /** Waits for transactions under way, then closes every connection. */
  async close(): Promise<void> {
    if (this.#forced?.state === "open") await this.#end(this.#forced, false);
    const opening = this.#pool;
    this.#closed = true;
    this.#pool = undefined;
    await (await Promise.resolve(opening).catch(() => undefined))?.close();
  }

  get inTransaction(): boolean {
    return this.#session()?.inTransaction ?? false;
  }

  /**
   * True inside a transaction, `pin` or `forceRollback`.
   * @internal
   */
  get holdsConnection(): boolean {
    return this.#session() !== undefined;
  }

  /**
   * Runs a statement that only reads, and gives its rows as arrays.
   * @internal
   */
  select({ sql, parameters }: Statement): Promise<unknown[][]> {
    this.onQuery?.({ sql, parameters });
    return this.#run(true, (link, inTransaction) => link.select(sql, parameters, inTransaction));
  }

  /** @internal */
  execute({ sql, parameters }: Statement): Promise<Outcome> {
    this.onQuery?.({ sql, parameters });
    return this.#run(false, (link) => link.execute(sql, parameters));
  }

  /** Runs a function in a transaction, or in a savepoint if one is open. A throw rolls it back. */
  async transaction<Result>(work: () => MaybePromise<Result>, options: TransactionOptions = {}): Promise<Result> {
    const session = await this.#begin(options);
    let result: Result;
    try {
      result = await this.#within(session, work);
    } catch (error) {
      await this.#end(session, false);
      throw error;
    }
    await this.#end(session, !options.rollback);
    if (options.rollback) return result;
    if (session.parent?.inTransaction) session.parent.afterCommit.push(...session.afterCommit);
    else await runAll(session.afterCommit);
    return result;
  }

  /** Runs a step once the outermost transaction has committed, or now if none is open. */
  async afterCommit(step: () => unknown): Promise<void> {
    const session = this.#session();
    if (session?.inTransaction) session.afterCommit.push(step);
    else await step();
  }

  /**
   * Runs a step if the open transaction or savepoint is rolled back. Its own failure is passed over.
   * @internal
   */
  afterRollback(step: () => unknown): void {
    const session = this.#session();
    if (session?.depth) session.afterRollback.push(step);
  }

  /** Runs a function whose queries stay out of the open transaction. */
  outsideTransaction<Result>(work: () => Result): Result {
    return this.#within(undefined, work);
  }

  /** Puts all queries, from any async context, in one transaction until the returned function rolls it back. */
  async forceRollback(): Promise<() => Promise<void>> {
    const session = await this.#begin({});
    session.invisible = true;
    const outer = this.#forced;
    this.#forced = session;
    return async () => {
      if (session.state === "open") await this.#end(session, false, "closed");
      this.#forced = outer;
    };
  }

  /**
   * Keeps one connection for a function and for every query made inside it. No transaction is begun.
   * @internal
   */
  async pin<Result>(work: (session: SchemaSession) => MaybePromise<Result>, options?: SessionOptions): Promise<Result> {
    const session = await this.openSession(options);
    const query: SchemaSession["query"] = async (sql, parameters = []) =>
      (await this.#within(session, () => this.execute({ sql, parameters }))).rows;
    const defineFunction = session.link.defineFunction?.bind(session.link);
    try {
      return await this.#within(session, () => work({ dialect: this.dialect, query, defineFunction }));
    } catch (error) {
      if (!session.parent) session.discardLink();
      throw error;
    } finally {
      await session.lock.acquire();
      session.close();
      session.lock.release();
    }
  }

  /**
   * Inside `pin`, says that the caller sent BEGIN itself, so that a transaction in `work` is a savepoint.
   * @internal
   */
  assumeTransaction<Result>(work: () => MaybePromise<Result>): Promise<Result> {
    return this.pin(async () => {
      const session = this.#session();
      if (session?.depth !== 0) return work();
      session.depth = 1;
      const result = await work();
      session.assertUsable();
      await runAll(session.afterCommit.splice(0));
      return result;
    });
  }

  /**
   * Takes a connection, or the turn of the open transaction. The caller has to close the session.
   * @internal
   */
  async openSession({ unprepared }: SessionOptions = {}): Promise<Session> {
    const parent = await this.#takeTurn();
    const link = parent?.link ?? (await (unprepared ? this.#acquireNow(false) : this.#acquire(false)));
    return new Session(this.dialect, link, parent);
  }

  async #run<Result>(
    readOnly: boolean,
    statement: (link: Link, inTransaction: boolean) => MaybePromise<Result>,
  ): Promise<Result> {
    const session = this.#session() && (await this.#takeTurn());
    if (session) return session.run(statement).finally(() => session.lock.release());
    const acquired = this.#acquire(readOnly);
    const link = isPromise(acquired) ? await acquired : acquired;
    try {
      const result = statement(link, false);
      return isPromise(result) ? await result : result;
    } finally {
      link.release();
    }
  }

  async #takeTurn(): Promise<Session | undefined> {
    for (let session = this.#session(); session; session = this.#session()) {
      await session.lock.acquire(this.#options.timeout);
      if (session.state === "open") return session;
      session.lock.release();
    }
    return undefined;
  }

  #session(): Session | undefined {
    for (let session = ambient.getStore()?.get(this); session; session = session.parent) {
      if (session.state === "open") return session;
      if (session.state === "closed") continue;
      // What is left of a failed Promise.all must not carry on and commit half of the work.
      throw new IoliteError("IOLITE_ORM_TRANSACTION_ENDED", "A query was made after its transaction rolled back.", {
        hint: "Await every query inside the transaction, or wrap work that outlives it in db.outsideTransaction().",
      });
    }
    return this.#forced?.state === "open" ? this.#forced : undefined;
  }

  #within<Result>(session: Session | undefined, work: () => Result): Result {
    return ambient.run(new Map(ambient.getStore()).set(this, session), work);
  }

  async #begin(options: TransactionOptions): Promise<Session> {
    assertKnownOptions(options, ["isolation", "rollback"], "A transaction");
    if (options.isolation !== undefined && !ISOLATION_LEVELS.includes(options.isolation)) {
      throw new IoliteError("IOLITE_ORM_ARGUMENT_INVALID", `isolation must be one of: ${ISOLATION_LEVELS.join(", ")}.`);
    }
    const session = await this.openSession();
    await session.begin(options).catch((error) => {
      session.close();
      throw error;
    });
    return session;
  }

  async #end(session: Session, commit: boolean, state?: "closed"): Promise<void> {
    await session.lock.acquire();
    // A COMMIT that gets no answer may have gone through, and then nothing must be undone.
    const isUndone = !commit || session.isSpoilt;
    let committed = false;
    try {
      if (commit) await session.commit();
      committed = commit;
      if (committed && session.parent?.depth) session.parent.afterRollback.push(...session.afterRollback);
    } finally {
      if (!committed) await session.rollback();
      session.close(state ?? (committed ? "closed" : "rolledBack"));
      session.lock.release();
      if (isUndone) await Promise.allSettled(session.afterRollback.map(async (step) => step()));
    }
  }

  #acquire(readOnly: boolean): MaybePromise<Link> {
    if (this.preparations.size === 0) return this.#acquireNow(readOnly);
    return Promise.all([...this.preparations].map((step) => step())).then(() => this.#acquireNow(readOnly));
  }

  #acquireNow(readOnly: boolean): MaybePromise<Link> {
    if (this.#closed) {
      throw new IoliteError("IOLITE_ORM_DISCONNECTED", "A query was made after disconnect().", {
        hint: "Await all queries before you disconnect, or call connect() again.",
      });
    }
    this.#pool ??= this.#open();
    const pool = this.#pool;
    return isPromise(pool) ? pool.then((opened) => opened.acquire(readOnly)) : pool.acquire(readOnly);
  }

  #open(): Promise<Pool> {
    const opening = openPool(this.#address, this.#options);
    const settle = (pool?: Pool) => {
      if (this.#pool === opening) this.#pool = pool;
    };
    opening.then(settle, () => settle());
    return opening;
  }
}

async function openPool(address: Address, options: PoolOptions): Promise<Pool> {
  if (address.dialect === "sqlite") return (await import("./sqlite.ts")).openSqlite(address.path, options);
  if (address.dialect === "postgres") return (await import("./postgres.ts")).openPostgres(address, options);
  return (await import("./mysql.ts")).openMysql(address, options);
}

/** One step's failure does not cost the others their turn. */
async function runAll(steps: readonly (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0)
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, "Steps failed after commit.");
}
