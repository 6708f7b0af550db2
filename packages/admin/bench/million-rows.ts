// Times the admin's pages over two tables of 1,000,000 rows. From the repository's root:
//   node --conditions=iolite-source packages/admin/bench/million-rows.ts [sqlite] [postgres]
import { randomBytes } from "node:crypto";
import { AbstractUser, createAccounts, ormUserStore } from "@iolite/auth";
import { createApp } from "@iolite/core";
import { createRegistry, fields, model, sql } from "@iolite/orm";
import { createDatabase } from "@iolite/test-servers/servers";
import { admin } from "../src/index.ts";
import { Visitor } from "../test/visitor.ts";

const ROWS = 1_000_000;
const RUNS = 5;
const PAGES = {
  overview: "",
  "first page": "/order",
  "page 10,000": "/order?page=10000",
  "sorted, with an index": "/order?sort=code",
  "sorted, with no index": "/order?sort=-total",
  "filtered by a relation": "/order?is.customer=777",
  "filtered, no index, half match": "/order?is.paid=true",
  "filtered, no index, none match": "/order?is.status=lost",
  "search, one old row matches": "/order?q=order-123456",
  "search, all match": "/order?q=order",
  "search, some match": "/order?q=7+8",
  "search, none match": "/order?q=nothing",
  "search every row, none match": "/order?q=nothing&all=1",
  "form with a picker": "/order/500000/edit",
  "picker search": "/order/options?field=customer&q=customer+4242",
  "delete page, 500,000 cascade": "/customer/1/delete",
};

const User = model("User", {}, { extends: [AbstractUser] });
const Customer = model("Customer", { name: fields.char({ maxLength: 50, index: true }) });
const Order = model(
  "Order",
  {
    code: fields.char({ maxLength: 50, unique: true }),
    customer: fields.foreignKey(Customer, { onDelete: "cascade" }),
    total: fields.integer(),
    paid: fields.boolean(),
    status: fields.charChoice({ choices: ["open", "lost"], maxLength: 10 }),
  },
  { table: "orders" },
);

async function measure(url: string): Promise<Record<string, number>> {
  const db = createRegistry({ database: url, models: { User, Customer, Order } });
  const app = createApp({ routes: [admin({ db, secret: randomBytes(32).toString("hex") })] });
  try {
    await db.createAll();
    const numbers = sql`with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${sql.lit(ROWS)})`;
    await sql`${numbers} insert into customer (name) select 'Customer ' || n from numbers`.execute(db.kysely);
    await sql`${numbers} insert into orders (code, customer_id, total, paid, status)
      select 'order-' || n, case when n % 2 = 0 then 1 else n end, n % 9973, n % 2 = 0, 'open' from numbers`.execute(
      db.kysely,
    );
    await sql`analyze`.execute(db.kysely);
    const password = randomBytes(12).toString("hex");
    await createAccounts({ store: ormUserStore(db.User) }).createSuperuser({
      username: "root",
      email: "root@example.com",
      password,
    });
    const visitor = new Visitor(app);
    await visitor.logIn("root", password);

    const medians: Record<string, number> = {};
    for (const [name, path] of Object.entries(PAGES)) {
      const times: number[] = [];
      for (let run = 0; run < RUNS; run++) {
        const start = performance.now();
        const page = await visitor.open(`/admin${path}`);
        times.push(performance.now() - start);
        if (page.status !== 200 || page.path !== `/admin${path}`) throw new Error(`${path} answered ${page.status}.`);
      }
      medians[name] = Math.round(times.sort((a, b) => a - b)[RUNS >> 1] ?? Number.NaN);
    }
    return medians;
  } finally {
    await app.stop();
    await db.disconnect();
  }
}

const asked = process.argv.slice(2);
for (const dialect of ["sqlite", "postgres"] as const) {
  if (asked.length > 0 && !asked.includes(dialect)) continue;
  const database = await createDatabase(dialect);
  try {
    console.log(`${dialect}: the median of ${RUNS} requests, in milliseconds`);
    console.table(await measure(database.url));
  } finally {
    await database.drop();
  }
}
