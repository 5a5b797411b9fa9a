// Small apps that log one line of JSON. None has an Immutable value in its defaults, or gives persist an option.
const TEXT = JSON.stringify('{"pathrx":1,"state":{"doc":["$Map",5,["$List",1]]}}');
const HEAD = `
  import { createStore, cursor } from '@pathrx/store';
  import { devTools } from '@pathrx/store/devtools';
  import { deserialize, persist, serialize } from '@pathrx/store/persist';

  const isOwn = (doc, { List, Map }) => doc.constructor === Map().constructor && doc.get(5).constructor === List().constructor;

  async function launch(items) {
    const storage = { getItem: (key) => items[key], setItem: (key, text) => (items[key] = text), removeItem() {} };
    const store = createStore((state = { doc: null }) => state, devTools());
    const errors = [];
    const saved = persist(store, { key: 'app', storage, onError: (error) => errors.push(error.message) });
    await saved.ready;
    const { doc } = store.getState();
    cursor(store, 'doc').set(new Date(7));
    await saved.flush();
    return { doc, errors };
  }
  Promise.resolve().then(main).then((result) => console.log(JSON.stringify(result)), (error) => console.log(JSON.stringify(error.message)));
`;

export const APPS = {
  plain: `${HEAD}
    async function main() {
      const items = {};
      await launch(items);
      return (await launch(items)).doc.getTime();
    }`,
  missing: `${HEAD}
    async function main() {
      const items = { app: ${TEXT} };
      const { errors } = await launch(items);
      try {
        deserialize(${TEXT});
      } catch (error) {
        errors.push(error.message);
      }
      return { errors, isKept: items.app === ${TEXT}, plain: deserialize(serialize([new Date(7)]))[0].getTime() };
    }`,
  immutable: `${HEAD}
    import * as all from 'immutable';
    async function main() {
      const Immutable = all.Map ? all : Object(all).default;
      return [deserialize(${TEXT}).doc, (await launch({ app: ${TEXT} })).doc].map((doc) => isOwn(doc, Immutable));
    }`,
  persistOnly: `${HEAD}
    import { List, Map } from 'immutable';
    async function main() {
      return isOwn((await launch({ app: ${TEXT} })).doc, { List, Map });
    }`,
  deserializeLater: `${HEAD}
    import { List, Map } from 'immutable';
    async function main() {
      const { doc } = await launch({ app: ${TEXT} });
      return [doc, deserialize(${TEXT}).doc].map((each) => isOwn(each, { List, Map }));
    }`,
};
