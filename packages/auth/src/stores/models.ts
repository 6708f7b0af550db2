import { fields, model } from "@iolite/orm";
import { MAX_LENGTHS, normalizeEmail, normalizeUsername } from "../user.ts";

/**
 * The fields of a user, for a model of your own to extend.
 *
 * @example const User = model("User", { bio: fields.text({ null: true }) }, { extends: [AbstractUser] });
 */
export const AbstractUser = model(
  "AbstractUser",
  {
    username: fields.char({ maxLength: MAX_LENGTHS.username, unique: true }),
    email: fields.email({ maxLength: MAX_LENGTHS.email, unique: true }),
    password: fields.password(),
    firstName: fields.char({ maxLength: MAX_LENGTHS.firstName, blank: true }),
    lastName: fields.char({ maxLength: MAX_LENGTHS.lastName, blank: true }),
    isActive: fields.boolean({ default: true }),
    isStaff: fields.boolean({ default: false }),
    isSuperuser: fields.boolean({ default: false }),
    lastLogin: fields.dateTime({ null: true }),
    passwordChangedAt: fields.dateTime({ autoNowAdd: true }),
  },
  {
    abstract: true,
    hooks: {
      // A write that goes straight to the model, as a seed's or an admin's does, keeps the same rules.
      beforeSave(values, { creating }) {
        if (typeof values.email === "string") values.email = normalizeEmail(values.email);
        if (typeof values.username === "string") values.username = normalizeUsername(values.username);
        if (!creating && values.password !== undefined) values.passwordChangedAt ??= new Date();
      },
    },
  },
);

/** A row for each login that can be refreshed. Add it to the registry of an app that issues refresh tokens. */
export const RefreshFamily = model(
  "RefreshFamily",
  {
    id: fields.uuid({ primaryKey: true }),
    // Text and no foreign key, so that it serves a user model of any name, with a key of any type.
    userId: fields.char({ maxLength: 191, index: true }),
    tokenId: fields.uuid(),
    expiresAt: fields.dateTime({ index: true }),
  },
  { table: "auth_refresh_family" },
);
