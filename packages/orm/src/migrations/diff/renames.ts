/** Orders renames so that none takes a name in use, as in a swap. Some databases ignore a name's case. */
export function orderRenames(names: readonly (readonly [from: string, to: string])[]): [from: string, to: string][] {
  const moving = names.filter(([from, to]) => from !== to);
  const isBlocked = (from: string, to: string) =>
    moving.some(([other]) => other !== from && other.toLowerCase() === to.toLowerCase());
  const first: [string, string][] = [];
  const last: [string, string][] = [];
  for (const [index, [from, to]] of moving.entries()) {
    const stop = isBlocked(from, to) ? `iolite_renaming_${index}` : to;
    first.push([from, stop]);
    if (stop !== to) last.push([stop, to]);
  }
  return [...first, ...last];
}
