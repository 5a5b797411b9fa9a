import type { Container, Copier } from './container';
import { isNative, likeOriginal } from './native';

type NativeMap = Map<unknown, unknown>;

function copyOf(map: NativeMap): NativeMap {
  return likeOriginal(map, new Map(map));
}

export const nativeMap: Container<NativeMap> = {
  kind: 'map',
  matches: (value) => isNative(value, Map),
  family: () => 'keyed',
  read: (map, key, notSet) => (map.has(key) ? map.get(key) : notSet),
  entries: (map) => map.entries(),
};

export const nativeMapCopier: Copier<NativeMap> = {
  container: nativeMap,
  obstacle: () => undefined,
  withKey: (map, key, value) => copyOf(map).set(key, value),
  withoutKey(map, key) {
    const copy = copyOf(map);
    copy.delete(key);
    return copy;
  },
  setInCopy: (copy, key, value) => copy.set(key, value),
};
