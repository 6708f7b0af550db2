import { stripVTControlCharacters } from "node:util";
import { type ArgsDef, renderUsage } from "citty";
import { hasColour, paint } from "../terminal/colour.ts";
import { type Args, flagName, isRequired } from "./args.ts";
import { beforeTerminator } from "./parse-args.ts";

/** Names and descriptions, by heading. */
export type Listing = Readonly<Record<string, Readonly<Record<string, { readonly description?: string }>>>>;

export function wantsHelp(argv: readonly string[]): boolean {
  return beforeTerminator(argv).some((word) => ["-h", "--h", "--help"].includes(word));
}

/** The help of one command, such as `iolite migrate`. */
export async function renderHelp(name: string, description = "", args: Args = {}): Promise<string> {
  const shown = Object.entries(args).map(([key, arg]) => {
    const more = "multiple" in arg && arg.multiple ? "May be repeated." : "";
    const description = [arg.description, more].filter(Boolean).join(" ");
    return [flagName(key), { ...arg, description, required: isRequired(arg) }];
  });
  // citty shows a number as it shows a string.
  const usage = await renderUsage({ meta: { name, description }, args: Object.fromEntries(shown) as ArgsDef });
  // citty colours a pipe too.
  return (hasColour(process.stdout) ? usage : stripVTControlCharacters(usage)).replace(/ +$/gm, "").trim();
}

export function renderListing(listing: Listing): string {
  const groups = Object.entries(listing).filter(([, entries]) => Object.keys(entries).length > 0);
  const width = Math.max(...groups.flatMap(([, entries]) => Object.keys(entries).map((name) => name.length)));
  const sections = groups.map(([heading, entries]) => [
    paint("heading", heading.toUpperCase()),
    "",
    ...Object.entries(entries).map(([name, { description = "" }]) =>
      `  ${paint("name", name.padEnd(width))}  ${description}`.trimEnd(),
    ),
  ]);
  return sections.map((lines) => lines.join("\n")).join("\n\n");
}
