import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { isIoliteError } from "@iolite/types";
import { isCommandError } from "./command-error.ts";
import { importHint } from "./import-hint.ts";

const PLACE = /(file:\/\/\S+?):(\d+)(?::\d+)?\)?$/gm;
const MAX_CAUSES = 5;

/** An error as a user needs it: what is wrong and, if it came from their own code, where. No stack. */
export function describeError(error: unknown, depth = 0): string {
  if (isCommandError(error)) return error.message;
  if (!(error instanceof Error)) return typeof error === "string" ? error : inspect(error);
  const place = placeInProject(error.stack ?? "");
  // Such as a wrong option, whose message cannot tell which of a project's many calls it was given to.
  if (isIoliteError(error)) return withPlace(error.message, place);
  const causes = depth >= MAX_CAUSES ? [] : error instanceof AggregateError ? error.errors : [error.cause];
  const hint = importHint(error);
  return [
    withPlace(String(error), place),
    ...(hint ? [`  ${hint}`] : []),
    ...causes.filter((cause) => cause !== undefined).map((cause) => `  Cause: ${describeError(cause, depth + 1)}`),
  ].join("\n");
}

export function exitStatusOf(error: unknown): number {
  if (isCommandError(error)) return error.status;
  return isIoliteError(error) && error.code === "IOLITE_USAGE" ? 2 : 1;
}

/** In a list, the place follows the heading: at the end it would seem to be that of the last item. */
function withPlace(text: string, place: string | undefined): string {
  return place ? text.replace(/(?=:?(?:\n|$))/, () => ` (${place})`) : text;
}

function placeInProject(stack: string): string | undefined {
  for (const [, url = "", line] of stack.matchAll(PLACE)) {
    const path = url.startsWith("file:///") ? relative(process.cwd(), fileURLToPath(url)) : "..";
    if (!path.startsWith("..") && !isAbsolute(path) && !path.includes("node_modules")) return `${path}:${line}`;
  }
  return undefined;
}
