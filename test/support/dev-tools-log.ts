import { ActionCreators } from '@redux-devtools/instrument';

/** Takes one store's actions through text into another, as Export and Import do. */
export function exportAndImport(from, to) {
  const { actionsById, stagedActionIds } = from.liftedStore.getState();
  const text = JSON.stringify(stagedActionIds.slice(1).map((id) => actionsById[id].action));
  to.liftedStore.dispatch(ActionCreators.importState(JSON.parse(text)));
}
