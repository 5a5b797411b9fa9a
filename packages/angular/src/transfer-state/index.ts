export { provideTransferState } from './provide-transfer-state';
