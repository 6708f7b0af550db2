import { isUserModel } from "@iolite/auth";
import type { AnyRow } from "@iolite/orm";
import { isOwnAccount, PRIVILEGED, rowLock } from "../access/user-guards.ts";
import type { Section } from "../site/section.ts";
import { sectionOf, type Visit } from "../site/visit.ts";
import { lowered } from "../site/words.ts";
import type { Effect, Effects } from "./effects.ts";

/** Why a row is not deleted. */
export interface Refusal {
  readonly status: number;
  readonly message: string;
}

export const REFERENCED: Refusal = {
  status: 409,
  message: "Other rows still refer to it. Change or delete those first.",
};

/** A cascade may not delete what the visitor could not delete row by row, nor alter an account that is locked to them. */
export async function refusalOf(
  visit: Visit,
  section: Section,
  row: AnyRow,
  { found, beyond }: Effects,
): Promise<Refusal | undefined> {
  const lock = isOwnAccount(visit, section, row) ? "You cannot delete your own account." : rowLock(visit, section, row);
  if (lock) return forbidden(lock);
  if (found.some(({ kind }) => kind === "block")) return REFERENCED;

  const deleted = found.filter(({ kind }) => kind === "delete");
  const unfollowed = [...beyond].map((model) => sectionOf(visit, model));
  const kept = [...deleted.map((effect) => effect.section), ...unfollowed].find((each) => !mayCascadeTo(visit, each));
  if (kept) return forbidden(`It would take ${lowered(kept.plural)} with it, which you may not delete.`);
  if (deleted.some((effect) => [...effect.rows.values()].some((each) => isOwnAccount(visit, effect.section, each)))) {
    return forbidden("It would take your own account with it.");
  }

  if (visit.user.isSuperuser) return undefined;
  const reached = await Promise.all(found.map((effect) => mayReachStaff(visit, effect)));
  if (reached.includes(true) || [...beyond].some(isUserModel)) {
    return forbidden("It could change or delete staff accounts, which only a superuser may do.");
  }
}

function forbidden(message: string): Refusal {
  return { status: 403, message };
}

/** Nobody has rights in a hidden model, so its rows go with their parent. Hidden users go only for a superuser. */
function mayCascadeTo(visit: Visit, section: Section): boolean {
  if (section.isHidden) return !isUserModel(section.model) || visit.user.isSuperuser;
  return visit.isPermitted("delete", section);
}

async function mayReachStaff({ site }: Visit, { section: { model }, rows, hasMore }: Effect): Promise<boolean> {
  if (!isUserModel(model)) return false;
  const ids = [...rows.values()].map(({ id }) => id);
  return (
    hasMore ||
    site.db
      .query(model.name)
      .filter({ ...PRIVILEGED, id: { in: ids } })
      .exists()
  );
}
