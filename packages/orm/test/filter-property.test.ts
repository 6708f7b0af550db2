import { describeDatabases } from "@iolite/test-servers";
import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { fields, model } from "../src/index.ts";
import { fieldValues, filters, matches, orders, RELATIONS, sorted } from "./filter-model.ts";
import { useRegistry } from "./registries.ts";

const { seed } = fc.readConfigureGlobal();

const common = {
  word: fields.char({ maxLength: 10, null: true, blank: true }),
  count: fields.integer({ null: true }),
  price: fields.decimal({ maxDigits: 6, decimalPlaces: 2, null: true }),
  wide: fields.decimal({ maxDigits: 22, decimalPlaces: 2, null: true }),
  big: fields.bigInteger({ null: true }),
  flag: fields.boolean({ null: true }),
  day: fields.date({ null: true }),
  at: fields.dateTime({ null: true }),
};
const Shelf = model("Shelf", common);
const Label = model("Label", common);
const Item = model("Item", {
  ...common,
  shelf: fields.foreignKey(Shelf, { null: true, relatedName: "items" }),
  parent: fields.foreignKey("self", { null: true, relatedName: "children" }),
  labels: fields.manyToMany(Label, { relatedName: "items" }),
  touched: fields.boolean({ default: false }),
});

const numbered = async (numRuns, offset) =>
  (await fc.sample(fieldValues, { numRuns, seed: seed + offset })).map((row, index) => ({ ...row, id: index + 1 }));
const stored = {
  Shelf: await numbered(8, 1),
  Label: await numbered(8, 2),
  Item: (await numbered(50, 3)).map((row) => ({
    ...row,
    shelfId: row.id % 7 || null,
    parentId: row.id % 3 === 0 ? row.id / 3 : null,
    labels: [1, 2, 3, 4, 5, 6].filter((label) => (row.id + 1) % (label + 1) === 0),
  })),
};

const memory = structuredClone(stored);
for (const shelf of memory.Shelf) shelf.items = memory.Item.filter((item) => item.shelfId === shelf.id);
for (const label of memory.Label) label.items = memory.Item.filter((item) => item.labels.includes(label.id));
for (const item of memory.Item) {
  item.shelf = memory.Shelf.filter(({ id }) => id === item.shelfId);
  item.parent = memory.Item.filter(({ id }) => id === item.parentId);
  item.children = memory.Item.filter(({ parentId }) => parentId === item.id);
  item.labels = memory.Label.filter(({ id }) => item.labels.includes(id));
}

const ids = (rows) => rows.map(({ id }) => id);
const terms = (order) => order.map(([name, descending]) => (descending ? `-${name}` : name));
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { numRuns });

describeDatabases("random queries equal an in-memory model", ({ createDatabase }) => {
  const { db } = useRegistry(createDatabase, { Shelf, Label, Item }, { keepRows: true });
  beforeAll(async () => {
    for (const [name, rows] of Object.entries(stored)) await db.query(name).bulkCreate(rows);
  });

  test("filter keeps the model's rows, and exclude the rest", async () => {
    const cases = fc.oneof(...Object.keys(RELATIONS).map((name) => fc.tuple(fc.constant(name), filters(name))));
    let partial = 0;
    await check(400, cases, async ([name, filter]) => {
      const kept = memory[name].filter((row) => matches(row, filter));
      const query = db.query(name).orderBy("id");
      expect(await query.filter(filter).pluck("id")).toEqual(ids(kept));
      expect(await query.exclude(filter).count()).toBe(memory[name].length - kept.length);
      if (kept.length > 0 && kept.length < memory[name].length) partial++;
    });
    expect(partial).toBeGreaterThan(150);
  });

  test("an order gives the same rows by slice, by cursor and by batch", () =>
    check(60, filters("Item", 1), orders, fc.integer({ min: 4, max: 20 }), async (filter, order, size) => {
      const expected = ids(
        sorted(
          memory.Item.filter((row) => matches(row, filter)),
          order,
        ),
      );
      const query = db.Item.filter(filter).orderBy(...terms(order));
      expect(await query.offset(2).limit(size).pluck("id")).toEqual(expected.slice(2, size + 2));
      expect((await query.last())?.id).toBe(expected.at(-1));
      expect(ids(await Array.fromAsync(query.iterate({ batchSize: size })))).toEqual(expected);
      const paged = [];
      let after = null;
      do {
        const page = await query.only("id").cursorPage({ after, size });
        paged.push(...page.items);
        after = page.next;
      } while (after);
      expect(ids(paged)).toEqual(expected);
    }));

  test("with and withCount give each parent its own rows", () =>
    check(40, fc.constantFrom("Shelf", "Label"), filters("Item", 2), orders, async (name, filter, order) => {
      const parents = await db
        .query(name)
        .with({
          items: (items) =>
            items
              .filter(filter)
              .orderBy(...terms(order))
              .limit(3),
        })
        .withCount({ items: filter })
        .orderBy("id")
        .all();
      const expected = memory[name].map(({ items }) =>
        sorted(
          items.filter((row) => matches(row, filter)),
          order,
        ),
      );
      expect(parents.map(({ items, itemsCount }) => [ids(items), itemsCount])).toEqual(
        expected.map((items) => [ids(items).slice(0, 3), items.length]),
      );
    }));

  test("an update reaches the rows that the filter keeps", () =>
    check(40, filters("Item"), async (filter) => {
      const update = async () => {
        await db.Item.filter(filter)
          .everyRow()
          .update({ touched: true, word: "a", count: { increment: 1 } });
        return db.Item.filter({ touched: true }).orderBy("id").pluck("id");
      };
      expect(await db.transaction(update, { rollback: true })).toEqual(
        ids(memory.Item.filter((row) => matches(row, filter))),
      );
    }));
});
