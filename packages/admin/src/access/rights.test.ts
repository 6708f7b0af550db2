import { AbstractUser } from "@iolite/auth";
import { dependency } from "@iolite/di";
import { fields, model } from "@iolite/orm";
import { allowAny, denyAll, permission } from "@iolite/permissions";
import { describe, expect, test } from "vitest";
import { addBook, openAdmin, PASSWORD } from "../../test/harness.ts";
import { library } from "../../test/library.ts";
import { isSuperuser } from "../index.ts";

describe("a model's permissions", () => {
  test("hide what may not be viewed, also from other models' pages", async () => {
    const { db, as, root } = await openAdmin({ models: { Author: { permissions: isSuperuser }, Tag: false } });
    await addBook(db, { tags: [await db.Tag.create({ name: "Gothic" })] });
    const clerk = await as("clerk");
    for (const path of ["", "/book", "/book?is.author=1", "/book/1/edit", "/book/new", "/book/1/delete"]) {
      const page = await clerk.open(`/admin${path}`);
      expect(page.status).toBe(200);
      expect(page.html).not.toMatch(/Shelley|Gothic|admin\/author|admin\/tag/);
    }
    for (const path of ["/author", "/author/new", "/author/1/edit", "/author/1/delete", "/book/options?field=author"]) {
      expect((await clerk.open(`/admin${path}`)).status).toBe(403);
    }
    expect((await root.open("/admin/author")).status).toBe(200);
    expect((await root.open("/admin/tag")).status).toBe(404);
  });

  test("refuse each write on its own, a superuser's too", async () => {
    const { db, root } = await openAdmin({
      models: { Book: { permissions: { add: denyAll, change: denyAll, delete: denyAll } } },
    });
    const book = await addBook(db);
    const page = await root.open("/admin/book/1/edit");
    expect(page.main).not.toMatch(/<input|Delete/);
    for (const path of ["/admin/book/new", "/admin/book/1/edit", "/admin/book/1/delete"]) {
      expect((await page.submit({ title: "Other", price: "1", author: "1" }, path)).status).toBe(403);
    }
    expect(await db.Book.all()).toEqual([book]);
  });

  test("see the user and their own inputs", async () => {
    const editors = dependency("editors", () => ["clerk"]);
    const isEditor = permission("isEditor", { inputs: { editors } }, ({ editors }, { user }) =>
      editors.includes(user.username),
    );
    const { as, root } = await openAdmin({ models: { Tag: { permissions: { add: isEditor } } } });
    expect((await (await as("clerk")).open("/admin/tag/new")).status).toBe(200);
    expect((await root.open("/admin/tag/new")).status).toBe(403);
  });

  test("readOnly, exclude and superuserOnly hold against a form that sends the fields anyway", async () => {
    const { db, as } = await openAdmin({
      models: { Book: { readOnly: ["price", "tags"], exclude: ["summary"], superuserOnly: ["status"] } },
    });
    const book = await addBook(db, { summary: "Unseen" });
    const tag = await db.Tag.create({ name: "Gothic" });
    const page = await (await as("clerk")).open("/admin/book/1/edit");
    expect(page.html).not.toContain("Unseen");
    await page.submit({ title: "Mathilda", id: "7", price: "1", summary: "x", status: "print", tags: `${tag.id}` });
    expect(await db.Book.with({ tags: true }).get()).toEqual({ ...book, title: "Mathilda", tags: [] });
  });
});

