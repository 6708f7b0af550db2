import { assertKnownOptions, IoliteError } from "@iolite/types";
import { DECIMAL, plainDecimal } from "../values/decimal.ts";
import type { ColumnKind, KeyKind } from "./field.ts";
import type { FieldOptions } from "./options.ts";

const COMMON = ["primaryKey", "null", "blank", "default", "serverDefault", "index", "unique", "comment", "column"];
const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "precision"] as const;
const INTEGER = [...BOUNDS, "autoIncrement"];
const TEXT = ["minLength", "maxLength"];
const MOMENT = ["autoNow", "autoNowAdd"];
const FILE = ["maxLength", "storage", "uploadTo"];
const KEY = ["onDelete", "onUpdate", "relatedName", "noConstraint", "toField", "key"];
const ACTIONS = ["cascade", "restrict", "setNull", "noAction"];

type Builder = ColumnKind | KeyKind | "refForeignKey";

const OWN_OPTIONS: Partial<Record<Builder, readonly string[]>> = {
  ...{ id: INTEGER, smallInteger: INTEGER, integer: INTEGER, bigInteger: INTEGER, float: BOUNDS },
  ...{ char: TEXT, text: TEXT, email: TEXT, url: TEXT, password: TEXT },
  ...{ date: MOMENT, time: MOMENT, dateTime: MOMENT, file: FILE, image: FILE },
  ...{ foreignKey: KEY, oneToOne: KEY, refForeignKey: [...KEY, "refField"] },
  decimal: [...BOUNDS, "maxDigits", "decimalPlaces"],
  choice: ["choices"],
  charChoice: ["choices", "maxLength"],
  binary: ["maxLength"],
  raw: ["sql"],
};

/** Refuses options that are unknown, missing or at odds with each other, on the line that declares the field. */
export function checkOptions(builder: Builder, options: FieldOptions): void {
  assertKnownOptions(options, [...COMMON, ...(OWN_OPTIONS[builder] ?? [])], `fields.${builder}()`);
  const problem =
    columnProblem(builder, options) ??
    numberProblem(builder, options) ??
    choiceProblem(builder, options) ??
    keyProblem(options);
  if (problem) throw invalidField(builder, problem);
}

export function invalidField(builder: string, problem: string): IoliteError {
  return new IoliteError("IOLITE_ORM_FIELD_INVALID", `fields.${builder}() ${problem}.`);
}

function columnProblem(builder: Builder, options: FieldOptions): string | undefined {
  const { maxLength, minLength = 0 } = options;
  if (options.primaryKey && options.null) return "cannot be both a primary key and null";
  if (options.autoIncrement && !options.primaryKey) return "can have autoIncrement only as the primary key";
  if ((builder === "char" || maxLength !== undefined) && !isWhole(maxLength, 1)) return "needs a maxLength from 1 up";
  if (!isWhole(minLength, 0, maxLength)) return "needs a minLength from 0 to its maxLength";
  if (builder === "raw" && !options.sql) return "needs the column's type as its sql option";
  if (options.column === "") return "has an empty column name";
  if ((options.autoNow || options.autoNowAdd) && options.default !== undefined) {
    return "cannot have a default as well as autoNow or autoNowAdd";
  }
}

function numberProblem(builder: Builder, options: FieldOptions): string | undefined {
  if (builder === "decimal") {
    if (!isWhole(options.maxDigits, 1, 1000)) return "needs a maxDigits from 1 to 1000";
    if (!isWhole(options.decimalPlaces, 0, options.maxDigits)) return "needs a decimalPlaces from 0 to its maxDigits";
  }
  for (const name of BOUNDS) {
    const bound = options[name];
    if (bound === undefined) continue;
    if (!DECIMAL.test(typeof bound === "string" ? bound : plainDecimal(bound))) return `needs a number as its ${name}`;
    if ((name === "multipleOf" || name === "precision") && Number(bound) <= 0) return `needs a ${name} above 0`;
  }
}

function choiceProblem(builder: Builder, options: FieldOptions): string | undefined {
  if (builder !== "choice" && builder !== "charChoice") return;
  const values = Object.values(options.choices ?? {});
  const fits = (value: unknown) => typeof value === "string" && [...value].length <= (options.maxLength ?? 255);
  if (values.length === 0) return "needs at least one choice";
  if (
    values.every(fits) ||
    (builder === "choice" && values.every((value) => isWhole(value, -(2 ** 31), 2 ** 31 - 1)))
  ) {
    return;
  }
  return `needs choices that are all strings within its length${builder === "choice" ? ", or all integers" : ""}`;
}

function keyProblem(options: FieldOptions): string | undefined {
  for (const name of ["onDelete", "onUpdate"] as const) {
    const action = options[name];
    if (action === undefined) continue;
    if (!ACTIONS.includes(action)) return `needs one of ${ACTIONS.join(", ")} as its ${name}`;
    if (action === "setNull" && !options.null) return `needs null: true for ${name}: "setNull"`;
    if (options.noConstraint && action !== "noAction") return `has noConstraint, so nothing would carry out ${name}`;
  }
}

function isWhole(value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
}
