// A social timeline in the older style: `connect`, selector factories, and Immutable state.
import { fromJS, List, Map, Record } from 'immutable';
import { legacy_createStore } from 'redux';
import { createSelector } from 'reselect';

const [POSTS, PEOPLE] = [500, 100];

const personOf = (id) => [`u${id}`, Map({ id: `u${id}`, name: `Person ${id}` })];
const postOf = (id) => [
  `p${id}`,
  Map({ id: `p${id}`, author: `u${id % PEOPLE}`, text: `Post number ${id}`, likes: 0, quotes: id % 9 ? null : 'p1' }),
];
const range = (length) => Array.from({ length }, (_, i) => i);

const initial = Record({
  posts: Map(range(POSTS).map(postOf)),
  people: Map(range(PEOPLE).map(personOf)),
  following: Map(range(PEOPLE / 2).map((id) => [`u${id}`, true])),
  feed: List(range(POSTS).map((id) => `p${id}`)),
  settings: fromJS({ display: { isCompact: false } }),
  editor: Map({ text: '' }),
})();

function reducer(state = initial, action) {
  switch (action.type) {
    case 'typed':
      return state.setIn(['editor', 'text'], action.text);
    case 'liked':
      return state.updateIn(['posts', action.id, 'likes'], (likes) => likes + 1);
    case 'arrived':
      return state.setIn(['posts', action.id], action.post).update('feed', (feed) => feed.pop().unshift(action.id));
    default:
      return state;
  }
}

const makeSelectPost = () =>
  createSelector(
    [
      (state, id) => state.getIn(['posts', id]),
      (state, id) => state.getIn(['people', state.getIn(['posts', id, 'author'])]),
      (state, id) => state.getIn(['posts', state.getIn(['posts', id, 'quotes'])]),
    ],
    (post, author, quoted) => post.merge({ author, quoted }),
  );

export function timeline({ connect }) {
  const Actions = connect((state, { post }) => ({
    isFollowing: state.getIn(['following', post.getIn(['author', 'id'])], false),
  }))(({ post, isFollowing }) => (
    <footer>
      <button>{`${post.get('likes')} likes`}</button>
      <button>{isFollowing ? 'Unfollow' : 'Follow'}</button>
    </footer>
  ));

  const Post = connect(() => {
    const selectPost = makeSelectPost();
    return (state, { id }) => ({
      post: selectPost(state, id),
      isCompact: state.getIn(['settings', 'display', 'isCompact']),
    });
  })(({ post, isCompact }) => (
    <li className={isCompact ? 'compact' : 'roomy'}>
      <b>{post.getIn(['author', 'name'])}</b>
      <p>{post.get('text')}</p>
      {post.get('quoted') && <blockquote>{post.getIn(['quoted', 'text'])}</blockquote>}
      <Actions post={post} />
    </li>
  ));

  const Feed = connect((state) => ({ ids: state.get('feed') }))(({ ids }) =>
    ids.toArray().map((id) => <Post key={id} id={id} />),
  );
  const Editor = connect((state) => ({ text: state.getIn(['editor', 'text']) }))(({ text }) => <output>{text}</output>);

  const store = legacy_createStore(reducer);
  const changes = {
    keystroke: (step) => store.dispatch({ type: 'typed', text: `Draft ${step}` }),
    like: (step) => store.dispatch({ type: 'liked', id: `p${(step * 7919) % POSTS}` }),
    arrival(step) {
      const [id, post] = postOf(POSTS + step);
      store.dispatch({ type: 'arrived', id, post });
    },
  };
  return { store, element: [<Editor key="editor" />, <Feed key="feed" />], changes };
}
