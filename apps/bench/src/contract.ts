// What every server under test shares with the harness.

/** Every server registers this many routes besides those that are measured. */
const OTHER_ROUTES = Number(process.env.OTHER_ROUTES ?? 200);
export const PORT = Number(process.env.PORT);
/** Made anew for each run, and handed to the servers. */
export const SECRET = process.env.BENCH_SECRET ?? crypto.randomUUID();

/** The other routes' prefixes. Each takes an id after it. */
export const OTHER_PATHS = Array.from({ length: OTHER_ROUTES }, (_, index) => `/things${index}/items`);

export interface Order {
  readonly customer: string;
  readonly items: readonly { readonly sku: string; readonly quantity: number; readonly price: number }[];
}

/** The work of the order's handler, the same in every server. */
export function receiptFor({ customer, items }: Order) {
  let total = 0;
  for (const { quantity, price } of items) total += quantity * price;
  return { customer, count: items.length, total };
}
