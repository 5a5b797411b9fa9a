// Two forms for the same state. Both are OnPush, so they are rendered only when the directives ask for it.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';

@Component({
  standalone: false,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form connect="owner" #form="ngForm">
      <input name="name" ngModel required />
      <ng-template connectArray connectArrayOf="pets" let-index let-pet="item">
        <fieldset [ngModelGroup]="index">
          <legend>{{ pet.id }}</legend>
          <input name="name" ngModel required />
          <input *connectArray="let toy of 'toys'" name="{{ toy }}" ngModel />
        </fieldset>
      </ng-template>
      <output>{{ form.valid }}</output>
    </form>
  `,
})
export class TemplatePage {}

@Component({
  standalone: false,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [connect]="['owner']" [formGroup]="form">
      <input formControlName="name" />
      <fieldset *connectArray="let index of 'pets'; let pet = item" [formGroupName]="index">
        <legend>{{ pet.id }}</legend>
        <input formControlName="name" />
        <input *connectArray="let toy of 'toys'" [formControlName]="toy" />
      </fieldset>
      <output>{{ form.valid }}</output>
    </form>
  `,
})
export class ReactivePage {
  form = new FormGroup({
    name: new FormControl('', Validators.required),
    pets: new FormArray([new FormGroup({ name: new FormControl('', Validators.required), toys: new FormArray([]) })]),
  });
}
