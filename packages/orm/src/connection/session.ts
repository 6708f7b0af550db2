import { IoliteError, type MaybePromise } from "@iolite/types";
import type { Dialect } from "../ddl/table.ts";
import type { Link } from "./link.ts";
import { Lock } from "./lock.ts";

export const ISOLATION_LEVELS = ["read committed", "repeatable read", "serializable"] as const;

export interface BeginOptions {
  /** The default is `"read committed"`. SQLite's transactions are always serializable. */
  readonly isolation?: (typeof ISOLATION_LEVELS)[number];
}

/**
 * The sole use of one connection, with at most one transaction or savepoint of its own. A session inside another holds
 * that one's lock, so two savepoints never interleave, and no statement slips into a savepoint that is not its own.
 */
export class Session {
  readonly link: Link;
  readonly parent: Session | undefined;
  readonly lock = new Lock();
  /** How many transactions and savepoints are open on the connection. */
  depth: number;
  state: "open" | "closed" | "rolledBack" = "open";
  /** True for the transaction around a test, which has to act as though it were not there. */
  invisible: boolean;
  /** Steps that wait for the outermost transaction to commit. Until it begins, a session shares its parent's. */
  afterCommit: (() => unknown)[];
  /** Steps that undo what the database cannot, should this session's work be rolled back. */
  afterRollback: (() => unknown)[];
  readonly #dialect: Dialect;
  #failure: { readonly cause: unknown } | undefined;
  #broken = false;

  constructor(dialect: Dialect, link: Link, parent: Session | undefined) {
    this.#dialect = dialect;
    this.link = link;
    this.parent = parent;
    this.depth = parent?.depth ?? 0;
    this.invisible = parent?.invisible ?? false;
    this.afterCommit = parent?.afterCommit ?? [];
    this.afterRollback = parent?.afterRollback ?? [];
    this.#failure = parent ? parent.#failure : undefined;
  }

  get inTransaction(): boolean {
    return this.depth > 0 && !this.invisible;
  }

  /** True once the database has given up the transaction, so that none of it can commit. */
  get isSpoilt(): boolean {
    return this.#failure !== undefined;
  }

  /** Runs one statement. The caller has the session to itself. */
  async run<Result>(statement: (link: Link, inTransaction: boolean) => MaybePromise<Result>): Promise<Result> {
    this.assertUsable();
    const shielded = this.invisible && this.#dialect === "postgres";
    if (shielded) await this.#send("savepoint iolite_statement");
    try {
      return await statement(this.link, this.depth > 0);
    } catch (cause) {
      if (shielded) await this.#send("rollback to savepoint iolite_statement");
      else if (this.depth > 0 && (await this.link.spoilsTransaction())) this.#spoil(cause);
      throw cause;
    } finally {
      if (shielded) await this.#send("release savepoint iolite_statement");
    }
  }

  async begin({ isolation }: BeginOptions): Promise<void> {
    this.assertUsable();
    if (isolation && this.inTransaction) {
      throw new IoliteError("IOLITE_ORM_ISOLATION_NESTED", "A transaction inside another cannot set its isolation.", {
        hint: "Give the option to the outermost transaction.",
      });
    }
    if (this.depth > 0) await this.#send(`savepoint iolite_${this.depth}`);
    // A deferred transaction that reads and then writes would fail at once if another process had written meanwhile.
    else if (this.#dialect === "sqlite") await this.#send("begin immediate");
    else if (isolation && this.#dialect === "postgres") await this.#send(`begin isolation level ${isolation}`);
    else {
      if (isolation) await this.#send(`set transaction isolation level ${isolation}`);
      await this.#send("begin");
    }
    this.depth++;
    this.afterCommit = [];
    this.afterRollback = [];
    this.invisible = false;
  }

  async commit(): Promise<void> {
    // PostgreSQL would answer COMMIT with a rollback, and call that a success.
    this.assertUsable();
    await this.#send(this.depth > 1 ? `release savepoint iolite_${this.depth - 1}` : "commit");
    this.#ended();
  }

  /** Never throws, so that the error that led here is the one that the caller sees. */
  async rollback(): Promise<void> {
    try {
      if (this.depth === 1) await this.#send("rollback");
      else {
        await this.#send(`rollback to savepoint iolite_${this.depth - 1}`);
        await this.#send(`release savepoint iolite_${this.depth - 1}`);
      }
      this.#failure = this.parent ? this.parent.#failure : undefined;
    } catch (cause) {
      this.#broken = true;
      if (this.parent?.depth) this.parent.#spoil(this.#failure?.cause ?? cause);
    }
    this.#ended();
  }

  close(state: "closed" | "rolledBack" = "closed"): void {
    this.state = state;
    if (this.parent) {
      this.parent.#broken ||= this.#broken;
      this.parent.lock.release();
    } else this.link.release(this.#broken);
  }

  /** Has the connection closed rather than lent again, because what was done to it is unknown. */
  discardLink(): void {
    this.#broken = true;
  }

  assertUsable(): void {
    if (!this.#failure) return;
    throw new IoliteError("IOLITE_ORM_TRANSACTION_ABORTED", "The database gave up this transaction after an error.", {
      hint: "To catch a database error and go on, put the statement in a nested db.transaction().",
      cause: this.#failure.cause,
    });
  }

  #ended(): void {
    this.depth--;
    this.invisible = this.parent?.invisible ?? false;
  }

  /** A session with no savepoint of its own shares the fate of the one around it. */
  #spoil(cause: unknown): void {
    this.#failure ??= { cause };
    if (this.parent?.depth === this.depth) this.parent.#spoil(cause);
  }

  async #send(sql: string): Promise<void> {
    await this.link.execute(sql, []);
  }
}
