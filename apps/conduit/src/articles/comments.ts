import { del, dependency, field, get, param, permission, post } from "iolite";
import { named } from "iolite/schema";
import * as v from "valibot";
import { db } from "../db.ts";
import { Errors, Filled, refusals } from "../errors.ts";
import { currentUser as me } from "../users/accounts.ts";
import { Profile, toProfile } from "../users/profiles.ts";
import { type Viewer, viewer } from "../users/viewer.ts";
import { article } from "./article.ts";

const Comment = named(
  "Comment",
  v.object({ id: v.number(), body: v.string(), createdAt: v.date(), updatedAt: v.date(), author: Profile }),
);

const comment = dependency("comment", { inputs: { article, id: param(v.number()) } }, ({ article, id }) =>
  db.Comment.get({ id, articleId: article.id }),
);
const isAuthor = permission(
  "isAuthor",
  { inputs: { me, comment }, message: "comment" },
  ({ me, comment }) => comment.authorId === me.id,
);

const commentsFor = (viewer: Viewer) =>
  db.Comment.with({ author: (author) => author.withCount({ followers: viewer }) });

const listComments = get(
  "/",
  {
    summary: "List comments, newest first",
    inputs: { article, viewer },
    responses: { 200: v.object({ comments: v.array(Comment) }), ...refusals },
  },
  async ({ article, viewer }) => {
    const comments = await commentsFor(viewer).filter({ articleId: article.id }).all();
    return { comments: comments.map((each) => ({ ...each, author: toProfile(each.author) })) };
  },
);

const addComment = post(
  "/",
  {
    summary: "Comment",
    inputs: { me, article, viewer, comment: field(v.object({ body: Filled })) },
    responses: { 201: v.object({ comment: Comment }), ...refusals },
  },
  async ({ me, article, viewer, comment }) => {
    const { id } = await db.Comment.create({ ...comment, article, author: me });
    const made = await commentsFor(viewer).get(id);
    return { comment: { ...made, author: toProfile(made.author) } };
  },
);

const deleteComment = del(
  "/{id:int}",
  {
    summary: "Delete a comment",
    permissions: [isAuthor],
    inputs: { comment },
    responses: { 204: {}, 403: Errors, ...refusals },
  },
  async ({ comment }) => {
    await db.Comment.filter({ id: comment.id }).delete();
  },
);

export const commentRoutes = [listComments, addComment, deleteComment];
