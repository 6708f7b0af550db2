import { createApp, include } from "@iolite/core";
import { createRegistry, fields, model } from "@iolite/orm";
import { createJwt } from "@iolite/security";
import { onTestFinished } from "vitest";
import { AbstractUser, accountRoutes, createAccounts, ormUserStore, RefreshFamily } from "../src/index.ts";

export const User = model("User", { bio: fields.text({ null: true }) }, { extends: [AbstractUser] });
export const SECRET = "a key that only these tests sign with";
export const CHEAP = { cost: 4 };
export const ADA = { username: "ada", email: "ada@example.com", password: "analytical engine" };
export const BOB = { username: "bob", email: "bob@example.com", password: "difference engine" };

/** Accounts on a database that is closed after the test. */
export async function openAccounts({ database = "sqlite::memory:", ...options } = {}) {
  const db = createRegistry({ database, models: { User, RefreshFamily } });
  onTestFinished(() => db.disconnect());
  await db.createAll();
  const store = ormUserStore(db.User, db.RefreshFamily);
  const accounts = createAccounts({ store, jwt: createJwt({ secret: SECRET }), hashing: CHEAP, ...options });
  return { db, store, accounts };
}

/** Calls an app with the ready routes under /auth. A body makes it a POST. */
export function callerOf(accounts, { routes = [], ready = {}, ...options } = {}) {
  const app = createApp({
    routes: [include("/auth", { routes: accountRoutes(accounts, ready) }), ...routes],
    ...options,
  });
  onTestFinished(() => app.stop());
  return async (path, body?, { token, from, headers: given } = {}) => {
    const isJson = body !== undefined && !(body instanceof URLSearchParams);
    const headers = {
      ...(isJson && { "content-type": "application/json" }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...given,
    };
    const init = { method: body === undefined ? "GET" : "POST", headers, body: isJson ? JSON.stringify(body) : body };
    const response = await app.fetch(new Request(`http://localhost${path}`, init), from && { client: { host: from } });
    const text = await response.text();
    const json = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, headers: Object.fromEntries(response.headers), text, json };
  };
}
