import { createAccounts, isAccounts, isUserModel, ormUserStore, RefreshFamily } from "@iolite/auth";
import type { AnyRegistry, ModelInfo } from "@iolite/orm";
import { ormSettings } from "@iolite/orm-settings";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { guardedOptions } from "../access/user-guards.ts";
import { type AdminSiteOptions, invalidOption, type StaffAccounts } from "../options.ts";
import { WallClock } from "../values/wall-clock.ts";
import { RESERVED_SLUGS } from "./paths.ts";
import { planSection, type Section } from "./section.ts";
import { wordsOf } from "./words.ts";

/** All that the options and the settings say, checked. */
export interface Site {
  readonly db: AnyRegistry;
  readonly name: string;
  readonly title: string;
  readonly pageSize: number;
  readonly clock: WallClock;
  readonly accounts: StaffAccounts;
  /** The model behind `accounts`, unless they are kept elsewhere. */
  readonly userModel: ModelInfo | undefined;
  /** One for each model of the registry, in the order of the menu. */
  readonly sections: ReadonlyMap<ModelInfo, Section>;
}

const MOST_ROWS = 1000;

export function planSite(options: AdminSiteOptions): Site {
  const { db, name = "admin" } = options;
  if (typeof db?.query !== "function")
    throw invalidOption("admin() has no registry.", "Pass db, from createRegistry().");
  const { adminConfig } = ormSettings;
  assertKnownOptions(adminConfig, ["title", "pageSize"], "The adminConfig setting");
  const { title = adminConfig.title ?? "Admin", pageSize = adminConfig.pageSize ?? 50 } = options;
  if (typeof title !== "string" || title.trim() === "")
    throw invalidOption("The admin's title is blank.", "Give some text.");
  if (!Number.isInteger(pageSize) || pageSize < 1 || pageSize > MOST_ROWS) {
    throw invalidOption(`The admin's pageSize is ${pageSize}.`, `Give a whole number from 1 to ${MOST_ROWS}.`);
  }
  const clock = clockOf(options.timeZone ?? "UTC");
  return { db, name, title, pageSize, clock, ...findUsers(options), sections: planSections(options) };
}

function clockOf(zone: string): WallClock {
  try {
    return new WallClock(zone);
  } catch {
    throw invalidOption(`The admin's timeZone "${zone}" is unknown.`, 'Give a name such as "Europe/Paris".');
  }
}

function findUsers({ db, userModel: wanted, accounts }: AdminSiteOptions): Pick<Site, "accounts" | "userModel"> {
  const models = Object.values(db.models);
  const [userModel, another] = models.filter((model) => isUserModel(model) && (wanted ?? model.name) === model.name);
  if (userModel && another) {
    throw new IoliteError("IOLITE_ADMIN_USERS_AMBIGUOUS", `Both ${userModel.name} and ${another.name} hold users.`, {
      hint: `Name the one whose staff log in: admin({ db, userModel: "${userModel.name}" }).`,
    });
  }
  if (accounts !== undefined && !isAccounts(accounts)) {
    throw invalidOption("admin()'s accounts were not made by createAccounts().", "Pass what that returns.");
  }
  if (accounts && (userModel || wanted === undefined)) return { accounts, userModel };
  if (!userModel) {
    const problem = `The admin's registry has no user model${wanted === undefined ? "" : ` named "${wanted}"`}.`;
    throw new IoliteError("IOLITE_ADMIN_USERS_MISSING", problem, {
      hint: 'Add model("User", {}, { extends: [AbstractUser] }) to its models, or pass accounts.',
    });
  }
  const families = models.find(isTokenModel);
  const store = ormUserStore(db.query(userModel.name), families && db.query(families.name));
  return { accounts: createAccounts({ store }), userModel };
}

function isTokenModel({ name, table }: ModelInfo): boolean {
  return name === RefreshFamily.name && table === RefreshFamily.table;
}

function planSections({ db, models: given = {} }: AdminSiteOptions): Site["sections"] {
  const models = Object.values(db.models);
  // Whoever could write a token's row could turn their own login into anyone's.
  const listed = models.filter((model) => !model.generatedFor && !isTokenModel(model)).map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !listed.includes(name));
  if (unknown !== undefined) {
    throw invalidOption(`admin()'s models cannot have "${unknown}".`, `It can have ${listed.join(", ")}.`);
  }
  const slugs = new Set(RESERVED_SLUGS);
  const sections = models.map((model) => {
    let slug = wordsOf(model.name).join("-");
    while (slugs.has(slug)) slug += "-rows";
    slugs.add(slug);
    const options = listed.includes(model.name) && (given[model.name] ?? {});
    return planSection(model, slug, options && guardedOptions(model, options, models));
  });
  sections.sort((a, b) => a.plural.localeCompare(b.plural, "en"));
  return new Map(sections.map((section) => [section.model, section]));
}
