import { HttpError } from "@iolite/types";
import { expect, test } from "vitest";
import { anyOf, isAdminUser, isAuthenticatedOrReadOnly, isGranted, not, permission } from "./index.ts";

const book = { phase: "dependency", plan: () => () => expect.unreachable() };
const isOwner = permission("isOwner", { inputs: { book } }, ({ book }, { user }) => book.owner === user);
const rejecting = (error) => permission("rejecting", () => Promise.reject(error));

test("a permission is asked about a user and the inputs' values", async () => {
  const mayEdit = anyOf(isAdminUser, isOwner);
  expect(await isGranted(mayEdit, { user: { isStaff: true } })).toBe(true);
  expect(await isGranted(mayEdit, { user: "ada", inputs: { book: { owner: "ada" } } })).toBe(true);
  expect(await isGranted(mayEdit, { user: "bob", inputs: { book: { owner: "ada" } } })).toBe(false);
});

test("it counts as a write unless a method says otherwise", async () => {
  expect(await isGranted(isAuthenticatedOrReadOnly)).toBe(false);
  expect(await isGranted(isAuthenticatedOrReadOnly, { method: "get" })).toBe(true);
});

test("a thrown refusal is false, and any other error rejects", async () => {
  expect(await isGranted(anyOf(rejecting(new HttpError(401)), isAdminUser))).toBe(false);
  await expect(isGranted(not(rejecting(new Error("down"))))).rejects.toThrow("down");
});

test("a check that needs more than it was given is a clear error", async () => {
  await expect(isGranted(isOwner)).rejects.toThrow(/NEEDS_REQUEST.*the input "book"/);
  const byHeader = permission("byHeader", (_, request) => request.headers.has("x-key"));
  await expect(isGranted(not(byHeader))).rejects.toThrow(/NEEDS_REQUEST.*request\.headers/);
});
