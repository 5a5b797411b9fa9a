import { provideHttpClient, withFetch } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideClientHydration, withNoHttpTransferCache } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideStore } from '@pathrx/angular';
import { provideRouterState } from '@pathrx/angular/router';
import { provideTransferState } from '@pathrx/angular/transfer-state';
import { createAppStore } from './store';

export const appConfig: ApplicationConfig = {
  providers: [
    // Angular's own cache would answer a second request before the test could see it.
    provideClientHydration(withNoHttpTransferCache()),
    provideHttpClient(withFetch()),
    provideRouter([{ path: 'shelves', loadChildren: () => import('./shelf.routes') }]),
    provideStore(createAppStore),
    provideRouterState(),
    provideTransferState(),
  ],
};
