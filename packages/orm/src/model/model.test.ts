import { expect, test } from "vitest";
import { library } from "../../test/library.ts";
import { createRegistry, fields, model, modelRef } from "../index.ts";

const register = (...models) =>
  createRegistry({ database: "sqlite::memory:", models: Object.fromEntries(models.map((each) => [each.name, each])) });
const A = model("A", { code: fields.text() });

test.each([
  ['no option "maxLenght"', () => fields.text({ maxLenght: 3 })],
  ["needs a maxLength", () => fields.char({})],
  ["needs a decimalPlaces", () => fields.decimal({ maxDigits: 2, decimalPlaces: 3 })],
  ["both a primary key and null", () => fields.uuid({ primaryKey: true, null: true })],
  ["only as the primary key", () => fields.integer({ autoIncrement: true })],
  ["multipleOf above 0", () => fields.float({ multipleOf: 0 })],
  ["all strings", () => fields.choice({ choices: ["a", 1] })],
  ["needs null: true", () => fields.foreignKey(A, { onDelete: "setNull" })],
  ["nothing would carry out", () => fields.foreignKey(A, { onDelete: "cascade", noConstraint: true })],
  ["needs a model", () => fields.foreignKey(undefined)],
  ["for its elements", () => fields.pgArray(fields.json())],
  ['no option "tabel"', () => model("B", {}, { tabel: "b" })],
  ['cannot have a field "or"', () => model("B", { or: fields.text() })],
  ["no field builder made", () => model("B", { text: fields.text })],
  ["needs primaryKey: true", () => model("B", { id: fields.text() })],
  ["only a list of abstract models", () => model("B", {}, { extends: [A] })],
  ["is not abstract", () => model("B", { a: A })],
  ["IOLITE_ORM_MODEL_UNKNOWN", () => register(model("B", { a: fields.foreignKey(A) }))],
  [
    "IOLITE_ORM_RELATED_NAME_TAKEN",
    () => register(A, model("B", { x: fields.foreignKey(A), y: fields.foreignKey(A) })),
  ],
  [
    "IOLITE_ORM_RELATED_NAME_TAKEN",
    () => register(A, model("B", { x: fields.foreignKey(A, { relatedName: "code" }) })),
  ],
  ["which is not unique", () => register(A, model("B", { a: fields.foreignKey(A, { toField: "code" }) }))],
  ["needs one foreign key to B", () => register(A, model("B", { as: fields.manyToMany(A, { through: A }) }))],
  ["no foreign key's relatedName", () => register(model("B", { as: fields.refForeignKey(modelRef("as")) }))],
  ["has the same table as A", () => register(A, model("B", {}, { table: "a" }))],
  ["uses a column twice", () => register(model("B", { aB: fields.text(), a_b: fields.text() }))],
  ["has no such column", () => register(model("B", {}, { indexes: [["x"]] }))],
  ["Expected at least 1", () => register(model("B", { n: fields.integer({ minimum: 1, default: 0 }) }))],
  ["IOLITE_ORM_FIELD_UNKNOWN", () => register(model("B", {}, { ordering: ["x"] }))],
  ["IOLITE_ORM_DATABASE_UNKNOWN", () => register(model("B", {}, { database: "x" }))],
  ['has its own "transaction"', () => register(model("transaction", {}))],
])("a mistake is refused where it is made: %s", (message, declare) => {
  expect(declare).toThrow(message);
});

test("a registry tells its models' fields, and their relations both ways", () => {
  const { Author, Book } = register(...Object.values(library)).models;
  expect(Book.columns.map(({ name, kind, required, automatic }) => [name, kind, required, automatic])).toEqual([
    ["id", "id", false, true],
    ["title", "char", true, false],
    ["price", "decimal", false, false],
    ["year", "integer", false, false],
    ["stock", "integer", false, false],
    ["authorId", "id", true, false],
  ]);
  expect(
    [...Author.relations.values()].map(({ name, kind, target, onDelete }) => [name, kind, target.name, onDelete]),
  ).toEqual([
    ["publisher", "foreignKey", "Publisher", "restrict"],
    ["mentor", "foreignKey", "Author", "setNull"],
    ["pupils", "reverseForeignKey", "Author", "setNull"],
    ["profile", "reverseOneToOne", "Profile", "cascade"],
    ["books", "reverseForeignKey", "Book", "cascade"],
  ]);
  expect(Book.referencedBy.map(({ model, onDelete }) => `${model.name} ${onDelete}`)).toEqual([
    "Review restrict",
    "BookTagsThrough cascade",
  ]);
  expect(Author.columnsByName.get("password").secret).toBe(true);
});

test("a model's table is plain data with every option in it", () => {
  const Note = model(
    "StickyNote",
    {
      avatarURL: fields.url({ blank: true, index: true, comment: "Shown." }),
      size: fields.choice({ choices: { Small: 1 }, serverDefault: 1, column: "sz" }),
      a: fields.oneToOne(A, { onUpdate: "cascade" }),
    },
    { uniqueTogether: [{ name: "pair", fields: ["size", "a"] }], comment: "Notes." },
  );
  const name = expect.any(String);
  expect(register(A, Note).tables()[1]).toStrictEqual({
    name: "sticky_note",
    model: "StickyNote",
    comment: "Notes.",
    columns: [
      { name: "id", type: "bigInteger", autoIncrement: true },
      { name: "avatar_url", field: "avatarURL", type: "char", maxLength: 2048, fill: { value: "" }, comment: "Shown." },
      { name: "sz", field: "size", type: "integer", serverDefault: { value: 1 } },
      { name: "a_id", field: "aId", relation: "a", type: "bigInteger" },
    ],
    primaryKey: ["id"],
    indexes: [{ name, columns: ["avatar_url"] }],
    uniques: [
      { name, columns: ["a_id"] },
      { name: "pair", columns: ["sz", "a_id"] },
    ],
    foreignKeys: [
      {
        name,
        columns: ["a_id"],
        references: { table: "a", columns: ["id"] },
        onDelete: "restrict",
        onUpdate: "cascade",
      },
    ],
    checks: [{ name, column: "sz", oneOf: [1] }],
  });
});

test("one model serves two registries, each with its own ways back", () => {
  const withB = register(A, model("B", { a: fields.foreignKey(A) }));
  expect([[...withB.models.A.relations.keys()], [...register(A).models.A.relations.keys()]]).toEqual([["bSet"], []]);
});
