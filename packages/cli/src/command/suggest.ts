/** A sentence that offers the known word which a typo most likely meant, if any is close. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  const letters = word.replace(/^-+/, "").length;
  const [nearest] = known
    .map((name) => ({ name, edits: distance(word, name.toLowerCase()) }))
    .filter(({ name, edits }) => edits <= Math.max(1, letters / 3) || (letters > 2 && name.includes(word)))
    .sort((a, b) => a.edits - b.edits);
  return nearest && `Did you mean "${nearest.name}"?`;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour to make one word the other. */
function distance(from: string, to: string): number {
  const table: number[][] = [];
  const cell = (row: number, column: number) => table[row]?.[column] ?? Number.POSITIVE_INFINITY;
  for (let row = 0; row <= from.length; row++) {
    const cells = [row];
    table.push(cells);
    for (let column = 1; column <= to.length; column++) {
      const change = cell(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = isSwap ? cell(row - 2, column - 2) + 1 : change;
      cells.push(Math.min(cell(row - 1, column) + 1, cell(row, column - 1) + 1, change, swap));
    }
  }
  return cell(from.length, to.length);
}
