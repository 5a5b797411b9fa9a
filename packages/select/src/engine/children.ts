import type { Container } from '../containers/container';
import type { WatchedKeys } from '../diff/changed-keys';
import { aliasOf, RELATIVE, watchedAliasOf } from '../diff/key-alias';

interface Child {
  readonly key: unknown;
  readFrom(parentValue: unknown, container: Container): void;
}

/** The watched keys below one node of the trie, filed so that those which a diff names are found at once. */
export class Children<Node extends Child> implements WatchedKeys {
  revision = 0;
  readonly byKey = new Map<unknown, Node>();
  /** The children that a diff would name by another key than their own. */
  private readonly byAlias = new Map<unknown, Set<Node>>();
  /** Whether a list's position may be watched as a string. Spelling it is slow ("List" benchmark). */
  private hasNumerals = false;

  keys(): Iterable<unknown> {
    return this.byKey.keys();
  }

  add(child: Node): void {
    const alias = watchedAliasOf(child.key);
    if (alias === RELATIVE || alias !== child.key) {
      const namesakes = this.byAlias.get(alias) ?? new Set();
      this.byAlias.set(alias, namesakes.add(child));
    }
    if (typeof alias === 'string' && !Number.isNaN(Number(alias))) this.hasNumerals = true;
    this.byKey.set(child.key, child);
    this.revision++;
  }

  delete(child: Node): void {
    const alias = watchedAliasOf(child.key);
    const namesakes = this.byAlias.get(alias);
    namesakes?.delete(child);
    if (namesakes?.size === 0) this.byAlias.delete(alias);
    this.byKey.delete(child.key);
    this.revision++;
  }

  /** Has each child that watches one of the `changed` keys, however it spells that key, read from `parentValue`. */
  update(changed: readonly unknown[], parentValue: unknown, container: Container): void {
    const hasAliases = this.byAlias.size > 0;
    const isList = (hasAliases || this.hasNumerals) && container.family(parentValue) === 'indexed';
    for (const key of changed) {
      const alias = aliasOf(key);
      this.byKey.get(alias)?.readFrom(parentValue, container);
      if (isList && this.hasNumerals) this.byKey.get(`${key}`)?.readFrom(parentValue, container);
      if (hasAliases) this.updateByAlias(alias, parentValue, container);
    }
    if (isList) this.updateByAlias(RELATIVE, parentValue, container);
  }

  private updateByAlias(alias: unknown, parentValue: unknown, container: Container): void {
    for (const child of this.byAlias.get(alias) ?? []) child.readFrom(parentValue, container);
  }
}
