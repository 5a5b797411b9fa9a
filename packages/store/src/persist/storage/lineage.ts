// Where there is no lock, two tabs may read the same text and both write, so that one write is lost. Synced tabs name
// their writes. A tab can then tell that a text has skipped what it knew, and from which state the two have parted.

/** A tab that keeps losing the race adds two names each time, and they must not crowd out the last shared one. */
const MAX_NAMES = 128;
const MAX_STATES = 16;

export interface Fork {
  /** The last state that both were made from. */
  state: unknown;
  /** Whether both have later writes in common too, as when two tabs have each repaired the same race. */
  overlap: 'possible' | 'certain';
}

export interface Lineage {
  /** Takes in a text that was read, by its `writes`. If it lacks some writes that this tab knows, this returns where the two parted. */
  follow(writes: unknown, state: unknown): Fork | undefined;
  /** Names a state that is made from all those before it. `keep` says that it counts. */
  extend(state: unknown): { writes: unknown[]; keep(): void };
}

export const randomName = (): string => Math.random().toString(36).slice(2, 10);

export function createLineage(): Lineage {
  let names: unknown[] = [];
  let recent: { name: unknown; names: unknown[]; state: unknown }[] = [];

  function remember(allNames: unknown[], state: unknown): void {
    names = allNames.slice(-MAX_NAMES);
    recent = [...recent, { name: names[names.length - 1], names: [...names], state }].slice(-MAX_STATES);
  }

  return {
    follow(writes, state) {
      const theirs: unknown[] = Array.isArray(writes) ? writes : [];
      const shared = recent.filter(({ name }) => theirs.includes(name));
      const fork = shared[shared.length - 1] === recent[recent.length - 1] ? undefined : shared[shared.length - 1];
      const skipped = fork ? names.slice(names.indexOf(fork.name) + 1).filter((name) => !theirs.includes(name)) : [];
      const hasMoreInCommon = theirs.some((name) => names.includes(name) && !fork?.names.includes(name));
      recent = shared;
      remember(theirs, state);
      names.push(...skipped);
      return fork && { state: fork.state, overlap: hasMoreInCommon ? 'certain' : 'possible' };
    },
    extend(state) {
      const writes = [...names, randomName()].slice(-MAX_NAMES);
      return { writes, keep: () => remember(writes, state) };
    },
  };
}
