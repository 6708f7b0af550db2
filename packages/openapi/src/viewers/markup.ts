/** Markdown's own uses of `<`, in code and around a link, and the tags that can only format. */
const KEPT = [
  /(?<fence>`+|~{3,})[\s\S]*?\k<fence>/,
  /^(?: {4}|\t).*/,
  /<(?:https?|mailto):[^\s<>]*>/,
  /<\/?(?:b|br|code|details|em|hr|i|kbd|li|ol|p|strong|sub|summary|sup|table|tbody|td|th|thead|tr|ul) ?\/?>/,
];
const KEPT_OR_TAG = new RegExp(`${KEPT.map(({ source }) => source).join("|")}|<(?=[a-z/!?])`, "gim");

/** These hold the API's data, in which a `description` is no Markdown. */
const DATA = ["examples", "example", "default", "const", "enum"];

/**
 * Gives a document in which the HTML of each description is text. Left alone, one viewer would drop `<script>` or
 * `List<Book>` from a sentence, and another would put it into the page.
 */
export function withMarkupAsText(value: unknown, holdsNames = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withMarkupAsText(item));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      if (holdsNames) return [key, withMarkupAsText(item)];
      if (key === "description" && typeof item === "string") return [key, escapeTags(item)];
      return [key, DATA.includes(key) ? item : withMarkupAsText(item, key === "properties")];
    }),
  );
}

function escapeTags(markdown: string): string {
  return markdown.replace(KEPT_OR_TAG, (found) => (found === "<" ? "&lt;" : found));
}
