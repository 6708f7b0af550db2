-- A SQLite database that has run the first migration, and holds a book.
CREATE TABLE "iolite_migrations" (
  "name" varchar(255) NOT NULL,
  "format" int NOT NULL,
  "ordinal" int NOT NULL,
  "checksum" varchar(64) NOT NULL,
  "source" varchar(64) NOT NULL,
  "applied_at" datetime NOT NULL,
  "progress" text,
  PRIMARY KEY ("name")
);
CREATE TABLE "author" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" varchar(100) NOT NULL
);
CREATE UNIQUE INDEX "author_name_317b43_uq" ON "author" ("name");
CREATE TABLE "book" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "title" varchar(50) NOT NULL,
  "note" text NOT NULL,
  "price" decimal(8,2) NOT NULL,
  "author_id" bigint NOT NULL,
  CONSTRAINT "book_author_id_e447bd_fk" FOREIGN KEY ("author_id") REFERENCES "author" ("id") ON DELETE CASCADE ON UPDATE NO ACTION
);
CREATE INDEX "book_author_id_e447bd_ix" ON "book" ("author_id");
INSERT INTO "iolite_migrations" VALUES ('0001_initial', 1, 1, 'dd3928a02bb312f5854e6f0b37eb91f3', 'ts:5f726578cb19ee751ca56a5ee721f220', '2026-12-20T06:26:57.412Z', NULL);
INSERT INTO "author" VALUES (1, 'Frank Herbert');
INSERT INTO "book" VALUES (1, 'Dune', '', 9.9, 1);
