import { dispatch } from '@angular-redux/store';
import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-settings',
  standalone: false,
  changeDetection: ChangeDetectionStrategy.Default,
  template: `
    <form [connect]="path">
      <input name="title" ngModel />
      <div ngModelGroup="venue"><input name="city" ngModel /></div>
    </form>
    <button id="reset" (click)="reset()">Reset</button>
  `,
})
export class SettingsComponent {
  path = () => ['settings'];

  @dispatch() reset = () => ({ type: 'RESET_SETTINGS' });
}
