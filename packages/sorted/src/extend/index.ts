export { assertCount } from '../assert-count';
export { naturalOrder } from '../order';
export { editsBetween } from '../view/edits-between';
export { Ordering } from '../view/ordering';
