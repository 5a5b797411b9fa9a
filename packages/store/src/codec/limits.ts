// Every later release must read what this one writes, so these limits may be raised but never lowered.
export const MAX_DEPTH = 1_000;
export const MAX_VALUES = 20_000_000;
export const MAX_CHARACTERS = 200_000_000;

export const TOO_DEEP = 'it is nested more than 1,000 levels deep';
export const TOO_MANY = 'the state has more than 20,000,000 values';
export const TOO_LONG = 'the text is longer than 200,000,000 characters';
