import type { Migration } from "@iolite/orm/migrations";

export default {
  format: 1,
  after: ["0001_initial"],
  operations: [
    { op: "renameColumn", table: "book", column: "title", to: "name" },
    { op: "alterColumn", table: "book", column: { name: "name", type: "char", maxLength: 200 } },
    { op: "addColumn", table: "book", column: { name: "state", type: "char", maxLength: 255 }, fill: { value: "new" } },
    {
      op: "addColumn",
      table: "book",
      column: { name: "added_at", type: "dateTime", serverDefault: { now: true }, field: "addedAt" },
    },
    { op: "dropColumn", table: "book", column: "note", refill: { value: "" } },
    { op: "addCheck", table: "book", name: "book_state_f2db00_ck", column: "state", oneOf: ["new", "used"] },
    {
      op: "createTable",
      table: "book_fans",
      model: "BookFansThrough",
      through: { model: "Book", field: "fans" },
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "book_id", type: "bigInteger", field: "bookId", relation: "book" },
        { name: "author_id", type: "bigInteger", field: "authorId", relation: "author" },
      ],
      primaryKey: ["id"],
      indexes: [{ name: "book_fans_author_id_92c10f_ix", columns: ["author_id"] }],
      uniques: [{ name: "book_fans_book_id_author_id_963716_uq", columns: ["book_id", "author_id"] }],
      foreignKeys: [
        {
          name: "book_fans_book_id_c27f17_fk",
          columns: ["book_id"],
          references: { table: "book", columns: ["id"] },
          onDelete: "cascade",
          onUpdate: "cascade",
        },
        {
          name: "book_fans_author_id_92c10f_fk",
          columns: ["author_id"],
          references: { table: "author", columns: ["id"] },
          onDelete: "cascade",
          onUpdate: "cascade",
        },
      ],
    },
  ],
} satisfies Migration;
