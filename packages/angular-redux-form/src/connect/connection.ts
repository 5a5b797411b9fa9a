import { AbstractControl } from '@angular/forms';
import type { NgForm } from '@angular/forms';
import { getIn } from '@pathrx/select';
import { Subscription } from 'rxjs';
import { debounceTime, tap } from 'rxjs/operators';
import type { FormStore } from '../form-store';
import { ControlTree } from './control-tree';

/**
 * The form dispatches an edit, and then once more if the reducer altered the value. Without a limit, a reducer that copies
 * arrays would make the form dispatch forever.
 */
const MAX_ROUNDS = 2;

/** Decides when one form and one path of the state are copied to each other. `ControlTree` does the copying. */
export class Connection {
  private readonly links = new Subscription();
  private readonly controls: ControlTree;
  private awaitsAnswer = false;
  /** What is being written to the controls: the store's answer to the form, or any other state. */
  private showing: 'answer' | 'state' | undefined;
  private isStale = false;
  private rounds = 0;

  constructor(
    private readonly store: FormStore,
    readonly path: string[],
    readonly form: NgForm | AbstractControl,
    private readonly markForCheck: () => void,
  ) {
    this.controls =
      form instanceof AbstractControl ? new ControlTree(form, 'reactive') : new ControlTree(form.control, 'template');
    // `ngModel` adds its control in a microtask, and those of child components are queued after the first of these.
    this.soon(() => this.soon(() => this.open()));
  }

  close(): void {
    this.links.unsubscribe();
  }

  private open(): void {
    this.links.add(this.store.subscribe(() => this.onAction()));
    this.show();
    this.markForCheck();
    const changes$ = this.form.valueChanges!.pipe(
      tap(() => this.onChange()),
      debounceTime(0),
    );
    this.links.add(changes$.subscribe(() => this.publish()));
  }

  private onAction(): void {
    if (!this.showing) this.controls.discardValuesSetByCode(this.stored());
    this.show();
  }

  private onChange(): void {
    if (this.showing !== 'answer') this.rounds = 0;
    this.markForCheck();
    // The change may be a control that has just appeared, empty. It gets its value before the form is published.
    this.soon(() => this.show());
  }

  private publish(): void {
    this.rounds += 1;
    if (this.rounds > MAX_ROUNDS) return;
    this.awaitsAnswer = true;
    this.store.valueChanged(this.path, this.form, this.controls.send());
  }

  /** Writing to a control can make the app dispatch. That state is shown afterwards, so that it is the one to stay. */
  private show(): void {
    this.isStale = true;
    if (this.showing) return;
    try {
      while (this.isStale) {
        this.showing = this.awaitsAnswer ? 'answer' : 'state';
        this.awaitsAnswer = false;
        this.isStale = false;
        this.controls.show(this.stored());
      }
    } finally {
      this.showing = undefined;
    }
  }

  private stored(): unknown {
    return getIn<unknown>(this.store.getState(), this.path);
  }

  private soon(work: () => void): void {
    Promise.resolve().then(() => {
      if (!this.links.closed) work();
    });
  }
}
