import { composeReducers, defaultFormReducer, NgReduxFormModule, provideReduxForms } from '@angular-redux/form';
import { NgReduxRouter, NgReduxRouterModule } from '@angular-redux/router';
import { DevToolsExtension, NgRedux, NgReduxModule } from '@angular-redux/store';
import { NgModule } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { BrowserModule } from '@angular/platform-browser';
import { RouterModule, Routes } from '@angular/router';
import { Middleware, Reducer } from 'redux';
import { createEpicMiddleware, Epic } from 'redux-observable';
import { AppComponent } from './app.component';
import { BoardComponent } from './board.component';
import { cheerAfterScore } from './epics';
import { PlayerComponent } from './player.component';
import { RoundService } from './round.service';
import { SettingsComponent } from './settings.component';
import { AppState, INITIAL_STATE, rootReducer } from './state';

const logger: Middleware = () => (next) => (action) => {
  // A form's action holds the form itself.
  console.info(JSON.stringify(action, (key, value) => (key === 'form' ? undefined : value)));
  return next(action);
};

const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'board' },
  { path: 'board', component: BoardComponent },
  { path: 'settings', component: SettingsComponent },
];

@NgModule({
  imports: [
    BrowserModule,
    FormsModule,
    RouterModule.forRoot(routes),
    NgReduxModule,
    NgReduxRouterModule.forRoot(),
    NgReduxFormModule,
  ],
  declarations: [AppComponent, BoardComponent, PlayerComponent, SettingsComponent],
  providers: [RoundService],
  bootstrap: [AppComponent],
})
export class AppModule {
  constructor(
    ngRedux: NgRedux<AppState>,
    devTools: DevToolsExtension,
    router: NgReduxRouter,
    readonly rounds: RoundService,
  ) {
    const enhancers = devTools.isEnabled() ? [devTools.enhancer({ maxAge: 20, stateSanitizer: (state) => state })] : [];
    const epics = createEpicMiddleware();
    const reducer = composeReducers<AppState>(defaultFormReducer() as Reducer, rootReducer);
    ngRedux.configureStore(reducer, INITIAL_STATE, [logger, epics], enhancers);
    // On RxJS 6, redux-observable brings an RxJS 7 of its own, whose types differ.
    epics.run(cheerAfterScore as unknown as Epic);
    router.initialize();
    provideReduxForms(ngRedux);
  }
}
