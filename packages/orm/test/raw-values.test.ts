import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { fields, InvalidRow, model } from "../src/index.ts";
import { failure, useRegistry } from "./registries.ts";

const Host = model("Host", { name: fields.text(), address: fields.raw({ sql: "inet", primaryKey: true }) });

describeDatabases(
  "a raw field",
  ({ createDatabase }) => {
    const { db } = useRegistry(createDatabase, { Host });
    const good = { name: "good", address: "10.0.0.1" };

    test.each(
      Object.entries({
        get: (address) => db.Host.get(address),
        in: (address) => db.Host.filter({ name: "good", address: { in: [good.address, address] } }).count(),
        bulkCreate: (address) =>
          db.Host.bulkCreate([
            { name: "a", address: "10.0.0.2" },
            { name: "b", address },
          ]),
        update: (address) => db.Host.filter(good).update({ address }),
        bulkUpdate: (address) => db.Host.bulkUpdate([{ name: "b", address }], ["name"]),
        delete: (address) => db.transaction(() => db.Host.filter({ address }).delete()),
      }),
    )("%s refuses a malformed value as a 422 that does not repeat it", async (_, use) => {
      await db.Host.create(good);
      for (const address of ["nonsense", "non\0sense"]) {
        const error = await failure(use(address));
        expect(error).toBeInstanceOf(InvalidRow);
        expect(error.fields).toEqual({ address: ["Expected a value of the column's type."] });
      }
      expect(await db.Host.all()).toEqual([good]);
    });
  },
  ["postgres"],
);
