import { fields, model } from "../src/index.ts";

const Publisher = model("Publisher", { name: fields.char({ maxLength: 50, unique: true }) });

const Author = model("Author", {
  name: fields.char({ maxLength: 100 }),
  born: fields.date({ null: true }),
  password: fields.password({ null: true }),
  publisher: fields.foreignKey(Publisher, { null: true, relatedName: "authors" }),
  mentor: fields.foreignKey("self", { null: true, onDelete: "setNull", relatedName: "pupils" }),
});

const Profile = model("Profile", {
  author: fields.oneToOne(Author, { onDelete: "cascade" }),
  bio: fields.text({ blank: true }),
});

const Tag = model("Tag", { label: fields.char({ maxLength: 30, unique: true }) });

export const Book = model(
  "Book",
  {
    title: fields.char({ maxLength: 200, unique: true }),
    price: fields.decimal({ maxDigits: 8, decimalPlaces: 2, default: "1" }),
    year: fields.integer({ null: true }),
    stock: fields.integer({ default: 0, minimum: 0 }),
    author: fields.foreignKey(Author, { onDelete: "cascade", relatedName: "books" }),
    tags: fields.manyToMany("Tag", { relatedName: "books" }),
  },
  {
    table: "books",
    scopes: {
      cheap: (query) => query.filter({ price: { lt: "10" } }),
      since: (query, year: number) => query.filter({ year: { gte: year } }).orderBy("-year"),
    },
  },
);

const Review = model("Review", { book: fields.foreignKey(Book), stars: fields.smallInteger() });

export const library = { Publisher, Author, Profile, Tag, Book, Review };
