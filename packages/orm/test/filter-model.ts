/* A plain in-memory model of filters and orders, which knows nothing of SQL, and generators of both. */
import * as fc from "fast-check";

const WORDS = [
  "",
  "a",
  "A",
  "a ",
  "ab",
  "Ab",
  "b",
  "50%_",
  "50%x",
  "5!",
  "a\\b",
  "é",
  "É",
  "e",
  "ß",
  "Жук",
  "жук",
  "😀",
  "～",
  "'",
];

/** For each field, the values that rows hold and any more that filters compare with. */
const DOMAINS = {
  word: [WORDS, ["%", "_", "!", "\\", "0%", "Ж"]],
  count: [[-2, 0, 1, 2, 10], [2 ** 40]],
  price: [
    ["-10.00", "-9.90", "0.00", "9.90", "10.00"],
    ["9.9", "9.901", "-9.901", "-0.001", "1000000000", "-1000000000"],
  ],
  wide: [
    ["-100000000000000000.01", "-0.01", "0.00", "100000000000000000.01", "100000000000000000.02"],
    ["100000000000000000.015"],
  ],
  big: [[-1n, 9007199254740992n, 9007199254740993n], []],
  flag: [[true, false], []],
  day: [["1929-10-21", "2000-02-29", "2026-01-01"], []],
  at: [[new Date(-1), new Date(0), new Date(1), new Date("2026-01-01T02:00:00Z")], []],
};

export const RELATIONS = {
  Shelf: { items: "Item" },
  Item: { shelf: "Shelf", parent: "Item", children: "Item", labels: "Label" },
  Label: { items: "Item" },
};

export const fieldValues = fc.record(
  Object.fromEntries(Object.entries(DOMAINS).map(([name, [held]]) => [name, fc.constantFrom(null, ...held)])),
  { noNullPrototype: true },
);

function columnFilter(name) {
  const value = fc.constantFrom(...DOMAINS[name].flat());
  const orNull = fc.option(value);
  const text = ["iexact", "contains", "icontains", "startsWith", "istartsWith", "endsWith", "iendsWith"];
  const operators = ["gt", "gte", "lt", "lte", ...(name === "word" ? [...text, ...text] : [])];
  return fc
    .oneof(
      orNull,
      { weight: 4, arbitrary: fc.dictionary(fc.constantFrom(...operators), value, { minKeys: 1, maxKeys: 2 }) },
      fc.record({ in: fc.array(orNull, { maxLength: 4 }) }),
      fc.record({ range: fc.tuple(value, value) }),
      fc.dictionary(fc.constantFrom("isNull", "isEmpty"), fc.boolean(), { minKeys: 1, maxKeys: 1 }),
    )
    .map((condition) => ({ [name]: condition }));
}

const leaf = fc.oneof(...["word", "word", ...Object.keys(DOMAINS)].map(columnFilter));

export function filters(model, depth = 3) {
  if (depth === 0) return leaf;
  const inner = filters(model, depth - 1);
  const list = fc.array(inner, { maxLength: 3 });
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    fc.tuple(inner, inner).map(([left, right]) => ({ ...left, ...right })),
    fc.record({ and: list }),
    fc.record({ or: list }),
    fc.record({ not: inner }),
    ...Object.entries(RELATIONS[model]).map(([name, target]) =>
      fc.record({ [name]: fc.option(filters(target, depth - 1)) }),
    ),
  );
}

export const orders = fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(DOMAINS), "shelf.word"), fc.boolean()), {
  maxLength: 3,
  selector: ([name]) => name,
});

function compare(name, left, right) {
  if (name.endsWith("word")) return Buffer.compare(Buffer.from(left), Buffer.from(right));
  const exact = (value) => {
    if (name !== "price" && name !== "wide") return value;
    const [whole, fraction = ""] = value.split(".");
    return BigInt(whole + fraction.padEnd(3, "0"));
  };
  return exact(left) < exact(right) ? -1 : exact(left) > exact(right) ? 1 : 0;
}

function holds(name, value, operator, operand) {
  if (operator === "in") return operand.some((each) => holds(name, value, "exact", each));
  if (operator === "isNull") return (value === null) === operand;
  if (operator === "isEmpty") return (value === null || value === "") === operand;
  if (value === null || operand === null) return value === operand;
  if (operator === "range") return holds(name, value, "gte", operand[0]) && holds(name, value, "lte", operand[1]);
  if (operator.startsWith("i")) return holds(name, value.toLowerCase(), operator.slice(1), operand.toLowerCase());
  if (operator === "contains") return value.includes(operand);
  if (operator === "startsWith" || operator === "endsWith") return value[operator](operand);
  const sign = compare(name, value, operand);
  return { exact: sign === 0, gt: sign > 0, gte: sign >= 0, lt: sign < 0, lte: sign <= 0 }[operator];
}

/** Each relation of a row is a list of rows. */
export function matches(row, filter) {
  return Object.entries(filter).every(([key, given]) => {
    if (key === "and") return given.every((each) => matches(row, each));
    if (key === "or") return given.some((each) => matches(row, each));
    if (key === "not") return !matches(row, given);
    if (!(key in DOMAINS))
      return given === null ? row[key].length === 0 : row[key].some((each) => matches(each, given));
    const isOperators = typeof given === "object" && given !== null && !(given instanceof Date);
    return Object.entries(isOperators ? given : { exact: given }).every((entry) => holds(key, row[key], ...entry));
  });
}

export function sorted(rows, order) {
  const terms = [...order, ["id", order.at(-1)?.[1] ?? false]];
  const read = (row, name) => (name === "shelf.word" ? (row.shelf[0]?.word ?? null) : row[name]);
  return rows.toSorted((a, b) => {
    for (const [name, descending] of terms) {
      const [left, right] = [read(a, name), read(b, name)];
      const sign =
        left === null || right === null ? Number(left === null) - Number(right === null) : compare(name, left, right);
      if (sign !== 0) return descending ? -sign : sign;
    }
    return 0;
  });
}
