import type { AnyRow, ModelInfo, RelationInfo } from "@iolite/orm";
import type { Section } from "../site/section.ts";
import { sectionOf, type Visit } from "../site/visit.ts";
import { labelFields } from "../values/display.ts";
import { keyOf } from "../values/row-key.ts";

/** The most rows that are followed for one effect. */
const MOST_FOLLOWED = 1000;
const MOST_STEPS = 100;

/** What a deletion does to some rows of one model. */
export interface Effect {
  readonly kind: "delete" | "clear" | "orphan" | "block";
  readonly section: Section;
  /** The foreign key. Rows that are deleted are counted together, whichever key leads to them. */
  readonly relation: RelationInfo;
  readonly rows: Map<string, AnyRow>;
  hasMore: boolean;
}

export interface Effects {
  readonly found: readonly Effect[];
  /** Models in which more rows may go than were followed. */
  readonly beyond: ReadonlySet<ModelInfo>;
}

const KINDS = { cascade: "delete", setNull: "clear", restrict: "block", noAction: "block" } as const;

/** Follows the foreign keys that lead to a row, breadth first and within bounds, however many rows there are. */
export async function effectsOfDeleting(visit: Visit, root: Section, row: AnyRow): Promise<Effects> {
  const effects = new Map<ModelInfo | RelationInfo, Effect>();
  const beyond = new Set<ModelInfo>();
  const isRoot = (model: ModelInfo, key: string) => model === root.model && key === keyOf(model, row);
  const queue = [{ model: root.model, rows: [row] }];

  for (const [step, parent] of queue.entries()) {
    for (const relation of parent.model.referencedBy) {
      const { model, column, targetColumn, onDelete } = relation;
      const kind = onDelete ? KINDS[onDelete] : "orphan";
      if (step >= MOST_STEPS) {
        if (kind === "delete") addCascades(beyond, model);
        continue;
      }
      const section = sectionOf(visit, model);
      const values = parent.rows.map((each) => each[targetColumn.name]).filter((value) => value !== null);
      const rows = await visit.site.db
        .query(model.name)
        .only(...labelFields(section, column, ...model.referencedBy.map((key) => key.targetColumn)))
        .filter({ [column.name]: { in: values } })
        // The key's own index gives this order without a sort.
        .orderBy(column.name)
        .limit(MOST_FOLLOWED + 1)
        .all();
      const group = kind === "delete" ? model : relation;
      const effect = effects.get(group) ?? { kind, section, relation, rows: new Map(), hasMore: false };
      effects.set(group, effect);
      const fresh: AnyRow[] = [];
      for (const each of rows) {
        const key = model.primaryKey.length > 0 ? keyOf(model, each) : String(effect.rows.size);
        if (effect.rows.has(key) || isRoot(model, key)) continue;
        if (effect.rows.size === MOST_FOLLOWED) effect.hasMore = true;
        else {
          fresh.push(each);
          effect.rows.set(key, each);
        }
      }
      if (rows.length > MOST_FOLLOWED) effect.hasMore = true;
      if (kind !== "delete") continue;
      if (effect.hasMore) addCascades(beyond, model);
      if (fresh.length > 0) queue.push({ model, rows: fresh });
    }
  }

  // A row that goes too is neither changed nor in the way.
  for (const { kind, section, rows } of effects.values()) {
    if (kind !== "delete") for (const key of effects.get(section.model)?.rows.keys() ?? []) rows.delete(key);
  }
  return { found: [...effects.values()].filter(({ rows }) => rows.size > 0), beyond };
}

function addCascades(models: Set<ModelInfo>, model: ModelInfo): void {
  if (models.has(model)) return;
  models.add(model);
  for (const key of model.referencedBy) if (key.onDelete === "cascade") addCascades(models, key.model);
}
