// Where there is no lock, two tabs may read the same text and both write, so that one write is lost. Synced tabs name
// their writes. A tab can then tell that a text has skipped what it knew, and from which state the two have parted.

/** A tab that keeps losing the race adds two names each time, and they must not crowd out the last shared one. */
const MAX_IDS = 128;
const MAX_STATES = 16;

export interface CommonAncestor {
  /** The last state that both were made from. */
  state: unknown;
  /** Whether both have later writes in common too, as when two tabs have each repaired the same race. */
  overlap: 'possible' | 'certain';
}

export interface WriteHistory {
  /** Takes in a text that was read, by its `writes`. If it lacks some writes that this tab knows, this returns where the two parted. */
  recordRead(writes: unknown, state: unknown): CommonAncestor | undefined;
  /** Names a state that is made from all those before it. `keep` says that it counts. */
  prepareWrite(state: unknown): { writes: unknown[]; commit(): void };
}

export const randomId = (): string => Math.random().toString(36).slice(2, 10);

export function createWriteHistory(): WriteHistory {
  let ids: unknown[] = [];
  let recent: { id: unknown; ids: unknown[]; state: unknown }[] = [];

  function remember(allIds: unknown[], state: unknown): void {
    ids = allIds.slice(-MAX_IDS);
    recent = [...recent, { id: ids[ids.length - 1], ids: [...ids], state }].slice(-MAX_STATES);
  }

  return {
    recordRead(writes, state) {
      const theirs: unknown[] = Array.isArray(writes) ? writes : [];
      const shared = recent.filter(({ id }) => theirs.includes(id));
      const ancestor = shared[shared.length - 1] === recent[recent.length - 1] ? undefined : shared[shared.length - 1];
      const skipped = ancestor ? ids.slice(ids.indexOf(ancestor.id) + 1).filter((id) => !theirs.includes(id)) : [];
      const hasMoreInCommon = theirs.some((id) => ids.includes(id) && !ancestor?.ids.includes(id));
      recent = shared;
      remember(theirs, state);
      ids.push(...skipped);
      return ancestor && { state: ancestor.state, overlap: hasMoreInCommon ? 'certain' : 'possible' };
    },
    prepareWrite(state) {
      const writes = [...ids, randomId()].slice(-MAX_IDS);
      return { writes, commit: () => remember(writes, state) };
    },
  };
}
