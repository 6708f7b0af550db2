import * as v from "valibot";

export const Int = v.pipe(v.number(), v.integer());

export const Order = v.object({
  customer: v.pipe(v.string(), v.minLength(1)),
  items: v.array(
    v.object({ sku: v.string(), quantity: v.pipe(Int, v.minValue(1)), price: v.pipe(v.number(), v.minValue(0)) }),
  ),
});

/** For the peers that leave coercion to the schema. */
export const IntText = v.pipe(v.string(), v.transform(Number), Int);
export const PostsQuery = v.object({
  limit: IntText,
  tag: v.union([
    v.array(v.string()),
    v.pipe(
      v.string(),
      v.transform((one) => [one]),
    ),
  ]),
});
