// Whatever is written must be readable, so a later release may raise these but never lower them.
export const MAX_DEPTH = 1_000;
export const MAX_VALUES = 20_000_000;
export const MAX_CHARACTERS = 200_000_000;

export const TOO_DEEP = 'it is nested more than 1,000 levels deep';
export const TOO_MANY = 'it takes the total over 20,000,000 values';
export const TOO_LONG = 'the text is longer than 200,000,000 characters';
