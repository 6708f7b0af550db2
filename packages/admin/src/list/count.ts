import type { AnyQuery } from "@iolite/orm";
import { numeral } from "../values/display.ts";

const MOST_COUNTED = 10_000;

/** A number of rows, which may be only where the counting stopped. */
export interface Tally {
  readonly count: number;
  readonly hasMore: boolean;
}

/** Counts at most 10,000 rows past the first `known`, since an exact count reads the whole table. */
export async function boundedCount(query: AnyQuery, known = 0): Promise<Tally> {
  const most = (Math.floor(known / MOST_COUNTED) + 1) * MOST_COUNTED;
  // A slice is sorted, and only the key's order is sure to have an index.
  const byKey = query.orderBy(...query.model.primaryKey.map(({ name }) => `-${name}`));
  const count = await byKey.limit(most + 1).count();
  return { count: Math.min(count, most), hasMore: count > most };
}

export function tallyText({ count, hasMore }: Tally): string {
  return numeral(count) + (hasMore ? "+" : "");
}
