/* Measures what related models cost the type checker: `node packages/orm/bench/typecheck.ts [models]`. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const TARGET_SECONDS = 5;
const count = Number(process.argv[2] ?? 50);
const numbers = Array.from({ length: count }, (_, index) => index);

/** Each model points at the one before it, at one further on by name, and through links at a third. */
function declaration(n: number): string {
  return `const M${n} = model("M${n}", {
  title: fields.char({ maxLength: 200, unique: true }),
  body: fields.text({ blank: true }),
  price: fields.decimal({ maxDigits: 8, decimalPlaces: 2 }),
  rank: fields.integer({ default: 0, minimum: 0 }),
  status: fields.choice({ choices: ["draft", "live"], default: "draft" }),
  day: fields.date({ null: true }),
  createdAt: fields.dateTime({ autoNowAdd: true }),
  parent: fields.foreignKey(${n === 0 ? `"M${count - 1}"` : `M${n - 1}`}, { onDelete: "cascade", relatedName: "children" }),
  owner: fields.foreignKey("M${(n + 7) % count}", { null: true, relatedName: "owned" }),
  links: fields.manyToMany("M${(n + 13) % count}", { relatedName: "linkedFrom" }),
});`;
}

function usage(n: number): string {
  return `export async function use${n}(): Promise<string | undefined> {
  const row = await db.M${n}.create({ title: "a", price: "1.00", parentId: 1 });
  await db.M${n}.filter({ id: row.id }).update({ rank: { increment: 1 } });
  const rows = await db.M${n}
    .filter({ parent: { owner: { title: { icontains: "a" } } }, or: [{ price: { lt: "20" } }, { links: { status: "live" } }] })
    .with({ parent: { owner: true }, children: (children) => children.filter({ rank: 1 }).with({ links: true }) })
    .orderBy("-price", "parent.title")
    .limit(10)
    .all();
  return rows[0]?.parent.owner?.title ?? rows[0]?.children[0]?.links[0]?.title;
}`;
}

const source = [
  'import { createRegistry, fields, model } from "../../src/index.ts";',
  ...numbers.map(declaration),
  `const db = createRegistry({ database: "sqlite::memory:", models: { ${numbers.map((n) => `M${n}`).join(", ")} } });`,
  ...numbers.map(usage),
].join("\n\n");

// Inside the package, so that its dependencies resolve. The ORM's own source is checked too, and counts in the figures.
const folder = mkdtempSync(join(import.meta.dirname, "generated-"));
try {
  const config = { extends: "../../../../tooling/config/tsconfig.source.json", include: ["models.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(join(folder, "models.ts"), source);
  const tsc = join(import.meta.dirname, "../../../node_modules/.bin/tsc");
  const started = performance.now();
  const { status, stdout, error } = spawnSync(tsc, ["-p", folder, "--extendedDiagnostics"], { encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw error;
  console.log(stdout);
  console.log(`${count} models: ${seconds.toFixed(2)} s, against a target of ${TARGET_SECONDS} s.`);
  process.exitCode = status === 0 && seconds < TARGET_SECONDS ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
