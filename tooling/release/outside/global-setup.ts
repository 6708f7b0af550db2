import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { folderAt, pathOutside } from "./folder.ts";

/** The oldest setup that is supported. */
const OLDEST = { node: "20", npm: "11" };

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "iolite-release-")));
  const tools = folderAt(join(scratch, "tools"), pathOutside(dirname(process.execPath)));
  tools.write("package.json", JSON.stringify({ dependencies: OLDEST }));
  await tools.run("npm install");

  const bin = join(tools.path, "node_modules/.bin");
  provide("scratch", scratch);
  provide("paths", {
    oldest: pathOutside(bin),
    current: [dirname(process.execPath), pathOutside(bin)].join(delimiter),
  });
  return () => rmSync(scratch, { recursive: true, force: true });
}
