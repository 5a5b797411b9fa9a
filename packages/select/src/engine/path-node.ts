// The trie of watched paths. Each node holds the value at its path in the newest state that the index has seen.
import { changedKeys } from '../diff/changed-keys';
import { isIndexed, type Kind, kindOf, readKey } from '../containers/container';
import { aliasOf, RELATIVE, watchedAliasOf } from '../diff/key-alias';
import { type Cell, NO_STATE_YET, notify, Signal } from './cell';

/** Up to this many watched keys, reading each is cheaper than a diff. */
const NARROW = 4;

interface Children extends Map<unknown, PathNode> {
  revision: number;
  /** Whether a list's position may be watched as a string. Spelling it is slow ("List" benchmark). */
  hasStrings?: boolean;
  /** The children that a diff would name by another key than their own. */
  byAlias: Map<unknown, Set<PathNode>>;
}

export interface PathNode extends Cell {
  value: unknown;
  readonly parent: PathNode | undefined;
  /** The key that leads here from the parent. */
  readonly step: unknown;
  /** Most nodes have one child or none, and a Map weighs more than a node. So `children` is made for the second. */
  only: PathNode | undefined;
  children: Children | undefined;
}

export function createNode(parent?: PathNode, step?: unknown): PathNode {
  return { value: NO_STATE_YET, after: undefined, only: undefined, children: undefined, parent, step, release };
}

/** The node one step down, made if nobody watched it yet. */
export function childOf(parent: PathNode, key: unknown): PathNode {
  const { only } = parent;
  if (only && only.step === key) return only;
  if (only) {
    parent.only = undefined;
    parent.children = Object.assign(new Map(), { revision: 0, byAlias: new Map() });
    file(parent.children, only);
  }
  let child = parent.children?.get(key);
  if (!child) {
    pull((child = createNode(parent, key)), parent.value);
    if (parent.children) file(parent.children, child);
    else parent.only = child;
  }
  return child;
}

function file(children: Children, child: PathNode): void {
  const { byAlias } = children;
  const alias = watchedAliasOf(child.step);
  if (alias === RELATIVE || alias !== child.step)
    byAlias.set(alias, (byAlias.get(alias) ?? new Set<PathNode>()).add(child));
  children.hasStrings ||= typeof alias === 'string';
  children.set(child.step, child).revision++;
}

/** Prunes a node, and each ancestor that existed only for it. */
function release(this: PathNode): void {
  const { parent, step: key } = this;
  if (!parent || this.after || this.only || this.children?.size) return;
  const { children } = parent;
  parent.only = undefined;
  if (children) {
    const alias = watchedAliasOf(key);
    const namesakes = children.byAlias.get(alias);
    if (namesakes?.delete(this) && !namesakes.size) children.byAlias.delete(alias);
    children.delete(key);
    children.revision++;
  }
  parent.release();
}

/** Gives a node a new value, and passes it down only where it differs and somebody listens. */
export function update(node: PathNode, next: unknown): void {
  const previous = node.value;
  if (Object.is(next, previous)) return;
  node.value = next;
  notify(node);

  if (node.only) pull(node.only, next);
  if (node.children) updateChildren(node.children, previous, next);
}

function updateChildren(children: Children, previous: unknown, next: unknown): void {
  const { size, byAlias } = children;
  const kind = kindOf(next);
  const visit = (child?: PathNode): unknown => child && pull(child, next, kind);
  // Past a small share of the keys, reading all in the order of subscription wins ("Every row changes" benchmark).
  const keys = size > NARROW && changedKeys(previous, next, 2 + size / 16, children);
  if (!keys) return children.forEach(visit);

  const isList = isIndexed(next, kind);
  for (const key of keys) {
    const alias = aliasOf(key);
    visit(children.get(alias));
    if (byAlias.size) byAlias.get(alias)?.forEach(visit);
    if (isList && children.hasStrings) visit(children.get(`${key}`));
  }
  if (isList) byAlias.get(RELATIVE)?.forEach(visit);
}

/** Reads a node's value from its parent's. */
function pull(node: PathNode, value: unknown, kind?: Kind): void {
  try {
    if (!(value instanceof Signal)) value = readKey(value, node.step, undefined, kind);
  } catch (error) {
    value = new Signal(error);
  }
  update(node, value);
}
