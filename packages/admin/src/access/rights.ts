import { permission } from "@iolite/permissions";
import { type HttpRequest, isHttpError, type Permission, type PermissionCheck, type RouteSite } from "@iolite/types";
import type { Action } from "../options.ts";
import type { Section } from "../site/section.ts";
import type { Site } from "../site/site.ts";

/** Grants a user whose `isSuperuser` is set. */
export const isSuperuser: Permission = permission(
  "isSuperuser",
  (_, { user }) => Reflect.get(Object(user), "isSuperuser") === true,
);

export interface Rights {
  /** What the model's permissions say. Every action needs `view` too. */
  isPermitted(action: Action, section: Section): boolean;
  /** The same, and the admin has a page for it. */
  may(action: Action, section: Section): boolean;
}

export type RightsReader = (request: HttpRequest) => Promise<Rights>;

/** Every page has the menu, and so needs to know all that its visitor may do. Each permission is asked once. */
export function planRights({ sections }: Site, site: RouteSite): RightsReader {
  const distinct = new Set([...sections.values()].flatMap(({ permissions }) => Object.values(permissions)));
  const checks = [...distinct].map((each) => [each, each.plan(site)] as const);
  return async (request) => {
    const granted = new Set<Permission | undefined>([undefined]);
    for (const [each, check] of checks) if (await grants(check, request)) granted.add(each);
    const isPermitted: Rights["isPermitted"] = (action, { permissions }) =>
      granted.has(permissions.view) && granted.has(permissions[action]);
    const may: Rights["may"] = (action, section) => {
      // A row with no key cannot be told from its twins.
      const hasPage = section.model.primaryKey.length > 0 || action === "view" || action === "add";
      return hasPage && !section.isHidden && isPermitted(action, section);
    };
    return { isPermitted, may };
  };
}

async function grants(check: PermissionCheck, request: HttpRequest): Promise<boolean> {
  try {
    return (await check(request)) === true;
  } catch (error) {
    if (isHttpError(error) && (error.status === 401 || error.status === 403)) return false;
    throw error;
  }
}
