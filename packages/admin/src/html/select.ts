import { attributes, type Content, markup } from "./markup.ts";

export interface Choice {
  readonly key: string;
  readonly label: string;
}

export const YES_OR_NO: readonly Choice[] = [
  { key: "true", label: "Yes" },
  { key: "false", label: "No" },
];

/** The options of a select. What is chosen is always among them, or a browser would send the first in its place. */
export function optionTags(choices: readonly Choice[], chosen: string): Content {
  const all = choices.some(({ key }) => key === chosen) ? choices : [{ key: chosen, label: chosen }, ...choices];
  return all.map(
    ({ key, label }) => markup`<option${attributes({ value: key, selected: key === chosen })}>${label}</option>`,
  );
}
