import { provideZoneChangeDetection } from '@angular/core';
import { platformBrowser } from '@angular/platform-browser';
import { AppModule } from './app.module';

// From Angular 21 an app asks for zone.js, and `ng update` adds this. Angular 17 has no such option, and ignores it.
const options: object = { applicationProviders: [provideZoneChangeDetection()] };

platformBrowser()
  .bootstrapModule(AppModule, options)
  .catch((error) => console.error(error));
