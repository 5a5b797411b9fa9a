import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { type Flight, LATE_FROM, selectState } from './state';
import { Watchlist } from './watchlist';

function statusOf({ hasLanded, delay }: Flight): { tone: string; text: string } {
  if (!hasLanded) return { tone: 'waiting', text: 'En route' };
  if (delay < LATE_FROM) return { tone: 'good', text: 'On time' };
  return { tone: delay < 60 ? 'late' : 'bad', text: `+${delay} min` };
}

/** A row is given only an id. It watches its own paths, so no other flight's landing reaches it. */
@Component({
  selector: 'app-flight-row',
  imports: [DatePipe],
  templateUrl: './flight-row.html',
  styleUrl: './flight-row.css',
  host: { role: 'listitem', '[class]': 'status()?.tone' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FlightRow {
  readonly id = input.required<number>();

  protected readonly watchlist = inject(Watchlist);
  protected readonly flight = selectState(computed(() => ['flights', this.id()]));
  private readonly watchedId = selectState(computed(() => ['watchlist', this.id()]));
  protected readonly isWatched = computed(() => this.watchedId() !== undefined);
  protected readonly status = computed(() => {
    const flight = this.flight();
    return flight && statusOf(flight);
  });
}
