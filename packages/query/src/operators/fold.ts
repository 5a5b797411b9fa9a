import type { Accumulator } from '../aggregates/aggregate';
import { ChangeReader } from '../flow/change-reader';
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

/** Outputs one row for each group. That row is the result of an accumulator that holds the group's members. */
export function fold(members: Stage, start: () => Accumulator): Stage {
  return stage([members], [], () => {
    const output = new KeyedTable();
    const groups = new KeyMap<Group>();
    const groupAt: (Group | undefined)[] = [];
    const handleAt: unknown[] = [];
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

    const changes = new ChangeReader('aggregate', {
      leave(slot) {
        const group = groupAt[slot]!;
        group.accumulator.remove(handleAt[slot]);
        resize(group, -1);
        groupAt[slot] = undefined;
        handleAt[slot] = undefined;
      },
      enter(slot, key, member) {
        const group = groupFor((member as Member).group);
        groupAt[slot] = group;
        handleAt[slot] = group.accumulator.add((member as Member).row, key);
        resize(group, 1);
      },
    });

    return ([table]) => {
      changes.catchUp(table!);
      while (changed.length) publish(changed.pop()!);
      return output;
    };
  });
}
