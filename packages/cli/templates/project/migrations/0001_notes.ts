import type { Migration } from "iolite/orm/migrations";

export default {
  format: 1,
  after: [],
  operations: [
    {
      op: "createTable",
      table: "note",
      model: "Note",
      columns: [
        { name: "id", type: "bigInteger", autoIncrement: true },
        { name: "title", type: "char", maxLength: 200 },
        { name: "done", type: "boolean" },
      ],
      primaryKey: ["id"],
    },
  ],
} satisfies Migration;
