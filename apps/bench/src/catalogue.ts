/** An answer of 50 KB as JSON. It is ready made, so the uncached route pays only for checking and encoding it. */
export const CATALOGUE = Array.from({ length: 500 }, (_, n) => ({
  id: 1000 + n,
  title: `The collected works, volume ${1000 + n}`,
  price: 10.25 + (n % 80),
  tags: ["classics", "hardback"],
}));
