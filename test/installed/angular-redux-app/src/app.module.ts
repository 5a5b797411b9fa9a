import { DevToolsExtension, NgRedux, NgReduxModule } from '@angular-redux/store';
import { NgModule } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { Middleware } from 'redux';
import { AppComponent } from './app.component';
import { PlayerComponent } from './player.component';
import { RoundService } from './round.service';
import { AppState, INITIAL_STATE, rootReducer } from './state';

const logger: Middleware = () => (next) => (action) => {
  console.info(JSON.stringify(action));
  return next(action);
};

@NgModule({
  imports: [BrowserModule, NgReduxModule],
  declarations: [AppComponent, PlayerComponent],
  providers: [RoundService],
  bootstrap: [AppComponent],
})
export class AppModule {
  constructor(
    ngRedux: NgRedux<AppState>,
    devTools: DevToolsExtension,
    readonly rounds: RoundService,
  ) {
    const enhancers = devTools.isEnabled() ? [devTools.enhancer({ maxAge: 20, stateSanitizer: (state) => state })] : [];
    ngRedux.configureStore(rootReducer, INITIAL_STATE, [logger], enhancers);
  }
}
