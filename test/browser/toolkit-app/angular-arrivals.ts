import { Component, provideEnvironmentInitializer } from '@angular/core';
import { injectStore, selectSignal } from '@pathrx/angular';
import { subStore } from '@pathrx/store';
import { arrivals } from './arrivals';

@Component({ selector: 'app-arrivals', template: '<p id="arrivals">{{ count() }}</p>' })
class Arrivals {
  count = selectSignal(['arrivals', 'count']);
}

const addSlice = () => subStore(injectStore(), 'arrivals', arrivals.reducer, { actions: 'all' });

export default [{ path: '', component: Arrivals, providers: [provideEnvironmentInitializer(addSlice)] }];
