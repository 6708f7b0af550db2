/** What counts as one caller: an IPv4 address, or an IPv6 /64, since any subscriber has at least that many addresses. */
export function addressKey(address: string | undefined): string {
  if (!address?.includes(":")) return address ?? "unknown";
  const url = `http://[${address.replace(/%.*/, "")}]`;
  if (!URL.canParse(url)) return address;
  // A URL has one spelling for each address: lower-case groups without leading zeros, and at most one gap.
  const canonical = new URL(url).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split("::").map((half) => (half ? half.split(":") : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  if (groups.slice(0, 6).join(":") !== "0:0:0:0:0:ffff") return `${groups.slice(0, 4).join(":")}::/64`;
  const words = groups.slice(6).map((group) => Number.parseInt(group, 16));
  return words.flatMap((word) => [word >> 8, word & 255]).join(".");
}
