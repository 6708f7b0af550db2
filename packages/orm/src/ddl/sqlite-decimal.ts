/*
 * SQLite has no decimal type. A double holds 15 digits exactly, so a decimal that short is stored as a number, which
 * raw SQL and other programs read as they expect. A longer one is text of a fixed width that sorts as the numbers do:
 * zeros in front, and for a negative number a minus sign, then each digit taken from nine.
 */

export interface DecimalSize {
  readonly maxDigits: number;
  readonly decimalPlaces: number;
}

/** Tells whether SQLite keeps decimals of this size as text rather than as numbers. */
export function isTextDecimal(size: DecimalSize): boolean {
  return size.maxDigits > 15;
}

/** What SQLite stores for a plain decimal, such as `"-9.9"`, that fits the size. */
export function toSqliteDecimal(decimal: string, size: DecimalSize): number | string {
  if (!isTextDecimal(size)) return Number(decimal);
  const [whole = "", fraction = ""] = decimal.replace(/^[+-]?0*/, "").split(".");
  const digits = join(
    whole.padStart(size.maxDigits - size.decimalPlaces + 1, "0"),
    fraction.replace(/0+$/, "").padEnd(size.decimalPlaces, "0"),
  );
  return decimal.startsWith("-") && /[1-9]/.test(digits) ? `-${complement(digits)}` : digits;
}

/** The decimal that a stored value stands for, with all its places. */
export function fromSqliteDecimal(stored: number | bigint | string, size: DecimalSize): string {
  if (typeof stored === "number") return stored.toFixed(size.decimalPlaces);
  if (typeof stored === "bigint") return join(String(stored), "0".repeat(size.decimalPlaces));
  const trim = (digits: string) => digits.replace(/^0+(?=\d)/, "");
  return stored.startsWith("-") ? `-${trim(complement(stored.slice(1)))}` : trim(stored);
}

function join(whole: string, fraction: string): string {
  return fraction ? `${whole}.${fraction}` : whole;
}

function complement(digits: string): string {
  return digits.replace(/\d/g, (digit) => String(9 - Number(digit)));
}
