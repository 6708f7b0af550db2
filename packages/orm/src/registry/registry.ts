import { AsyncLocalStorage } from "node:async_hooks";
import { ormSettings } from "@iolite/orm-settings";
import { assertKnownOptions, IoliteError, type MaybePromise } from "@iolite/types";
import type { Kysely } from "kysely";
import { Database, type TransactionOptions } from "../connection/database.ts";
import type { AnyTables } from "../connection/kysely-dialect.ts";
import type { DatabaseOptions } from "../connection/options.ts";
import type { Table } from "../ddl/table.ts";
import { invalidArgument } from "../errors.ts";
import { Automigration } from "../migrations/automigrate.ts";
import type { Hooks } from "../model/hooks.ts";
import type { ModelInfo } from "../model/info.ts";
import { type AnyModel, invalidModel, type Model } from "../model/model.ts";
import { parseOrder } from "../query/order.ts";
import { AnyQuery } from "../query/query.ts";
import { checkedSchema, schemasUnsupported } from "../query/site.ts";
import { initialState, type Runtime } from "../query/state.ts";
import { DEFAULT_DATABASE, resolveModels } from "./resolve-models.ts";
import { tableOf } from "./tables.ts";

/** A URL, a URL with options, or an open database, which the registry will use and leave open. */
export type DatabaseSource = string | DatabaseOptions | Database;

export interface RegistryOptions<Models = Readonly<Record<string, AnyModel>>> {
  readonly database: DatabaseSource;
  /** Each becomes a query on the registry, under its key. Abstract models are passed over. */
  readonly models: Models;
  /** More databases by name, for a model's `database` option and a query's `using()`. */
  readonly databases?: Readonly<Record<string, DatabaseSource>>;
  /** The PostgreSQL schema of the tables, while no tenant's is active. */
  readonly schema?: string;
  /** Runs the pending migrations in `connect()` or before the first query, unless the `allowAutomigrations` setting is off. */
  readonly automigrate?: boolean;
}

/** Picks one of a registry's databases. */
export interface OnDatabase {
  /** The default is the main one. */
  readonly database?: string;
}

const tenants = new AsyncLocalStorage<ReadonlyMap<RegistryCore, string>>();

/** A registry as code that knows no model in particular sees it. Every typed registry is one. */
export interface AnyRegistry extends Omit<RegistryCore, "kysely"> {}

/** Models with their databases. `createRegistry` gives it the types of its queries. */
export class RegistryCore {
  /** By model name, generated through models included. */
  readonly models: Readonly<Record<string, ModelInfo>>;
  readonly databaseNames: readonly string[];
  readonly schema: string | undefined;
  readonly #databases = new Map<string, Database>();
  readonly #owned: Database[] = [];
  readonly #runtime: Runtime;
  readonly #automigration: Automigration | undefined;

  constructor(options: RegistryOptions) {
    assertKnownOptions(options, ["database", "models", "databases", "schema", "automigrate"], "createRegistry()");
    if (options.databases?.[DEFAULT_DATABASE]) throw invalidArgument(`The main database is the one named "default".`);
    for (const [name, source] of Object.entries({ [DEFAULT_DATABASE]: options.database, ...options.databases })) {
      const database = source instanceof Database ? source : new Database(source);
      if (database !== source) this.#owned.push(database);
      this.#databases.set(name, database);
    }
    this.databaseNames = [...this.#databases.keys()];
    this.schema = options.schema === undefined ? undefined : checkedSchema(options.schema);

    const declared = Object.entries(options.models).filter(([key, model]) => {
      if (model?.kind !== "model") throw invalidModel(key, "was not made by model()");
      return !model.abstract;
    });
    // Whatever its type says, a model's fields are fields: model() saw to that.
    const models = resolveModels(
      declared.map(([, model]) => model as Model),
      ormSettings.manyToManyRelation,
    );
    const hooks = new Map<ModelInfo, readonly Hooks[]>();
    for (const model of models.values()) {
      this.database(model.database);
      parseOrder(model, model.definition.ordering);
      // They were typed against this model's rows.
      hooks.set(model, model.definition.hooks as readonly Hooks[]);
    }
    this.models = Object.assign(Object.create(null), Object.fromEntries(models));
    this.#runtime = {
      models,
      hooks,
      schema: this.schema,
      tenant: () => this.#tenant(),
      database: (name) => this.database(name),
    };
    for (const [key, model] of declared) {
      if (key in this) throw invalidModel(model.name, `needs another key in the registry, which has its own "${key}"`);
      Object.defineProperty(this, key, { value: this.query(model.name), enumerable: true });
    }
    if (options.automigrate) this.#automigration = new Automigration(this);
  }

  /** Kysely on the main database, for raw work. It joins the open transaction, and follows the active schema. */
  get kysely(): Kysely<AnyTables> {
    const database = this.database();
    const schema = this.#activeSchema(database);
    return schema === undefined ? database.kysely : database.kysely.withSchema(schema);
  }

