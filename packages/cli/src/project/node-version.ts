import { IoliteError } from "@iolite/types";

/** Whether a version of Node runs `.ts` files and has `node:sqlite` with no flag. */
export function isRecentNode(version = process.versions.node): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major > 23 || (major === 23 && minor >= 6) || (major === 22 && minor >= 18);
}

export function assertRecentNode(): void {
  if (isRecentNode()) return;
  throw new IoliteError(
    "IOLITE_NODE_TOO_OLD",
    `This command needs Node 22.18 or later, not ${process.versions.node}.`,
    {
      hint: 'Install it, or run "npm install --save-dev node@24" and use "npx iolite".',
    },
  );
}
