// Random changes to a set of models, beside a plain record of the values that each row should hold.
import { fields, model } from "../../src/index.ts";

export const ROWS = [0, 1, 2];

const NUMBERS = ["-7", "0", "42"];
const char = (maxLength) => (options) => fields.char({ maxLength, ...options });
const decimal = (maxDigits, decimalPlaces) => (options) => fields.decimal({ maxDigits, decimalPlaces, ...options });

/** Each sort of value, with the field types that hold all three of its samples and how each takes one. */
const SORTS = {
  whole: {
    samples: NUMBERS,
    types: [
      [fields.smallInteger, Number],
      [fields.integer, Number],
      [fields.bigInteger, BigInt],
      [fields.float, Number],
      [decimal(6, 2)],
      [decimal(30, 10)],
    ],
  },
  fraction: {
    samples: ["-10.25", "9.9", "0.07"],
    types: [[decimal(4, 2)], [decimal(12, 4)], [decimal(24, 6)], [fields.float, Number]],
  },
  digits: { samples: NUMBERS, types: [[char(12)], [fields.integer, Number], [fields.text]] },
  text: {
    samples: ["it's \\ ?", "Ünï 😀 ", "a"],
    types: [
      [char(10)],
      [char(200)],
      [char(1000)],
      [fields.text],
      [(o) => fields.choice({ choices: SORTS.text.samples, ...o })],
    ],
  },
  day: {
    samples: ["1929-10-21", "2024-02-29", "2000-01-01"],
    types: [[fields.date], [fields.dateTime, (day) => new Date(day)]],
  },
  time: { samples: ["00:00:00", "09:30:15", "23:59:59"], types: [[fields.time]] },
  flag: { samples: [true, false, true], repeats: true, types: [[fields.boolean]] },
  uuid: { samples: ROWS.map((n) => `0190a1b2-0000-7000-8000-00000000000${n}`), types: [[fields.uuid]] },
  json: { samples: [[1, "two"], { a: { b: null } }, 12], unkeyed: true, types: [[fields.json]] },
  list: {
    samples: [["a"], [], ["b", "c'"]],
    unkeyed: true,
    types: [[(o) => fields.pgArray(char(5)(), o)], [(o) => fields.pgArray(fields.text(), o)]],
  },
  bytes: {
    samples: ROWS.map((n) => Uint8Array.of(0, 255, n)),
    types: [[fields.binary], [(o) => fields.binary({ maxLength: 8, ...o })]],
  },
};

/** A value in a form that is the same in every type of its sort. */
export function plain(value) {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (value instanceof Uint8Array) return [...value];
  return typeof value === "object" ? value : String(value).replace(/^(-?\d+)(?:\.0*|(\.\d*?)0*)$/, "$1$2");
}

export function writable(field, value) {
  return value === null || field.to ? value : (SORTS[field.sort].types[field.type][1] ?? ((same) => same))(value);
}

export const propertyOf = (field) => (field.to ? `${field.name}Id` : field.name);

export function buildModels(specs) {
  const nameOf = (id) => specs.find((spec) => spec.id === id).name;
  return specs.map((spec) => {
    const declared = spec.fields.map((field) => {
      const options = {
        null: field.null,
        index: field.index,
        unique: field.unique,
        comment: field.comment,
        column: field.column,
      };
      if (field.to)
        return [
          field.name,
          fields.foreignKey(nameOf(field.to), { ...options, onDelete: field.onDelete, relatedName: false }),
        ];
      const sample = writable(field, SORTS[field.sort].samples[0]);
      const defaults = field.serverDefault ? { serverDefault: { value: sample } } : { default: sample };
      return [field.name, SORTS[field.sort].types[field.type][0]({ ...options, ...defaults })];
    });
    const links = spec.links.map(({ name, to }) => [name, fields.manyToMany(nameOf(to), { relatedName: false })]);
    const together = spec.together?.flatMap((id) =>
      spec.fields.filter((field) => field.id === id).map(({ name }) => name),
    );
    const indexes = together?.length === 2 ? [together] : [];
    return model(spec.name, Object.fromEntries([...declared, ...links]), {
      table: spec.table,
      comment: spec.comment,
      indexes,
    });
  });
}