describe("staff who are not superusers", () => {
  const raised = { isStaff: "true", isSuperuser: "true", level: "9", roles: "1" };
  const ordinary = { isStaff: false, isSuperuser: false, level: 0, roles: [] };

  test("write no user unless they are allowed to", async () => {
    const page = await (await (await openAdmin()).as("clerk")).open("/admin/user/3/edit");
    for (const path of ["/admin/user/new", "/admin/user/3/edit", "/admin/user/3/delete"]) {
      expect((await page.submit({}, path)).status).toBe(403);
    }
  });

  test("when allowed, give no rights and take over no account", async () => {
    const { db, as, users } = await openAdmin({ models: { User: { permissions: allowAny } } });
    await db.Role.create({ name: "Owner" });
    const clerk = await as("clerk");
    await clerk.submit("/admin/user/new", { username: "new", email: "new@example.com", password: PASSWORD, ...raised });
    await clerk.submit("/admin/user/3/edit", {
      firstName: "Rea",
      email: "x@example.com",
      password: "taken over",
      ...raised,
    });
    expect(await db.User.with({ roles: true }).get({ username: "new" })).toMatchObject(ordinary);
    const reader = await db.User.with({ roles: true }).get(3);
    expect(reader).toMatchObject({ ...ordinary, firstName: "Rea", email: users.reader.email });
    expect(reader.password).toBe(users.reader.password);
    for (const path of ["1/edit", "2/edit", "1/delete"]) {
      expect((await clerk.submit(`/admin/user/${path}`, { firstName: "x", ...raised })).status).toBe(403);
    }
  });

  test("cannot join a group from its side, or delete a colleague by a cascade", async () => {
    const Office = model("Office", { name: fields.text(), heads: fields.manyToMany("User", { relatedName: "led" }) });
    const Team = model("Team", { members: fields.manyToMany("User", { through: "Seat" }) });
    const User = model(
      "User",
      { office: fields.foreignKey(Office, { null: true, onDelete: "cascade" }) },
      { extends: [AbstractUser] },
    );
    const Seat = model("Seat", { team: fields.foreignKey(Team), user: fields.foreignKey(User) });
    const { db, as, root } = await openAdmin({
      registry: { User, Office, Team, Seat },
      models: { User: { permissions: allowAny } },
    });
    const office = await db.Office.create({ name: "North" });
    await db.User.filter({ username: "root" }).update({ office });
    const clerk = await as("clerk");
    await clerk.submit("/admin/office/1/edit", { heads: "2" });
    expect(await db.Office.related(office, "heads").count()).toBe(0);
    expect((await clerk.open("/admin/seat/new")).status).toBe(403);
    expect((await clerk.submit("/admin/office/1/delete")).text).toContain("staff accounts");
    expect((await root.submit("/admin/office/1/delete")).text).toContain("your own account");
    expect(await db.User.count()).toBe(3);
  });

  test("cannot empty a field of a staff account by deleting what it points at", async () => {
    const Limit = model("Limit", { name: fields.text() });
    const limit = fields.foreignKey(Limit, { null: true, onDelete: "setNull" });
    const User = model("User", { limit }, { extends: [AbstractUser] });
    const { db, as, root } = await openAdmin({ registry: { User, Limit } });
    for (const username of ["clerk", "reader"]) {
      await db.User.filter({ username }).update({ limit: await db.Limit.create({ name: username }) });
    }
    const clerk = await as("clerk");
    expect((await clerk.submit("/admin/limit/1/delete")).status).toBe(403);
    await clerk.submit("/admin/limit/2/delete");
    expect(await db.Limit.pluck("name")).toEqual(["clerk"]);
    await root.submit("/admin/limit/1/delete");
    expect(await db.Limit.count()).toBe(0);
  });
});

describe("a superuser", () => {
  test("adds and promotes users, by the rules of the accounts", async () => {
    const { db, root, as } = await openAdmin();
    await db.Role.create({ name: "Owner" });
    const add = (values) =>
      root.submit("/admin/user/new", { username: "new", email: "new@example.com", password: PASSWORD, ...values });
    expect((await add({ email: "ROOT@example.com" })).errors.email).toBe("Already taken.");
    expect((await add({ password: "short" })).errors.password).toBe("Expected at least 8 characters.");
    await add({ isStaff: "true", level: "3", roles: "1" });
    expect(await db.User.with({ roles: true }).get({ username: "new" })).toMatchObject({
      level: 3,
      roles: [{ name: "Owner" }],
    });
    await root.submit("/admin/user/3/edit", { isStaff: "true" });
    for (const name of ["new", "reader"]) expect((await (await as(name)).open("/admin")).path).toBe("/admin");
  });

  test("revokes a user's refresh tokens by setting their password, and never sees a hash", async () => {
    const { db, root, users } = await openAdmin({ accounts: undefined, registry: library });
    await db.RefreshFamily.create({
      id: crypto.randomUUID(),
      tokenId: crypto.randomUUID(),
      userId: "3",
      expiresAt: new Date(),
    });
    const page = await root.open("/admin/user/3/edit");
    expect(page.html).not.toContain(users.reader.password);
    await page.submit({ password: "a new password" });
    expect(await db.RefreshFamily.count()).toBe(0);
    expect((await root.open("/admin/refresh-family")).status).toBe(404);
  });

  test("cannot lock themselves out, and stays logged in after a new password", async () => {
    const { db, root } = await openAdmin();
    const off = { isActive: "false", isStaff: "false", isSuperuser: "false" };
    expect((await root.submit("/admin/user/1/edit", { ...off, password: "a new password" })).path).toBe("/admin/user");
    expect((await root.submit("/admin/user/1/delete")).status).toBe(403);
    expect(await db.User.get(1)).toMatchObject({ isActive: true, isStaff: true, isSuperuser: true });
  });
});
