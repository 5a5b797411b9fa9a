// What the original router and form packages get wrong, on each version of Angular's own router and forms.
import { composeReducers, defaultFormReducer, NgReduxFormModule } from '@angular-redux/form';
import { NgReduxRouter, NgReduxRouterModule, routerReducer, UPDATE_LOCATION } from '@angular-redux/router';
import { NgRedux, NgReduxModule } from '@angular-redux/store';
import { Location } from '@angular/common';
import { Component, Injectable, Type } from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { Router } from '@angular/router';
import { RouterTestingModule } from '@angular/router/testing';
import { AnyAction } from 'redux';

@Component({
  standalone: false,
  template: `
    <form connect="owner">
      <input name="name" ngModel />
      <p *connectArray="let pet of 'pets'" [ngModelGroup]="pet">
        <input *connectArray="let toy of 'toys'" name="{{ toy }}" ngModel />
      </p>
    </form>
  `,
})
export class TemplateFormComponent {}

@Component({
  standalone: false,
  template: `
    <form connect="owner" [formGroup]="form">
      <input formControlName="name" />
      <p *connectArray="let pet of 'pets'" [formGroupName]="pet">
        <input *connectArray="let toy of 'toys'" [formControlName]="toy" />
      </p>
    </form>
  `,
})
export class ReactiveFormComponent {
  form = new FormGroup({ name: new FormControl('') });
}

@Injectable({ providedIn: 'root' })
export class Doorman {
  constructor(private readonly router: Router) {}

  canActivate(_: unknown, { url }: { url: string }) {
    return url.includes('redirect') && this.router.parseUrl('/b');
  }
}

describe('connectArray', () => {
  const owning = (...toys: string[][]) => ({ owner: { name: 'Ada', pets: toys.map((toys) => ({ id: 1, toys })) } });

  function editsNestedRows(component: Type<unknown>) {
    TestBed.configureTestingModule({
      imports: [FormsModule, ReactiveFormsModule, NgReduxModule, NgReduxFormModule],
      declarations: [component],
    });
    const store: NgRedux<unknown> = TestBed.inject(NgRedux);
    const replace = (state: unknown, action: AnyAction) => action['state'] ?? state;
    store.configureStore(composeReducers(defaultFormReducer(), replace), owning(['ball', 'bone'], ['wool']));
    const fixture = TestBed.createComponent(component);
    const inputs = (): HTMLInputElement[] => Array.from(fixture.nativeElement.querySelectorAll('input'));
    const shown = () => {
      for (let round = 0; round < 3; round++) {
        fixture.detectChanges();
        tick(1);
      }
      return inputs().map(({ value }) => value);
    };

    expect(shown()).toEqual(['Ada', 'ball', 'bone', 'wool']);
    inputs()[2].value = 'stick';
    inputs()[2].dispatchEvent(new Event('input'));
    shown();
    expect(store.getState()).toEqual(owning(['ball', 'stick'], ['wool']));
    for (const toys of [[['wool']], [[], ['a', 'b'], ['c']]]) {
      store.dispatch({ type: 'REPLACE', state: owning(...toys) });
      expect(shown()).toEqual(['Ada'].concat(...toys));
      expect(store.getState()).toEqual(owning(...toys));
    }
  }

  it('edits nested rows of a template-driven form', fakeAsync(() => editsNestedRows(TemplateFormComponent)));
  it('edits nested rows of a reactive form', fakeAsync(() => editsNestedRows(ReactiveFormComponent)));
});

describe('NgReduxRouter', () => {
  it('stores fragments, and the real URL after a guard', fakeAsync(() => {
    const routes = [
      { path: 'guarded', canActivate: [Doorman], children: [] },
      { path: ':page', children: [] },
    ];
    TestBed.configureTestingModule({
      imports: [RouterTestingModule.withRoutes(routes), NgReduxModule, NgReduxRouterModule.forRoot()],
    });
    const store: NgRedux<string> = TestBed.inject(NgRedux);
    const stored: string[] = [];
    store.configureStore(routerReducer, '');
    store.subscribe(() => stored.push(store.getState()));
    TestBed.inject(NgReduxRouter).initialize((url) => url);
    TestBed.inject(Router).navigateByUrl('/a#top');
    tick();
    for (const payload of ['/guarded', '/guarded?redirect', '/guarded?redirect']) {
      store.dispatch({ type: UPDATE_LOCATION, payload });
      tick();
    }
    expect(stored).toEqual(['/a#top', '/guarded', '/a#top', '/guarded?redirect', '/b', '/guarded?redirect', '/b']);
    expect(TestBed.inject(Location).path()).toBe('/b');
  }));
});
