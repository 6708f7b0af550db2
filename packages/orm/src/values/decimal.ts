/* Exact arithmetic on plain decimal strings, through "units": the number times ten to the power of its places. */

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;

/** The number of places that a decimal needs. */
export function placesOf(decimal: string): number {
  const point = decimal.indexOf(".");
  if (point < 0) return 0;
  let end = decimal.length;
  while (decimal[end - 1] === "0") end--;
  return end - point - 1;
}

/** Any digits past `places` are cut off. */
export function toUnits(decimal: string, places: number): bigint {
  const [whole = "", fraction = ""] = decimal.replace(/^[+-]/, "").split(".");
  const units = BigInt(whole + fraction.slice(0, places).padEnd(places, "0"));
  return decimal.startsWith("-") ? -units : units;
}

export function fromUnits(units: bigint, places: number): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return units < 0n ? `-${text}` : text;
}

/** The product in units, rounded half away from zero, as PostgreSQL and MariaDB round. */
export function multiplyDecimals(value: string, factor: string, places: number): bigint {
  const extra = placesOf(factor);
  const product = toUnits(value, places) * toUnits(factor, extra);
  const scale = 10n ** BigInt(extra);
  return (product + (product < 0n ? -scale : scale) / 2n) / scale;
}

/** A number as a plain decimal, where JavaScript would write an exponent. */
export function plainDecimal(value: number | bigint): string {
  const text = String(value);
  return text.includes("e")
    ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
    : text;
}

/** Negative if `left` is the smaller, zero if they are equal, and positive otherwise. */
export function compareDecimals(left: string, right: string): number {
  const places = Math.max(placesOf(left), placesOf(right));
  return Number(toUnits(left, places) - toUnits(right, places));
}
