/** The name itself if it is free, else the first of `name2`, `name3` and so on that is. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = name + count;
  return candidate;
}
