import { ImmutablePureComponent } from '@pathrx/react';
import { ImmutablePureComponent as Original } from 'react-immutable-pure-component';
import type { LiveList } from '../rows';
import { ownState } from './own-state';
import { pureComponent } from './pure-component';
import { reactRedux } from './react-redux';
import { unguarded } from './unguarded';
import { pathrx } from './use-select';
import { zustand } from './zustand';

export interface Approach {
  name: string;
  summary: string;
  isPathrx?: boolean;
  /** Whether its rows fetch their own data, and so can be put in groups. */
  canGroup?: boolean;
  create(groupSize?: number): LiveList;
}

export const approaches: Approach[] = [
  { name: 'No render guard', summary: 'Mutable data, so every row renders', create: unguarded },
  {
    name: 'react-immutable-pure-component',
    summary: "Every row's props are compared",
    create: () => pureComponent(Original),
  },
  {
    name: 'ImmutablePureComponent',
    summary: "Every row's props are compared",
    isPathrx: true,
    create: () => pureComponent(ImmutablePureComponent),
  },
  { name: 'react-redux', summary: "Every row's selector runs", canGroup: true, create: reactRedux },
  { name: 'Zustand', summary: "Every row's selector runs", canGroup: true, create: zustand },
  { name: 'useSelect', summary: 'Only the changed path is read', isPathrx: true, canGroup: true, create: pathrx },
  { name: 'React alone', summary: "The floor: the row's own setState", canGroup: true, create: ownState },
  {
    name: 'React with a context',
    summary: 'The floor for hooks that use a provider',
    canGroup: true,
    create: (groupSize) => ownState(groupSize, { readsContext: true }),
  },
];
