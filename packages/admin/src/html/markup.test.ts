import { expect, test } from "vitest";
import { attributes, markup } from "./markup.ts";

test("all that is put into a template is text, unless a template made it", () => {
  const text = `<a href='x'>"&`;
  const escaped = "&lt;a href=&#39;x&#39;&gt;&quot;&amp;";
  const lookalike = { toString: () => text };
  expect(
    String(
      markup`<p${attributes({ title: text, hidden: true, id: false })}>${[text, markup`<br>`, lookalike, 0, null]}</p>`,
    ),
  ).toBe(`<p title="${escaped}" hidden>${escaped}<br>${escaped}0</p>`);
});
