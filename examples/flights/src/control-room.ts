import { dispatch, select } from '@pathrx/select/decorators';
import type { Observable } from 'rxjs';
import { summary } from './queries';
import type { Arrived } from './state';

export class ControlRoom {
  @select(summary) summary$!: Observable<string>;

  @dispatch() reportArrival(id: number, delay: number): Arrived {
    return { type: 'arrived', id, delay };
  }
}
