import { assertKnownOptions, IoliteError } from "@iolite/types";
import type { Collection, Db, Document, MongoClient, WithId } from "mongodb";
import { DuplicateUserError, InvalidUserError, invalidOption } from "../errors.ts";
import type { BaseUser } from "../user.ts";
import type { Family, FamilyStore, UserStore } from "./store.ts";

export interface MongoStoreOptions {
  /** The users' collection. The default is `users`. */
  readonly users?: string;
  /** The collection for refresh tokens. The default is `refresh_families`. */
  readonly families?: string;
}

/** A user whose `id` is the 24 hexadecimal digits of its `ObjectId`. */
export type MongoUser<Extra = object> = BaseUser & { id: string } & Extra;

export interface MongoUserStore<Extra = object> extends UserStore<MongoUser<Extra>, Extra> {
  readonly families: FamilyStore;
  /** Connects and makes the indexes now. Without it, the first call does. */
  connect(): Promise<void>;
  /** Closes the connection, if the store opened it. */
  close(): Promise<void>;
}

type FamilyDocument = Omit<Family, "id"> & { _id: string; _format: number };

interface Connection {
  readonly users: Collection;
  readonly families: Collection<FamilyDocument>;
  readonly ObjectId: typeof import("mongodb").ObjectId;
  readonly client: MongoClient | undefined;
}

const FORMAT = 1;
const DUPLICATE_KEY = 11_000;
/** Given a URL with none, the driver quietly uses the database `test`. */
const URL_WITH_DATABASE = /^mongodb(?:\+srv)?:\/\/[^/]+\/[^?]/;

/**
 * Keeps users and refresh tokens in MongoDB, given a URL that names the database or a `Db` of your own.
 *
 * @example mongoUserStore<{ bio?: string }>("mongodb://localhost/app")
 */
export function mongoUserStore<Extra = object>(source: string | Db, options?: MongoStoreOptions): MongoUserStore<Extra>;
export function mongoUserStore(source: string | Db, options: MongoStoreOptions = {}): MongoUserStore {
  assertKnownOptions(options, ["users", "families"], "mongoUserStore()");
  if (typeof source === "string" ? !URL_WITH_DATABASE.test(source) : typeof source?.collection !== "function") {
    throw invalidOption(
      "mongoUserStore() has no database.",
      "Give a URL that names one, such as mongodb://localhost/app, or the driver's client.db().",
    );
  }
  let opening: Promise<Connection> | undefined;
  const connection = () => {
    opening ??= open(source, options).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  };

  return {
    async create(values) {
      const { users, ObjectId } = await connection();
      const document = { ...plainFields(values), _id: new ObjectId(), _format: FORMAT };
      await users.insertOne(document).catch(rethrowDuplicate);
      return toUser(document);
    },
    async find(field, value) {
      const { users, ObjectId } = await connection();
      if (field === "id" && !/^[\da-f]{24}$/.test(value)) return undefined;
      // With $eq, a value can never be read as an operator.
      const found = await users.findOne(field === "id" ? { _id: new ObjectId(value) } : { [field]: { $eq: value } });
      return found ? toUser(found) : undefined;
    },
    async update(id, changes, ifPassword) {
      const { users, ObjectId } = await connection();
      const filter = { _id: new ObjectId(id), ...(ifPassword !== undefined && { password: ifPassword }) };
      const updated = await users
        .findOneAndUpdate(filter, { $set: { ...plainFields(changes), _format: FORMAT } }, { returnDocument: "after" })
        .catch(rethrowDuplicate);
      return updated ? toUser(updated) : undefined;
    },
    families: familyStore(async () => (await connection()).families),
    async connect() {
      await connection();
    },
    async close() {
      const closing = opening;
      opening = undefined;
      await (await closing?.catch(() => undefined))?.client?.close();
    },
  };
}

async function open(source: string | Db, options: MongoStoreOptions): Promise<Connection> {
  const { MongoClient, ObjectId } = await import("mongodb").catch((cause: unknown) => {
    throw new IoliteError("IOLITE_AUTH_DRIVER_MISSING", "mongoUserStore() needs the mongodb package.", {
      hint: "Run: npm install mongodb",
      cause,
    });
  });
  const db = typeof source === "string" ? new MongoClient(source).db() : source;
  const client = db === source ? undefined : db.client;
  // A secondary may not have heard of a new password yet.
  const users = db.collection(options.users ?? "users", { readPreference: "primary" });
  const families = db.collection<FamilyDocument>(options.families ?? "refresh_families");
  try {
    // Nothing is written before the unique indexes exist, since they alone settle a race.
    await users.createIndexes([
      { key: { username: 1 }, unique: true },
      { key: { email: 1 }, unique: true },
    ]);
    await families.createIndexes([{ key: { userId: 1 } }, { key: { expiresAt: 1 }, expireAfterSeconds: 0 }]);
  } catch (error) {
    await client?.close();
    throw error;
  }
  return { users, families, ObjectId, client };
}

function familyStore(collection: () => Promise<Collection<FamilyDocument>>): FamilyStore {
  return {
    async add({ id, ...rest }) {
      await (await collection()).insertOne({ ...rest, _id: id, _format: FORMAT });
    },
    async rotate({ id, tokenId, expiresAt }, usedTokenId) {
      const filter = { _id: id, tokenId: usedTokenId };
      return (await (await collection()).updateOne(filter, { $set: { tokenId, expiresAt } })).matchedCount === 1;
    },
    async revoke(id) {
      await (await collection()).deleteOne({ _id: id });
    },
    async revokeAll(userId) {
      await (await collection()).deleteMany({ userId });
    },
  };
}

/** Refuses the names that MongoDB would take for a key, an operator or a path into another field. */
function plainFields(values: object): Document {
  const odd = Object.keys(values).filter((name) => /^[_$]|\./.test(name));
  if (odd.length === 0) return values;
  throw new InvalidUserError(odd.map((name) => ({ loc: [name], type: "unknown_key", msg: "Not a field's name." })));
}

function toUser({ _id, _format, password, ...fields }: WithId<Document>): MongoUser {
  // The collection holds what `create` was given.
  const user = { ...fields, id: _id.toHexString() } as MongoUser;
  return Object.defineProperty(user, "password", { value: password, writable: true });
}

function rethrowDuplicate(error: unknown): never {
  const { code, keyPattern = {} }: { code?: unknown; keyPattern?: object } = Object(error);
  const field = (["username", "email"] as const).find((name) => name in keyPattern);
  throw code === DUPLICATE_KEY && field ? new DuplicateUserError([field], error) : error;
}
