import { describeDatabases } from "@iolite/test-servers";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createProject, SCALE } from "./project.ts";
import { buildModels, createMutator, plain, propertyOf, ROWS, renameFlags, settle, writable } from "./random-models.ts";

const MIGRATIONS = 6;

const linkModelOf = (db, spec, link) =>
  Object.values(db.models).find(({ generatedFor: of }) => of?.model === spec.name && of.field === link.name);

async function addRows(db, specs) {
  for (const spec of specs.filter(({ isNew }) => isNew)) {
    const own = spec.fields.filter(({ to }) => !to);
    for (const row of ROWS) {
      await db
        .query(spec.name)
        .create(Object.fromEntries(own.map((field) => [field.name, writable(field, field.values[row])])));
    }
  }
  for (const spec of specs) {
    for (const key of spec.fields.filter(({ to, isNew }) => to && isNew)) {
      for (const row of ROWS)
        await db
          .query(spec.name)
          .filter({ id: row + 1 })
          .update({ [propertyOf(key)]: key.values[row] });
    }
    for (const link of spec.links.filter(({ isNew }) => isNew)) {
      const { name, columns } = linkModelOf(db, spec, link);
      await db.query(name).create({ [columns[1].name]: 1, [columns[2].name]: 3 });
    }
  }
}

/** Checks each field and link of `specs` that is still in `latest`, against the values that it has there. */
async function expectRows(db, specs, latest) {
  for (const spec of specs) {
    const now = latest.find(({ id }) => id === spec.id);
    if (!now) continue;
    const rows = await db.query(spec.name).orderBy("id").all();
    expect(rows.map(({ id }) => id)).toEqual([1, 2, 3]);
    for (const field of spec.fields) {
      const values = now.fields.find(({ id }) => id === field.id)?.values;
      if (values)
        expect(
          rows.map((row) => plain(row[propertyOf(field)])),
          field.name,
        ).toEqual(values.map(plain));
    }
    for (const link of spec.links.filter(({ id }) => now.links.some((each) => each.id === id))) {
      expect((await db.query(linkModelOf(db, spec, link).name).all()).map(Object.values)).toEqual([[1, 1, 3]]);
    }
  }
}

/** A column that a downgrade brings back is blank, which a unique or required one that it once was cannot hold. */
function canKeepRows(history) {
  const latest = new Set(history.at(-1).specs.flatMap((spec) => spec.fields.map(({ id }) => id)));
  const dropped = history
    .flatMap(({ specs }) => specs.flatMap((spec) => spec.fields))
    .filter(({ id }) => !latest.has(id));
  const isSteady = (field) =>
    dropped.every((other) => other.id !== field.id || (other.null === field.null && other.type === field.type));
  return dropped.every((field) => !field.unique && isSteady(field));
}

describeDatabases("random model changes", ({ createDatabase }) => {
  test(
    "each migration gives the schema of createAll() and keeps the rows, and each downgrade restores both",
    async () => {
      const reference = createProject(await createDatabase());
      const property = fc.asyncProperty(fc.noBias(fc.integer()), async (seed) => {
        const numbers = (await fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 2000 })).values();
        const pick = (list) => list[numbers.next().value % list.length];
        const mutate = createMutator(pick);
        const project = createProject(await createDatabase());
        const history = [{ specs: [], schema: [] }];

        while (history.length <= MIGRATIONS) {
          const before = history.at(-1).specs;
          const specs = structuredClone(before);
          for (let changes = pick([2, 4, 7]); changes > 0; changes--) mutate(specs);
          const models = buildModels(specs);
          if (!(await project.make(models, { rename: renameFlags(before, specs), allowDataLoss: true })).length)
            continue;
          expect(await project.make(models)).toEqual([]);
          expect(await project.migrate()).toHaveLength(1);

          const schema = await project.dump();
          await reference.registry(...models).createAll();
          expect(schema).toEqual(await reference.dump());
          await reference.registry(...models).dropAll();

          await addRows(project.registry(...models), specs);
          settle(specs);
          await expectRows(project.registry(...models), specs, specs);
          history.push({ specs, schema });
        }

        const latest = history.at(-1).specs;
        let hasRows = true;
        for (let at = history.length - 2; at >= 0; at--) {
          if (hasRows && !canKeepRows(history.slice(at))) {
            await deleteRows(project, history[at + 1].specs);
            hasRows = false;
          }
          await project.downgrade({ allowDataLoss: true });
          expect(await project.dump()).toEqual(history[at].schema);
          if (hasRows) await expectRows(project.registry(...buildModels(history[at].specs)), history[at].specs, latest);
        }
        await project.database.close();
      });
      await fc.assert(property, { numRuns: 3, endOnFailure: true });
    },
    120_000 * SCALE,
  );
});

async function deleteRows(project, specs) {
  const db = project.registry(...buildModels(specs));
  const rowsOf = (spec) => db.query(spec.name).filter({ id: { gt: 0 } });
  for (const spec of specs) {
    for (const key of spec.fields.filter(({ to }) => to)) await rowsOf(spec).update({ [propertyOf(key)]: null });
  }
  for (const spec of specs) await rowsOf(spec).delete();
}
