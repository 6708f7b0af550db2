import { AbstractUser, RefreshFamily } from "@iolite/auth";
import { fields, model } from "@iolite/orm";

const Role = model("Role", { name: fields.char({ maxLength: 40 }) });
const User = model(
  "User",
  { level: fields.integer({ default: 0 }), roles: fields.manyToMany(Role) },
  { extends: [AbstractUser] },
);
const Author = model("Author", {
  name: fields.char({ maxLength: 100, index: true }),
  born: fields.date({ null: true }),
  mentor: fields.foreignKey("self", { null: true, onDelete: "setNull" }),
});
const Tag = model("Tag", { name: fields.char({ maxLength: 40, unique: true }) });
const Book = model("Book", {
  title: fields.char({ maxLength: 200, unique: true }),
  author: fields.foreignKey(Author, { onDelete: "cascade", relatedName: "books" }),
  status: fields.choice({ choices: { Draft: "draft", "In print": "print", Retired: "retired" }, default: "draft" }),
  price: fields.decimal({ maxDigits: 8, decimalPlaces: 2, minimum: 0 }),
  inStock: fields.boolean({ default: true }),
  published: fields.date({ null: true }),
  summary: fields.text({ blank: true, comment: "Shown on the back cover." }),
  cover: fields.image({ null: true, uploadTo: "covers" }),
  tags: fields.manyToMany(Tag),
  createdAt: fields.dateTime({ autoNowAdd: true }),
});
const Review = model("Review", { book: fields.foreignKey(Book, { onDelete: "cascade" }), subject: fields.text() });
const Loan = model("Loan", { book: fields.foreignKey(Book), due: fields.date() });

/** A small lending library. */
export const library = { User, RefreshFamily, Role, Author, Tag, Book, Review, Loan };
