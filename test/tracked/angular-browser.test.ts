// @vitest-environment jsdom
// Angular's change detection, with every store tracked.
import { trackEverySource } from './track-every-source';

trackEverySource();

await import('../../packages/angular/src/change-detection.test');
