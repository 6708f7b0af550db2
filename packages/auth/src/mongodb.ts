export { type MongoStoreOptions, type MongoUser, type MongoUserStore, mongoUserStore } from "./stores/mongo-store.ts";
