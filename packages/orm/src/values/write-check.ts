import { TEXT_KINDS } from "../fields/field.ts";
import type { ColumnInfo } from "../model/info.ts";
import { listOf, malformed, typeCheckOf } from "./check.ts";
import { compareDecimals, fromUnits, placesOf, plainDecimal, toUnits } from "./decimal.ts";
import { type Check, Fault, type FaultType } from "./fault.ts";
import { planned } from "./planned.ts";

const EMAIL = /^[^\s@<>(),;:\\"]+@(?:[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*\.)+[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*$/u;

/** The smallest and largest value of the integer columns that are narrower than a JavaScript integer. */
export const INTEGER_RANGES: Partial<Record<string, readonly [number, number]>> = {
  smallInteger: [-(2 ** 15), 2 ** 15 - 1],
  integer: [-(2 ** 31), 2 ** 31 - 1],
};

/** Checks a value for a write: its type, then each limit that the field declares. */
export const writeCheckOf: (column: ColumnInfo) => Check = planned((column) => {
  const steps = column.of ? [listOf(writeCheckOf(column.of))] : [typeCheckOf(column), ...limitsOf(column)];
  return (given) => {
    if (given === null) return column.null ? null : new Fault("invalid_type", "Cannot be null.");
    let value: unknown = given;
    for (const step of steps) {
      value = step(value);
      if (value instanceof Fault) break;
    }
    return value;
  };
});

/** Tells whether a numeric field declares limits beyond those of its column. */
export function hasBounds({ options }: ColumnInfo): boolean {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, precision } = options;
  return (minimum ?? maximum ?? exclusiveMinimum ?? exclusiveMaximum ?? multipleOf ?? precision) !== undefined;
}

function limitsOf(column: ColumnInfo): Check[] {
  const { kind, type, choices, options } = column;
  if (choices) {
    const allowed = new Set<unknown>(choices.map(({ value }) => value));
    const fault = new Fault("invalid_value", `Expected one of: ${[...allowed].join(", ")}.`);
    return [(value) => (allowed.has(value) ? value : fault)];
  }
  if (TEXT_KINDS.includes(kind)) return [(value) => textLimits(column, String(value))];
  const steps = hasBounds(column) ? boundsOf(column) : [];
  const range = INTEGER_RANGES[kind];
  if (range) {
    const [least, most] = range;
    const msg = `Expected an integer from ${least} to ${most}.`;
    steps.push((value) => {
      if (Number(value) < least) return new Fault("too_small", msg);
      return Number(value) > most ? new Fault("too_big", msg) : value;
    });
  }
  if (type.type === "decimal") steps.push((value) => fitDecimal(String(value), type.maxDigits, type.decimalPlaces));
  const { maxLength } = options;
  if (kind === "binary" && maxLength !== undefined) {
    const fault = new Fault("too_big", `Expected at most ${maxLength} bytes.`);
    steps.push((value) => (value instanceof Uint8Array && value.length > maxLength ? fault : value));
  }
  return steps;
}

function textLimits({ kind, options }: ColumnInfo, text: string): unknown {
  const { blank, minLength = 0, maxLength = Number.POSITIVE_INFINITY } = options;
  if (text === "") return blank ? text : new Fault("too_small", "Cannot be blank.");
  // A code point is one or two units, so most texts need no counting.
  if (text.length > maxLength && (text.length > maxLength * 2 || [...text].length > maxLength)) {
    return new Fault("too_big", `Expected at most ${maxLength} characters.`);
  }
  if (text.length < minLength * 2 && [...text].length < minLength) {
    return new Fault("too_small", `Expected at least ${minLength} characters.`);
  }
  if (kind === "email" && !EMAIL.test(text)) return malformed("an email address");
  if (kind === "url" && !isUrl(text)) return malformed("an absolute URL");
  return text;
}

/** "javascript://host/%0a…" has a host, and still runs when a page links to it. */
function isUrl(text: string): boolean {
  return /^(?!(?:javascript|vbscript|data):)[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text) && Boolean(URL.parse(text)?.host);
}

function fitDecimal(decimal: string, maxDigits: number, places: number): unknown {
  if (placesOf(decimal) > places) return new Fault("not_multiple_of", `Expected at most ${places} decimal places.`);
  const units = toUnits(decimal, places);
  if (String(units < 0n ? -units : units).length <= maxDigits) return fromUnits(units, places);
  const type = units < 0n ? "too_small" : "too_big";
  return new Fault(type, `Expected at most ${maxDigits - places} digits before the decimal point.`);
}

/** Bounds are checked in exact decimals, so that 0.3 is a multiple of 0.1. */
function boundsOf({ options, kind }: ColumnInfo): Check[] {
  const steps: Check[] = [];
  const limit = (bound: unknown, type: FaultType, words: string, holds: (value: string, bound: string) => boolean) => {
    if (bound === undefined) return;
    const fault = new Fault(type, `Expected ${words} ${asDecimal(bound)}.`);
    steps.push((value) => (holds(asDecimal(value), asDecimal(bound)) ? value : fault));
  };
  const { precision } = options;
  if (precision !== undefined) {
    const restore = kind === "decimal" ? String : kind === "bigInteger" ? (text: string) => toUnits(text, 0) : Number;
    steps.push((value) => restore(roundTo(asDecimal(value), precision)));
  }
  limit(options.minimum, "too_small", "at least", (value, bound) => compareDecimals(value, bound) >= 0);
  limit(options.maximum, "too_big", "at most", (value, bound) => compareDecimals(value, bound) <= 0);
  limit(options.exclusiveMinimum, "too_small", "more than", (value, bound) => compareDecimals(value, bound) > 0);
  limit(options.exclusiveMaximum, "too_big", "less than", (value, bound) => compareDecimals(value, bound) < 0);
  limit(
    options.multipleOf,
    "not_multiple_of",
    "a multiple of",
    (value, step) => !compareDecimals(roundTo(value, step), value),
  );
  return steps;
}

function roundTo(decimal: string, step: string): string {
  const places = Math.max(placesOf(decimal), placesOf(step));
  const [units, stride] = [toUnits(decimal, places), toUnits(step, places)];
  return fromUnits(((units * 2n + (units < 0n ? -stride : stride)) / (stride * 2n)) * stride, places);
}

function asDecimal(value: unknown): string {
  return typeof value === "number" || typeof value === "bigint" ? plainDecimal(value) : String(value);
}
