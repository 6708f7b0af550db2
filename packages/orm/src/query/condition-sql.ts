import { sql } from "kysely";
import type { ColumnInfo, RelationInfo } from "../model/info.ts";
import { encode, toJson } from "../values/codec.ts";
import { ALWAYS, type Condition } from "./condition.ts";
import { isNarrowInteger, NOTHING, ref, type Site, type Sql } from "./site.ts";

const SEPARATORS = { and: sql.raw(" and "), or: sql.raw(" or ") };
/** SQLite refuses an expression more than 1,000 deep, and a flat chain is as deep as it is long. */
const LONGEST_CHAIN = 64;

/** A condition as SQL, about the table named `alias`, reached through the links named `link`. */
export function conditionSql(site: Site, condition: Condition, alias: string, link = alias): Sql {
  switch (condition.kind) {
    case "and":
    case "or": {
      if (condition.of.length === 0) return condition.kind === "and" ? sql`1 = 1` : sql`1 = 0`;
      const parts = condition.of.map((each) => conditionSql(site, each, alias, link));
      return chain(parts, SEPARATORS[condition.kind]);
    }
    case "not": {
      const { of } = condition;
      if (of.kind === "null") return sql`${ref(alias, of.column)} is not null`;
      const inner = conditionSql(site, of, alias, link);
      // A plain NOT would drop the rows for which the inner condition is unknown.
      return of.kind === "related" ? sql`not ${inner}` : sql`(${inner}) is not true`;
    }
    case "null":
      return sql`${ref(alias, condition.column)} is null`;
    case "compare": {
      const { column, operator, value } = condition;
      const isDocument = site.dialect === "mysql" && (column.kind === "json" || column.of);
      const parameter = site.value(column, value);
      // The server's own defaults and MySQL's JSON type both space a document differently.
      const spaced = (json: Sql) => sql`cast(json_extract(${json}, '$') as binary)`;
      if (isDocument) return sql`${spaced(ref(alias, column))} = ${spaced(parameter)}`;
      return sql`${ref(alias, column)} ${sql.raw(operator)} ${parameter}`;
    }
    case "in":
      return inSql(site, ref(alias, condition.column), condition.column, condition.values);
    case "text":
      return textSql(site, ref(alias, condition.column), condition);
    case "holds":
      return holdsSql(site, ref(alias, condition.column), site.value(condition.column, condition.elements));
    case "related":
      return sql`exists (select 1 ${relatedRowsSql(site, condition.relation, alias, condition.where)})`;
    case "link":
      return conditionSql(site, condition.where, link);
    case "sql":
      return condition.build(site, alias);
  }
}

/** The FROM and WHERE of the rows that are related to the one named `outer`. A subquery repeats no outer row. */
export function relatedRowsSql(
  site: Site,
  relation: RelationInfo,
  outer: string,
  where: Condition,
  alias = site.alias(),
): Sql {
  const { through, column, target, targetColumn } = relation;
  const link = through ? site.alias() : alias;
  const join = linkJoinSql(site, relation, alias, link);
  const tie = sql`${ref(link, through?.near ?? targetColumn)} = ${ref(outer, column)}`;
  const rest = where === ALWAYS ? NOTHING : sql` and ${conditionSql(site, where, alias, link)}`;
  return sql`from ${site.table(target)} as ${sql.id(alias)}${join} where ${tie}${rest}`;
}

/** Joins a many-to-many relation's links to its target. Nothing for any other relation. */
export function linkJoinSql(site: Site, { through, targetColumn }: RelationInfo, alias: string, link: string): Sql {
  if (!through) return NOTHING;
  return sql` join ${site.table(through.model)} as ${sql.id(link)} on ${ref(link, through.far)} = ${ref(alias, targetColumn)}`;
}

function chain(parts: readonly Sql[], separator: Sql): Sql {
  if (parts.length <= LONGEST_CHAIN) return sql`(${sql.join(parts, separator)})`;
  const half = parts.length >> 1;
  return chain([chain(parts.slice(0, half), separator), chain(parts.slice(half), separator)], separator);
}

/** The list goes as one parameter, so that its length meets no limit and one prepared statement serves all. */
function inSql(site: Site, subject: Sql, column: ColumnInfo, values: readonly unknown[]): Sql {
  const encoded = () => values.map((value) => encode(column, site.dialect, value));
  if (site.dialect === "postgres") {
    return sql`${subject} = any(${sql.val(encoded())}${isNarrowInteger(column) ? sql`::bigint[]` : NOTHING})`;
  }
  if (site.dialect === "mysql") {
    if (column.kind !== "decimal") return sql`${subject} in (${sql.val(encoded())})`;
    return sql`${subject} in (${sql.join(values.map((value) => site.value(column, value)))})`;
  }
  if (column.kind === "binary") {
    const hex = JSON.stringify(values.map((value) => toJson(column, value)));
    return sql`${subject} in (select unhex(value) from json_each(${hex}))`;
  }
  const list = column.type.type === "bigInteger" ? `[${values.join()}]` : JSON.stringify(encoded());
  return sql`${subject} in (select value from json_each(${list}))`;
}

function textSql(site: Site, column: Sql, { text, match, anyCase }: Extract<Condition, { kind: "text" }>): Sql {
  const fold = (value: Sql) => {
    if (!anyCase) return value;
    if (site.dialect === "sqlite") return sql`iolite_lower(${value})`;
    // The columns' own collation sorts by code point, and knows the case of ASCII alone.
    if (site.dialect === "postgres") return sql`lower(${value}::text collate "default")`;
    return sql`lower(convert(${value} using utf8mb4) collate utf8mb4_unicode_520_ci) collate utf8mb4_bin`;
  };
  const subject = fold(column);
  if (site.dialect === "sqlite") {
    // SQLite's LIKE ignores the case of ASCII, and limits the length of a pattern.
    const sought = fold(sql.val(text));
    if (match === "whole") return sql`${subject} = ${sought}`;
    if (match === "end") return sql`substr(${subject}, -length(${sought})) = ${sought}`;
    return match === "start" ? sql`instr(${subject}, ${sought}) = 1` : sql`instr(${subject}, ${sought}) > 0`;
  }
  if (match === "whole" && site.dialect === "postgres") return sql`${subject} = ${fold(sql.val(text))}`;
  const before = match === "end" || match === "part" ? "%" : "";
  const after = match === "start" || match === "part" ? "%" : "";
  return sql`${subject} like ${fold(sql.val(before + text.replace(/[!%_]/g, "!$&") + after))} escape '!'`;
}

function holdsSql(site: Site, subject: Sql, elements: Sql): Sql {
  if (site.dialect === "postgres") return sql`${subject} @> ${elements}`;
  if (site.dialect === "mysql") return sql`json_contains(${subject}, ${elements})`;
  return sql`not exists (select value from json_each(${elements}) except select value from json_each(${subject}))`;
}
