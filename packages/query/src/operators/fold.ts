import type { Accumulator } from '../aggregates/aggregate';
import { Feed } from '../flow/feed';
import { KeyMap } from '../flow/key-map';
import { stage, type Stage } from '../flow/stage';
import { KeyedTable } from '../flow/table';
import type { Member } from './group-by';

interface Group {
  readonly key: unknown;
  readonly accumulator: Accumulator;
  size: number;
  hasChanged: boolean;
}

/** One row for each group of `members`: the result of an accumulator that holds the group's rows. */
export function fold(members: Stage, start: () => Accumulator): Stage {
  return stage([members], [], () => {
    const output = new KeyedTable();
    const groups = new KeyMap<Group>();
    const groupAt: (Group | undefined)[] = [];
    const receiptAt: unknown[] = [];
    const changed: Group[] = [];

    function groupFor(key: unknown): Group {
      let group = groups.get(key);
      if (!group) {
        group = { key, accumulator: start(), size: 0, hasChanged: false };
        groups.set(key, group);
      }
      return group;
    }

    function resize(group: Group, growth: number): void {
      group.size += growth;
      if (!group.hasChanged) changed.push(group);
      group.hasChanged = true;
    }

    function publish(group: Group): void {
      group.hasChanged = false;
      if (group.size) {
        output.put(group.key, group.accumulator.result());
      } else {
        groups.delete(group.key);
        output.remove(group.key);
      }
    }

    const feed = new Feed('aggregate', {
      leave(slot) {
        const group = groupAt[slot]!;
        group.accumulator.remove(receiptAt[slot]);
        resize(group, -1);
        groupAt[slot] = undefined;
        receiptAt[slot] = undefined;
      },
      enter(slot, key, member) {
        const group = groupFor((member as Member).group);
        groupAt[slot] = group;
        receiptAt[slot] = group.accumulator.add((member as Member).row, key);
        resize(group, 1);
      },
    });

    return ([table]) => {
      feed.pull(table!);
      while (changed.length) publish(changed.pop()!);
      return output;
    };
  });
}
