/** Where `@angular-redux/form` says `any`. Apps that compile against it would not against `unknown`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
