import { ImmutablePureComponent } from '@pathrx/react';
import { ImmutablePureComponent as Original } from 'react-immutable-pure-component';
import type { LiveList } from './rows';
import { ownState } from './own-state';
import { pureComponent } from './pure-component';
import { reactRedux } from './react-redux';
import { unguarded } from './unguarded';
import { pathrx } from './use-select';
import { zustand } from './zustand';

/** Each contender's list. Those whose rows fetch their own data can put the rows in groups. */
export const lists: Record<string, (groupSize?: number) => LiveList> = {
  'No render guard': unguarded,
  'react-immutable-pure-component': () => pureComponent(Original),
  ImmutablePureComponent: () => pureComponent(ImmutablePureComponent),
  'react-redux': reactRedux,
  Zustand: zustand,
  useSelect: pathrx,
  'React alone': ownState,
  'React with a context': (groupSize) => ownState(groupSize, { readsContext: true }),
};
