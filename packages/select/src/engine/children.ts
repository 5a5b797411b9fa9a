import type { WatchedKeys } from '../diff/changed-keys';
import { aliasOf, RELATIVE, watchedAliasOf } from '../diff/key-alias';

/** The watched keys below one node of the trie, filed so that those which a diff names are found at once. */
export class Children<Node extends { readonly key: unknown }> implements WatchedKeys {
  revision = 0;
  readonly byKey = new Map<unknown, Node>();
  /** The children that a diff would name by another key than their own. */
  private readonly byAlias = new Map<unknown, Set<Node>>();
  /** Whether a list's position may be watched as a string. Spelling it is slow ("List" benchmark). */
  private hasStrings = false;

  keys(): Iterable<unknown> {
    return this.byKey.keys();
  }

  add(child: Node): void {
    const alias = watchedAliasOf(child.key);
    if (alias === RELATIVE || alias !== child.key) {
      const namesakes = this.byAlias.get(alias) ?? new Set();
      this.byAlias.set(alias, namesakes.add(child));
    }
    if (typeof alias === 'string') this.hasStrings = true;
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

  /** The children that watch one of the `changed` keys, however they spell it. */
  watching(changed: readonly unknown[], isList: boolean): Node[] {
    const found: Node[] = [];
    for (const key of changed) {
      const alias = aliasOf(key);
      this.collectByKey(alias, found);
      this.collectByAlias(alias, found);
      if (isList && this.hasStrings) this.collectByKey(`${key}`, found);
    }
    if (isList) this.collectByAlias(RELATIVE, found);
    return found;
  }

  private collectByKey(key: unknown, found: Node[]): void {
    const child = this.byKey.get(key);
    if (child) found.push(child);
  }

  private collectByAlias(alias: unknown, found: Node[]): void {
    if (this.byAlias.size === 0) return;
    for (const child of this.byAlias.get(alias) ?? []) found.push(child);
  }
}
