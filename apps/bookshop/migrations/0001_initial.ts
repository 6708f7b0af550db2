import type { Migration } from "iolite/orm/migrations";

export default {
  format: 1,
  after: [],
  operations: [
    {
      op: "createTable",
      table: "user",
      model: "User",
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "username", type: "char", maxLength: 30 },
        { name: "password", type: "char", maxLength: 200 },
        { name: "is_staff", type: "boolean", field: "isStaff" },
      ],
      primaryKey: ["id"],
      uniques: [{ name: "user_username_1aa028_uq", columns: ["username"] }],
    },
    {
      op: "createTable",
      table: "book",
      model: "Book",
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "title", type: "char", maxLength: 200 },
        { name: "author", type: "char", maxLength: 200 },
        { name: "year", type: "smallInteger" },
        { name: "genre", type: "char", maxLength: 255 },
        { name: "cover", type: "char", maxLength: 255, null: true },
        { name: "added_by_id", type: "bigInteger", null: true, field: "addedById", relation: "addedBy" },
      ],
      primaryKey: ["id"],
      indexes: [{ name: "book_added_by_id_9a13a2_ix", columns: ["added_by_id"] }],
      foreignKeys: [
        {
          name: "book_added_by_id_9a13a2_fk",
          columns: ["added_by_id"],
          references: { table: "user", columns: ["id"] },
          onDelete: "setNull",
        },
      ],
      checks: [{ name: "book_genre_be8af7_ck", column: "genre", oneOf: ["novel", "poetry", "science", "history"] }],
    },
  ],
} satisfies Migration;
