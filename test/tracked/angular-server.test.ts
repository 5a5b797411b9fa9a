// Angular's server rendering, with every store tracked.
import { trackEverySource } from './track-every-source';

trackEverySource();

await import('../../packages/angular/src/server-rendering.test');
