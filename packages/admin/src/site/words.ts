const ACRONYMS = /\b(?:id|url|uuid|ip|api|isbn|sku|html|json)\b/g;

/** `publishedAt` as "Published at". */
export function humanize(name: string): string {
  const words = wordsOf(name)
    .join(" ")
    .replace(ACRONYMS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The regular English plural. The `plural` option is for the rest. */
export function pluralize(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  if (/(?:ss|us|x|z|ch|sh)$/.test(noun)) return `${noun}es`;
  return noun.endsWith("s") ? noun : `${noun}s`;
}

/** A label as it reads inside a sentence. An acronym keeps its capitals. */
export function lowered(label: string): string {
  return label.replace(/^\p{Lu}(?!\p{Lu})/u, (initial) => initial.toLowerCase());
}

export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
    .toLowerCase()
    .split(/[\s_]+/)
    .filter(Boolean);
}
