// An entry is one hash: its `value` or `count`, and while it is being computed, a lease's `owner` and `lapses`. With the
// lease inside the entry, whatever deletes the entry also revokes the lease, and no script spans two Cluster slots.

/** ARGV: value, milliseconds (-1 for ever), and the owner of the lease if the write depends on one. */
export const SET = `
if ARGV[3] and redis.call('HGET', KEYS[1], 'owner') ~= ARGV[3] then return 0 end
redis.call('DEL', KEYS[1])
redis.call('HSET', KEYS[1], 'value', ARGV[1])
if ARGV[2] ~= '-1' then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return 1`;

/** ARGV: step, milliseconds. */
export const INCREMENT = `
if redis.call('HEXISTS', KEYS[1], 'count') == 0 then redis.call('DEL', KEYS[1]) end
local count = redis.call('HINCRBY', KEYS[1], 'count', ARGV[1])
if redis.call('PTTL', KEYS[1]) < 0 then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return {count, redis.call('PTTL', KEYS[1])}`;

/**
 * ARGV: owner, milliseconds, "take" or "renew". The key outlives the lease by a minute, so that an owner who was too
 * busy to renew can still commit if nobody has taken over.
 */
export const LOCK = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local lease = redis.call('HMGET', KEYS[1], 'owner', 'lapses')
if lease[1] ~= ARGV[1] and (ARGV[3] == 'renew' or tonumber(lease[2] or 0) > now) then return 0 end
local left = redis.call('PTTL', KEYS[1])
redis.call('HSET', KEYS[1], 'owner', ARGV[1], 'lapses', now + ARGV[2])
if left ~= -1 and left < ARGV[2] + 60000 then redis.call('PEXPIRE', KEYS[1], ARGV[2] + 60000) end
return 1`;

/** ARGV: owner. */
export const RELEASE = `
if redis.call('HGET', KEYS[1], 'owner') == ARGV[1] then redis.call('HDEL', KEYS[1], 'owner', 'lapses') end
return 1`;
