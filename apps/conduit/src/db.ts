import { AbstractUser } from "iolite/auth";
import { createRegistry, fields, model } from "iolite/orm";
import { config } from "./settings.ts";

const createdAt = fields.dateTime({ autoNowAdd: true });
const updatedAt = fields.dateTime({ autoNow: true });

export const User = model(
  "User",
  {
    bio: fields.text({ null: true }),
    image: fields.text({ null: true }),
    following: fields.manyToMany("self", { relatedName: "followers" }),
  },
  { extends: [AbstractUser] },
);

export const Tag = model("Tag", { name: fields.char({ maxLength: 60, unique: true }) });

export const Article = model(
  "Article",
  {
    title: fields.char({ maxLength: 200 }),
    slug: fields.char({ maxLength: 100, unique: true }),
    description: fields.text(),
    body: fields.text(),
    author: fields.foreignKey(User, { onDelete: "cascade", relatedName: "articles" }),
    tags: fields.manyToMany(Tag, { relatedName: "articles" }),
    fans: fields.manyToMany(User, { relatedName: "favorites" }),
    createdAt,
    updatedAt,
  },
  { ordering: ["-id"] },
);

export const Comment = model(
  "Comment",
  {
    body: fields.text(),
    article: fields.foreignKey(Article, { onDelete: "cascade", relatedName: "comments" }),
    author: fields.foreignKey(User, { onDelete: "cascade", relatedName: "comments" }),
    createdAt,
    updatedAt,
  },
  { ordering: ["-id"] },
);

export const db = createRegistry({ database: config.databaseUrl, models: { User, Tag, Article, Comment } });
