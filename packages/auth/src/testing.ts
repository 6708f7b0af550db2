export { type StoreContractOptions, testUserStore } from "./stores/contract.ts";
