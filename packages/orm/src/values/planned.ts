/** Remembers what was planned for each column or list of columns, for as long as that lives. */
export function planned<Key extends object, Plan>(plan: (key: Key) => Plan): (key: Key) => Plan {
  const plans = new WeakMap<Key, Plan>();
  return (key) => {
    let known = plans.get(key);
    if (known === undefined) {
      known = plan(key);
      plans.set(key, known);
    }
    return known;
  };
}
