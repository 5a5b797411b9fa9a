export type { MockStore } from './mock-store';
export { injectMockStore, provideMockStore } from './provide-mock-store';
