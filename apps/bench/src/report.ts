/** What a figure must be: no less, or no more. */
export type Target = { readonly atLeast: number } | { readonly atMost: number };

/** Prints a figure, with its verdict if it has a target. A miss is also the command's exit status. */
export function report(what: string, value: number, target?: Target): void {
  let verdict = "";
  if (target) {
    const isMet = "atLeast" in target ? value >= target.atLeast : value <= target.atMost;
    verdict = `${isMet ? "met" : "MISSED"}: ${"atLeast" in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`}`;
    if (!isMet) process.exitCode = 1;
  }
  console.log(`${what.padEnd(68)} ${value.toFixed(2).padStart(8)}  ${verdict}`.trimEnd());
}
