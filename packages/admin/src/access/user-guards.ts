/* What keeps staff from raising anyone's rights, and a superuser from giving up their own by accident. */
import { AbstractUser, isUserModel } from "@iolite/auth";
import type { AnyRow, ModelInfo } from "@iolite/orm";
import type { ModelAdmin } from "../options.ts";
import { byAction, fieldName, linksOf, type Section } from "../site/section.ts";
import type { Visit } from "../site/visit.ts";
import { isSuperuser } from "./rights.ts";

export const FLAGS = ["isActive", "isStaff", "isSuperuser"];

/** Matches the users whom only a superuser may change or delete. */
export const PRIVILEGED: AnyRow = { or: [{ isStaff: true }, { isSuperuser: true }] };

const SUPERUSERS_WRITE = { add: isSuperuser, change: isSuperuser, delete: isSuperuser };

/** A model's options with the defaults for users, and for many-to-many links to users, which may be their groups. */
export function guardedOptions(model: ModelInfo, options: ModelAdmin, all: readonly ModelInfo[]): ModelAdmin {
  const userLinks = all.flatMap(linksOf).filter((link) => isUserModel(link.model) || isUserModel(link.target));
  const given = byAction(options.permissions ?? {}, `admin()'s models.${model.name}.permissions`);
  const permissions = { ...SUPERUSERS_WRITE, ...given };
  if (userLinks.some(({ through }) => through?.model === model)) return { ...options, permissions };
  if (!isUserModel(model)) {
    const own = userLinks.filter((link) => link.model === model).map(({ name }) => name);
    return { ...options, superuserOnly: options.superuserOnly ?? own };
  }

  // Any field that an app adds may be a role.
  const added = [...model.columns.map(fieldName), ...linksOf(model).map(({ name }) => name)].filter(
    (name) => name !== "id" && !Object.hasOwn(AbstractUser.fields, name),
  );
  const shown = (names: readonly string[]) => names.filter((name) => !options.exclude?.includes(name));
  return {
    list: shown(["username", "email", ...FLAGS, "lastLogin"]),
    ...options,
    permissions,
    readOnly: [...(options.readOnly ?? []), "id", "lastLogin", "passwordChangedAt"],
    superuserOnly: [...(options.superuserOnly ?? added), "isStaff", "isSuperuser"],
  };
}

/** Why the visitor may neither change nor delete this row, if so. Setting a colleague's password would take their rights. */
export function rowLock({ user }: Visit, { model }: Section, row: AnyRow): string | undefined {
  const isLocked = isUserModel(model) && !user.isSuperuser && (row.isStaff === true || row.isSuperuser === true);
  return isLocked ? "Only a superuser can change or delete a staff account." : undefined;
}

/** Tells whether the visitor is kept from writing a field, of a row or of a new one. */
export function isFieldLocked(visit: Visit, section: Section, name: string, row: AnyRow | undefined): boolean {
  if (section.readOnly.has(name)) return true;
  if (row && FLAGS.includes(name) && isOwnAccount(visit, section, row)) return true;
  if (visit.user.isSuperuser) return false;
  // Either of these is a way into the account.
  const isCredential = isUserModel(section.model) && (name === "password" || name === "email");
  return section.superuserOnly.has(name) || (row !== undefined && isCredential);
}

export function isOwnAccount({ site, user }: Visit, { model }: Section, row: AnyRow): boolean {
  return model === site.userModel && row.id === user.id;
}
