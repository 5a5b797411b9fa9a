// Without a lock, two tabs may read the same text and both write, so that one write is lost. To detect this, synced
// tabs give each write an id, and every text lists the ids of the writes that it is built on. If a text lacks a write
// that this tab knows, the tab merges again from their common ancestor, as git does with two branches.

/** A tab adds two ids for each race that it loses. The list must be long enough to still hold the last shared id. */
const MAX_IDS = 128;
const MAX_STATES = 16;

export interface CommonAncestor {
  /** The last state that both this tab's history and the text are built on. */
  state: unknown;
  /** `'certain'` if the two also share later writes, as when two tabs have each repaired the same lost write. */
  overlap: 'possible' | 'certain';
}

export interface WriteHistory {
  /** Records a text that was read. If its `writes` lack a write that this tab knows, returns the common ancestor. */
  recordRead(writes: unknown, state: unknown): CommonAncestor | undefined;
  /** Returns the `writes` for a new text: the known ids and a new one. `commit` adds that text to the history. */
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
