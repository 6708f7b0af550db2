import type { AnyQuery, AnyRow, ColumnInfo, ModelInfo } from "@iolite/orm";
import type { Section } from "../site/section.ts";
import { fromText, isText, Unreadable } from "../values/text.ts";

/** How many rows a search reads through, unless it is told to read them all. */
export const SEARCH_WINDOW = 20_000;
const MOST_WORDS = 6;
const MOST_INDEX_HITS = 1000;

export interface Search {
  readonly query: AnyQuery;
  /** True if most rows were reached only through their indexes. */
  readonly isPartial: boolean;
}

/**
 * Finds the rows that hold every word, or whose key is the text. No index helps to look inside text, so in a large
 * table that is done for the rows with the highest keys. The rest are found by their key, or by how an indexed field
 * begins.
 */
export async function search(all: AnyQuery, section: Section, text: string, everywhere = false): Promise<Search> {
  const { model } = section;
  const words = text.replaceAll("\0", " ").split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  if (words.length === 0) return { query: all, isPartial: false };
  const holdsWords = {
    and: words.map((icontains) => ({ or: section.search.map(({ name }) => ({ [name]: { icontains } })) })),
  };
  const byKey = keyMatches(model, text.trim());
  const [lead] = model.primaryKey;
  const [edge] =
    lead && !everywhere ? await all.orderBy(`-${lead.name}`).offset(SEARCH_WINDOW).limit(1).pluck(lead.name) : [];
  if (!lead || edge === undefined) return { query: all.filter({ or: [holdsWords, ...byKey] }), isPartial: false };

  // Each of these follows one index. Joined by OR in one statement, they would read the whole table.
  const [recent, ...indexed] = await Promise.all([
    all
      .filter({ [lead.name]: { gt: edge }, ...holdsWords })
      .orderBy(`-${lead.name}`)
      .limit(MOST_INDEX_HITS + 1)
      .pluck(lead.name),
    ...byKey.map((filter) => all.filter(filter).pluck(lead.name)),
    ...section.search
      .filter((column) => column.kind !== "ipAddress" && isIndexed(model, column))
      .flatMap(({ name }) =>
        spellings(words.join(" ")).map((start) =>
          all
            .filter({ [name]: { gte: start, lte: `${start}\u{10FFFF}` } })
            .orderBy(name)
            .limit(MOST_INDEX_HITS)
            .pluck(lead.name),
        ),
      ),
  ]);
  // Where matches are common, a range fills a page sooner than a long list of keys would.
  const reach =
    recent.length > MOST_INDEX_HITS
      ? { or: [{ [lead.name]: { gt: edge } }, { [lead.name]: { in: indexed.flat() } }] }
      : { [lead.name]: { in: [...recent, ...indexed.flat()] } };
  return { query: all.filter(reach).filter({ or: [holdsWords, ...byKey] }), isPartial: true };
}

/** Matches a row whose key or whole label is the text. */
export function namedBy({ model, labelColumn }: Section, text: string): AnyRow {
  const isLabelled = labelColumn && isText(labelColumn) && !text.includes("\0");
  return { or: [...keyMatches(model, text), ...(isLabelled ? [{ [labelColumn.name]: { iexact: text } }] : [])] };
}

function keyMatches({ primaryKey }: ModelInfo, text: string): AnyRow[] {
  const [key, second] = primaryKey;
  if (!key || second || key.kind === "raw") return [];
  const exact = fromText(key, text);
  return exact instanceof Unreadable ? [] : [{ [key.name]: { exact } }];
}

function isIndexed({ primaryKey, uniques, indexes }: ModelInfo, column: ColumnInfo): boolean {
  return (
    isText(column) && [{ columns: primaryKey }, ...uniques, ...indexes].some(({ columns }) => columns[0] === column)
  );
}

/** An index tells letter cases apart, so the likely ones are each looked up. */
function spellings(text: string): string[] {
  const lower = text.toLowerCase();
  const capitalized = (pattern: RegExp) => lower.replace(pattern, (initial) => initial.toUpperCase());
  return [...new Set([text, lower, capitalized(/^./u), capitalized(/(?<=^| )./gu)])];
}
