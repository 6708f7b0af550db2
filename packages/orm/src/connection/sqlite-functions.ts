import type { DatabaseSync } from "node:sqlite";
import { type DecimalSize, fromSqliteDecimal, toSqliteDecimal } from "../ddl/sqlite-decimal.ts";
import { fromUnits, multiplyDecimals, toUnits } from "../values/decimal.ts";

/** Adds what SQLite lacks and the other databases have: case folding beyond ASCII, and exact decimal arithmetic. */
export function addFunctions(database: DatabaseSync): void {
  const pure = { deterministic: true };
  database.function("iolite_lower", pure, (text) => (typeof text === "string" ? lower(text) : text));

  database.function("iolite_overflow", overflow);

  database.function("iolite_decimal_number", pure, (stored, digits, places) =>
    stored === null ? null : Number(read(stored, sizeOf(digits, places))),
  );

  database.function("iolite_decimal_apply", pure, (stored, operator, operand, digits, places) => {
    if (stored === null) return null;
    const size = sizeOf(digits, places);
    const value = read(stored, size);
    const units =
      operator === "*"
        ? multiplyDecimals(value, String(operand), size.decimalPlaces)
        : toUnits(value, size.decimalPlaces) +
          (operator === "-" ? -1n : 1n) * toUnits(String(operand), size.decimalPlaces);
    if ((units < 0n ? -units : units) >= 10n ** BigInt(size.maxDigits)) overflow();
    return toSqliteDecimal(fromUnits(units, size.decimalPlaces), size);
  });

  // The running total is text, because the driver types an accumulator as an SQL value: "units digits places".
  database.aggregate<string | null>("iolite_decimal_sum", {
    ...pure,
    start: null,
    step(total, stored, digits, places, totalDigits) {
      if (stored === null) return total;
      const size = sizeOf(digits, places);
      const units = BigInt(total?.split(" ")[0] ?? 0) + toUnits(read(stored, size), size.decimalPlaces);
      return `${units} ${totalDigits} ${places}`;
    },
    result(total) {
      if (total === null) return null;
      const [units = "", digits, places] = total.split(" ");
      return toSqliteDecimal(fromUnits(BigInt(units), Number(places)), sizeOf(digits, places));
    },
  });
}

/** SQLite would store a number that its column is too small for. The code is the one that PostgreSQL gives. */
function overflow(): never {
  throw Object.assign(new RangeError("A number is out of its column's range."), { code: "22003" });
}

/** Folds one letter at a time, as the servers do. JavaScript alone treats a dotted I and a final sigma specially. */
function lower(text: string): string {
  return text.replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase();
}

function sizeOf(digits: unknown, places: unknown): DecimalSize {
  return { maxDigits: Number(digits), decimalPlaces: Number(places) };
}

function read(stored: unknown, size: DecimalSize): string {
  return fromSqliteDecimal(typeof stored === "number" ? stored : String(stored), size);
}
