// A Server Component gets the original's exports for that place, which say that they need a client.
export * from 'react-redux-original';
export { untracked } from './untracked';
