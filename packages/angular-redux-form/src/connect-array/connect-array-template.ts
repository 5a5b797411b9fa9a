import type { Untyped } from '../untyped';

/**
 * The template variables of one row of `connectArray`. The implicit variable is the row's index.
 * @example `<ng-template connectArray connectArrayOf="pets" let-index let-pet="item">`
 */
export class ConnectArrayTemplate {
  constructor(
    public $implicit: Untyped,
    public index: number,
    public item: Untyped,
  ) {}
}
