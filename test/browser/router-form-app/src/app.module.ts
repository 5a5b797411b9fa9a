import { composeReducers, defaultFormReducer, NgReduxFormModule } from '@angular-redux/form';
import { NgReduxRouter, NgReduxRouterModule, routerReducer } from '@angular-redux/router';
import { NgRedux, NgReduxModule } from '@angular-redux/store';
import { Component, Injectable, NgModule } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { BrowserModule } from '@angular/platform-browser';
import { RouterModule } from '@angular/router';
import { AnyAction, combineReducers } from 'redux';
import { ReactivePage, TemplatePage } from './pages';

const ada = { name: 'Ada', pets: [{ id: 1, name: 'Rex', toys: ['ball', 'bone'] }] };

function owner(state = ada, action: AnyAction) {
  return action.type === 'pets' ? { ...state, pets: action['pets'] } : state;
}

@Injectable()
export class Refusal {
  canActivate = () => false;
}

@Component({
  selector: 'app-root',
  standalone: false,
  template: '<a routerLink="/reactive" fragment="top">Reactive</a><router-outlet></router-outlet>',
})
export class AppComponent {}

@NgModule({
  declarations: [AppComponent, ReactivePage, TemplatePage],
  imports: [
    BrowserModule,
    FormsModule,
    ReactiveFormsModule,
    RouterModule.forRoot([
      { path: '', component: TemplatePage },
      { path: 'reactive', component: ReactivePage },
      { path: 'refused', component: ReactivePage, canActivate: [Refusal] },
    ]),
    NgReduxModule,
    NgReduxFormModule,
    NgReduxRouterModule.forRoot(),
  ],
  providers: [Refusal],
  bootstrap: [AppComponent],
})
export class AppModule {
  constructor(store: NgRedux<{ owner: typeof ada; router: string }>, router: NgReduxRouter) {
    const reducer = composeReducers(defaultFormReducer(), combineReducers({ owner, router: routerReducer }));
    store.configureStore(reducer, { owner: ada, router: '' });
    router.initialize();
    Object.assign(window, { store });
  }
}