/** Gives a function that makes one random change to a list of specs, in place. `pick` chooses from a list. */
export function createMutator(pick) {
  let count = 0;
  const fresh = (prefix) => `${prefix}${++count}`;
  const coin = () => pick([false, true]);
  const isKeyable = (field) => !SORTS[field.sort]?.unkeyed;

  function addField(spec) {
    const sort = pick(Object.keys(SORTS));
    const { samples, types } = SORTS[sort];
    const field = {
      id: fresh("f"),
      name: fresh("field"),
      sort,
      type: pick([...types.keys()]),
      null: coin(),
      serverDefault: coin(),
    };
    const values = spec.isNew ? [samples[0], samples[1], field.null ? null : samples[2]] : ROWS.map(() => samples[0]);
    spec.fields.push({ ...field, values, isNew: true });
  }

  function addKey(spec, specs) {
    const onDelete = pick(["cascade", "restrict", "setNull"]);
    // The test sets these values once the column exists.
    spec.fields.push({
      id: fresh("f"),
      name: fresh("parent"),
      to: pick(specs).id,
      null: true,
      onDelete,
      values: [2, 3, 1],
      isNew: true,
    });
  }

  function addModel(_, specs) {
    const spec = { id: fresh("m"), name: fresh("Model"), fields: [], links: [], isNew: true };
    specs.push(spec);
    for (const add of [addField, addField, addField, addKey]) add(spec, specs);
  }

  const onField = (change) => (spec) => {
    const field = pick(spec.fields.filter(({ isNew }) => !isNew));
    if (field) change(field, spec);
  };
  const retype = onField(
    (field) => field.sort && Object.assign(field, { type: pick([...SORTS[field.sort].types.keys()]) }),
  );

  const changes = [
    addModel,
    addField,
    addKey,
    retype,
    retype,
    retype,
    (spec) => Object.assign(spec, { name: fresh("Model") }),
    (spec) => Object.assign(spec, { table: fresh("Table") }),
    (spec) => Object.assign(spec, { comment: spec.comment ? undefined : "a table's note" }),
    (spec) =>
      Object.assign(spec, {
        together: spec.together
          ? undefined
          : spec.fields
              .filter(isKeyable)
              .slice(-2)
              .map(({ id }) => id),
      }),
    (spec, specs) => spec.links.push({ id: fresh("l"), name: fresh("links"), to: pick(specs).id, isNew: true }),
    (spec) => spec.links.length && (coin() ? spec.links.pop() : Object.assign(spec.links[0], { name: fresh("links") })),
    onField((field) => Object.assign(field, { name: fresh("field") })),
    onField((field) => Object.assign(field, { column: fresh("Column") })),
    onField((field, spec) => {
      const other = pick(spec.fields);
      if (!field.to && !other.to) [field.name, other.name] = [other.name, field.name];
    }),
    onField((field) => Object.assign(field, { comment: field.comment ? undefined : "a column's note" })),
    onField((field) => Object.assign(field, { serverDefault: !field.serverDefault })),
    onField((field) => isKeyable(field) && Object.assign(field, { index: !field.index })),
    onField((field) => field.to && Object.assign(field, { onDelete: pick(["cascade", "restrict"]) })),
    onField((field) => {
      const distinct = new Set(field.values.map((value) => JSON.stringify(value))).size === ROWS.length;
      if (distinct && isKeyable(field) && !field.values.includes(null)) field.unique = !field.unique;
    }),
    onField((field) => {
      if (field.to) return;
      field.null = !field.null;
    }),
    onField((field, spec) => spec.fields.splice(spec.fields.indexOf(field), 1)),
    (spec, specs) => {
      if (specs.length < 3) return;
      specs.splice(specs.indexOf(spec), 1);
      for (const each of specs)
        for (const key of ["fields", "links"]) each[key] = each[key].filter(({ to }) => to !== spec.id);
    },
  ];

  return (specs) => (specs.length < 2 ? addModel : pick(changes))(pick(specs), specs);
}

/** The flags that tell makemigrations what became of each model and field. */
export function renameFlags(before, after) {
  return before.flatMap((old) => {
    const spec = after.find(({ id }) => id === old.id);
    if (!spec) return [`${old.name}=`];
    const members = [...spec.fields, ...spec.links];
    const renames = [...old.fields, ...old.links].map(({ id, name }) => [
      `${old.name}.`,
      name,
      members.find((each) => each.id === id)?.name,
    ]);
    return [["", old.name, spec.name], ...renames].flatMap(([prefix, from, to = ""]) =>
      from === to ? [] : [`${prefix}${from}=${to}`],
    );
  });
}

/** Records that a migration has run: a field that is required now has its default where it had null. */
export function settle(specs) {
  for (const spec of specs) {
    for (const field of spec.fields) {
      if (!field.null) field.values = field.values.map((value) => value ?? SORTS[field.sort].samples[0]);
    }
    for (const each of [spec, ...spec.fields, ...spec.links]) each.isNew = false;
  }
}
