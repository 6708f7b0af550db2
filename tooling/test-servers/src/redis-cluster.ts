import { onFreePort, until } from "./readiness.ts";
import { type RedisServer, startRedis } from "./redis.ts";

const SLOTS = 16_384;

export interface RedisCluster {
  readonly nodes: readonly RedisServer[];
  close(): Promise<void>;
}

/** Starts a Redis Cluster of primaries that share the slots evenly. It needs Redis 7. */
export async function startRedisCluster({ size = 3 }: { size?: number } = {}): Promise<RedisCluster> {
  const members = await Promise.all(Array.from({ length: size }, () => onFreePort(startMember)));
  for (const [index, { node }] of members.entries()) {
    const [first, next] = [Math.floor((SLOTS * index) / size), Math.floor((SLOTS * (index + 1)) / size)];
    await node.send(`CLUSTER ADDSLOTSRANGE ${first} ${next - 1}`);
    await node.send(`CLUSTER SET-CONFIG-EPOCH ${index + 1}`);
    for (const other of members.slice(0, index)) {
      await node.send(`CLUSTER MEET ${other.node.host} ${other.node.port} ${other.busPort}`);
    }
  }
  const nodes = members.map(({ node }) => node);
  for (const node of nodes) {
    await until("the cluster to form", async () => (await node.send("CLUSTER INFO")).includes("cluster_state:ok"));
  }
  return { nodes, close: async () => void (await Promise.all(nodes.map((node) => node.close()))) };
}

async function startMember(busPort: number): Promise<{ node: RedisServer; busPort: number }> {
  return { node: await startRedis({ args: ["--cluster-enabled", "yes", "--cluster-port", `${busPort}`] }), busPort };
}
