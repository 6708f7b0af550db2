import { type AnyQuery, type ColumnInfo, type ModelInfo, type NewRow, RowNotFound, UniqueViolation } from "@iolite/orm";
import { IoliteError } from "@iolite/types";
import { DuplicateUserError } from "../errors.ts";
import type { BaseUser } from "../user.ts";
import { AbstractUser, RefreshFamily } from "./models.ts";
import type { Family, FamilyStore, UserStore } from "./store.ts";

/** A registry's query whose rows have this shape. */
interface QueryOf<Shape> {
  readonly "~row": Shape;
  readonly model: ModelInfo;
}

const SWEEP_INTERVAL_MS = 3_600_000;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const INTEGER_BITS: Readonly<Record<string, number>> = { smallInteger: 16, integer: 32, id: 54, bigInteger: 64 };

/**
 * Keeps users in a model that extends `AbstractUser`, and refresh tokens in `RefreshFamily`.
 *
 * @example ormUserStore(db.User, db.RefreshFamily)
 */
export function ormUserStore<Users extends QueryOf<BaseUser>>(
  users: Users,
  families?: QueryOf<Family>,
): UserStore<Users["~row"], Omit<NewRow<Users>, keyof BaseUser>>;
/** The same for queries whose model the compiler does not know, as from `db.query("User")`. */
export function ormUserStore(users: AnyQuery, families?: AnyQuery): UserStore;
export function ormUserStore(users: object, families?: object): UserStore {
  const query = queryOn(users, AbstractUser, "db.User, for a model that extends AbstractUser and has an id");
  const key = query.model.columnsByName.get("id") as ColumnInfo;
  // `queryOn` has seen that the model has a user's columns.
  const asUser = (row: unknown) => row as BaseUser;
  return {
    create: (values) => query.create({ ...values }).then(asUser, rethrowDuplicate),
    async find(field, text) {
      const value = field === "id" ? keyFrom(text, key) : text;
      // PostgreSQL has no way to hold a NUL, or to be asked for one.
      if (value === undefined || /[\0\p{Cs}]/u.test(text)) return undefined;
      return asUser((await query.getOrNull({ [field]: value })) ?? undefined);
    },
    update(id, changes, ifPassword) {
      const target = query.filter(ifPassword === undefined ? { id } : { id, password: ifPassword });
      return target
        .updateOne(changes)
        .then(asUser, (error) => (error instanceof RowNotFound ? undefined : rethrowDuplicate(error)));
    },
    families: families && familyStore(queryOn(families, RefreshFamily, "db.RefreshFamily second")),
  };
}

/** Tells whether a registry's model can hold users. */
export function isUserModel(model: ModelInfo): boolean {
  return lacking(model, AbstractUser).length === 0;
}

function lacking(model: ModelInfo | undefined, base: { readonly fields: object }): string[] {
  return [...new Set(["id", ...Object.keys(base.fields)])].filter((name) => !model?.columnsByName?.has(name));
}

function queryOn(given: object, base: { readonly fields: object }, wanted: string): AnyQuery {
  // Every typed query is an `AnyQuery` underneath, and anything else lacks the columns.
  const query = given as AnyQuery;
  const missing = lacking(query?.model, base);
  if (missing.length === 0) return query;
  const problem = query?.model
    ? `${query.model.name}, which has no ${missing.join(", ")}`
    : "something that is no query";
  throw new IoliteError("IOLITE_AUTH_MODEL_INVALID", `ormUserStore() was given ${problem}.`, {
    hint: `Pass ${wanted}.`,
  });
}

function keyFrom(text: string, { kind }: ColumnInfo): string | number | bigint | undefined {
  const bits = INTEGER_BITS[kind];
  if (bits === undefined) return kind !== "uuid" || UUID.test(text) ? text : undefined;
  if (!/^(?:0|[1-9]\d{0,18})$/.test(text) || BigInt(text) >= 2n ** BigInt(bits - 1)) return undefined;
  return kind === "bigInteger" ? BigInt(text) : Number(text);
}

function rethrowDuplicate(error: unknown): never {
  const field = error instanceof UniqueViolation ? error.field : undefined;
  throw field === "username" || field === "email" ? new DuplicateUserError([field], error) : error;
}

function familyStore(query: AnyQuery): FamilyStore {
  let nextSweep = 0;
  return {
    async add(family) {
      if (Date.now() >= nextSweep) {
        nextSweep = Date.now() + SWEEP_INTERVAL_MS;
        await query.filter({ expiresAt: { lt: new Date() } }).delete();
      }
      await query.create({ ...family });
    },
    async rotate({ id, tokenId, expiresAt }, usedTokenId) {
      return (await query.filter({ id, tokenId: usedTokenId }).update({ tokenId, expiresAt })) === 1;
    },
    async revoke(id) {
      await query.filter({ id }).delete();
    },
    async revokeAll(userId) {
      await query.filter({ userId }).delete();
    },
  };
}
