// A Server Component gets the original's server exports, which throw an error that asks for a Client Component.
export * from 'react-redux-original';
export { untracked } from './untracked';