  /** Opens every database now, so that a wrong URL stops the start. Without it, the first query connects. */
  async connect(): Promise<void> {
    for (const database of this.#databases.values()) await database.connect();
    await this.#automigration?.run();
  }

  /** Waits for transactions under way, then closes every connection. */
  async disconnect(): Promise<void> {
    this.#automigration?.reset();
    await Promise.all(this.#owned.map((database) => database.close()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.disconnect();
  }

  /** A loosely typed query on any model, by its name. */
  query(model: string): AnyQuery {
    const info = this.#runtime.models.get(model);
    if (info) return new AnyQuery(initialState(this.#runtime, info));
    throw new IoliteError("IOLITE_ORM_MODEL_UNKNOWN", `The registry has no model ${JSON.stringify(model)}.`, {
      hint: `It has ${Object.keys(this.models).join(", ")}.`,
    });
  }

  database(name: string = DEFAULT_DATABASE): Database {
    const database = this.#databases.get(name);
    if (database) return database;
    throw new IoliteError("IOLITE_ORM_DATABASE_UNKNOWN", `The registry has no database ${JSON.stringify(name)}.`, {
      hint: `It has ${this.databaseNames.join(", ")}.`,
    });
  }

  /** The tables of the models that live in one database, as plain data. */
  tables(database: string = DEFAULT_DATABASE): Table[] {
    this.database(database);
    return Object.values(this.models)
      .filter((model) => model.database === database)
      .map(tableOf);
  }

  /**
   * Creates the tables that do not exist, in the active schema; it alters none. With a `database` that no model names,
   * such as a shard, it creates the main database's tables there.
   */
  createAll(options: OnDatabase = {}): Promise<void> {
    return this.#changeSchema("createTables", options);
  }

  /** Drops the models' tables with all their rows. Under `withSchema`, the tables that tenants share are kept. */
  dropAll(options: OnDatabase = {}): Promise<void> {
    return this.#changeSchema("dropTables", options);
  }

  /** Runs a function in a transaction, which every query inside it joins. Inside another, it is a savepoint. */
  async transaction<Result>(
    work: () => MaybePromise<Result>,
    options: TransactionOptions & OnDatabase = {},
  ): Promise<Result> {
    const { database, ...rest } = options;
    return this.database(database).transaction(work, rest);
  }

  /** Runs a step once the outermost transaction has committed, or now if none is open. A rollback drops it. */
  afterCommit(step: () => unknown, { database }: OnDatabase = {}): Promise<void> {
    return this.database(database).afterCommit(step);
  }

  /** Runs a function whose queries stay out of the open transactions. */
  outsideTransaction<Result>(work: () => Result): Result {
    return [...this.#databases.values()].reduce((inner, each) => () => each.outsideTransaction(inner), work)();
  }

  /** For a test: holds all queries, from any request, in transactions until the returned function rolls them back. */
  async forceRollback(): Promise<() => Promise<void>> {
    const endings: (() => Promise<void>)[] = [];
    for (const database of new Set(this.#databases.values())) endings.push(await database.forceRollback());
    return async () => {
      for (const end of endings) await end();
    };
  }

  /** Runs a function whose queries go to one PostgreSQL schema, such as a tenant's. */
  withSchema<Result>(schema: string, work: () => Result): Result {
    return tenants.run(new Map(tenants.getStore()).set(this, checkedSchema(schema)), work);
  }

  #tenant(): string | undefined {
    return tenants.getStore()?.get(this);
  }

  #activeSchema({ dialect }: Database): string | undefined {
    if (dialect === "postgres") return this.#tenant() ?? this.schema;
    if (this.#tenant() !== undefined) throw schemasUnsupported();
  }

  async #changeSchema(change: "createTables" | "dropTables", options: OnDatabase): Promise<void> {
    assertKnownOptions(options, ["database"], change === "createTables" ? "createAll()" : "dropAll()");
    const ddl = await import("../ddl/create-tables.ts");
    const isTenant = this.#tenant() !== undefined;
    for (const name of options.database === undefined ? this.databaseNames : [options.database]) {
      const database = this.database(name);
      const own = this.tables(name);
      const all = own.length === 0 && options.database !== undefined ? this.tables() : own;
      const keepsShared = isTenant && (change === "dropTables" || database.dialect !== "postgres");
      const tables = keepsShared ? all.filter((table) => table.schema === undefined) : all;
      if (tables.length === 0) continue;
      if (database.holdsConnection) {
        // MariaDB would commit the transaction, and SQLite could not turn its foreign keys off.
        throw invalidArgument("Tables cannot be created or dropped inside a transaction or forceRollback().");
      }
      const schema = this.#activeSchema(database);
      await database.pin((session) => ddl[change](session, tables, { schema }));
    }
  }
}
