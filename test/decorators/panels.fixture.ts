import { bindStore, dispatch, select, select$ } from '@pathrx/select/decorators';
import { map, type Observable } from 'rxjs';

type Counts = { first: number };

export class Panel {
  @select() counts$!: Observable<Counts>;
  @select(['counts', 'first']) first$!: Observable<number>;
  @select(['counts', 'first'], (a: number, b: number) => b - a < 10) coarse$!: Observable<number>;
  @select$(['counts', 'first'], (first$, panel: Panel) => (panel.transforms++, first$.pipe(map((n) => n * panel.step))))
  scaled$!: Observable<number>;
  @dispatch() addStep = () => ({ type: 'add', n: this.step });
  step = 2;
  transforms = 0;

  @dispatch() add(n: number) {
    return n ? { type: 'add', n: n * this.step } : undefined;
  }
}

export class WidePanel extends Panel {
  @select((state) => state.get('counts').first + 100) first$!: Observable<number>;
  @dispatch() addStep = () => ({ type: 'add', n: 1000 });
}

export function bound<T extends Panel>(panel: T, store: Parameters<typeof bindStore>[1]): T {
  return bindStore(panel, store);
}
