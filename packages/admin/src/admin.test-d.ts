import { AbstractUser, createAccounts, ormUserStore } from "@iolite/auth";
import { createApp } from "@iolite/core";
import { createRegistry, fields, model } from "@iolite/orm";
import { test } from "vitest";
import { admin, isSuperuser } from "./index.ts";

test("admin() takes a typed registry, and accounts whose users have fields of their own", () => {
  const User = model("User", { team: fields.text() }, { extends: [AbstractUser] });
  const db = createRegistry({ database: "sqlite::memory:", models: { User } });
  const accounts = createAccounts({ store: ormUserStore(db.User) });
  createApp({ routes: [admin({ db, accounts, models: { User: { permissions: { view: isSuperuser } } } })] });
  // @ts-expect-error There is no such action.
  admin({ db, models: { User: { permissions: { edit: isSuperuser } } } });
});
