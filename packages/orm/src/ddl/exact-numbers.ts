import type { ColumnType } from "./table.ts";

const BITS = { smallInteger: 16n, integer: 32n, bigInteger: 64n, duration: 64n } as const;

/** The numbers that a type holds exactly: those with at most `places` decimals, whose whole part is within bounds. */
export interface ExactRange {
  readonly min: bigint;
  readonly max: bigint;
  readonly places: number;
}

export function exactRange(type: ColumnType): ExactRange | undefined {
  switch (type.type) {
    case "boolean":
      return { min: 0n, max: 1n, places: 0 };
    case "decimal": {
      const max = 10n ** BigInt(type.maxDigits - type.decimalPlaces) - 1n;
      return { min: -max, max, places: type.decimalPlaces };
    }
    case "smallInteger":
    case "integer":
    case "bigInteger":
    case "duration": {
      const half = 2n ** (BITS[type.type] - 1n);
      return { min: -half, max: half - 1n, places: 0 };
    }
    default:
      return undefined;
  }
}

export function isExact(type: ColumnType): boolean {
  return exactRange(type) !== undefined;
}

/** Tells whether a plain decimal, such as `"-9.90"`, fits a type with no digit lost. */
export function fitsExactly(decimal: string, type: ColumnType): boolean {
  const range = exactRange(type);
  const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(decimal) ?? [];
  if (!range || whole === undefined) return false;
  return fraction.replace(/0+$/, "").length <= range.places && BigInt(whole) >= range.min && BigInt(whole) <= range.max;
}
