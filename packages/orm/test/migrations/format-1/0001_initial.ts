import type { Migration } from "@iolite/orm/migrations";

export default {
  format: 1,
  after: [],
  operations: [
    {
      op: "createTable",
      table: "author",
      model: "Author",
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "name", type: "char", maxLength: 100 },
      ],
      primaryKey: ["id"],
      uniques: [{ name: "author_name_317b43_uq", columns: ["name"] }],
    },
    {
      op: "createTable",
      table: "book",
      model: "Book",
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "title", type: "char", maxLength: 50 },
        { name: "note", type: "text" },
        { name: "price", type: "decimal", maxDigits: 8, decimalPlaces: 2 },
        { name: "author_id", type: "bigInteger", field: "authorId", relation: "author" },
      ],
      primaryKey: ["id"],
      indexes: [{ name: "book_author_id_e447bd_ix", columns: ["author_id"] }],
      foreignKeys: [
        {
          name: "book_author_id_e447bd_fk",
          columns: ["author_id"],
          references: { table: "author", columns: ["id"] },
          onDelete: "cascade",
        },
      ],
    },
  ],
} satisfies Migration;
