import { createRegistry, fields, model } from "iolite/orm";
import { config } from "./settings.ts";

export const GENRES = ["novel", "poetry", "science", "history"] as const;

export const User = model("User", {
  username: fields.char({ maxLength: 30, unique: true }),
  password: fields.password({ maxLength: 200 }),
  isStaff: fields.boolean({ default: false }),
});

export const Book = model(
  "Book",
  {
    title: fields.char({ maxLength: 200 }),
    author: fields.char({ maxLength: 200 }),
    year: fields.smallInteger({ minimum: -3000, maximum: 3000 }),
    genre: fields.choice({ choices: GENRES }),
    cover: fields.image({ null: true, uploadTo: "covers" }),
    addedBy: fields.foreignKey(User, { null: true, onDelete: "setNull" }),
  },
  { ordering: ["id"] },
);

export const db = createRegistry({ database: config.databaseUrl, models: { User, Book } });
